// PE(I). Both I and the items count from 1.
module pe #(parameter N = 4, I = 1, W = 3) (
  input wire clk, reset,
  // From the right neighbour.
  input wire started_in, x_in,
  input wire [W-1:0] y_in,
  output reg started, x, z,
  output reg [W-1:0] y,
  output reg [W-1:0] c // @output
);
  reg [W-1:0] k, t, t_next, y_next;

  always @* begin
    t_next = t;
    if (y_in != 0) begin // @if-wave
      if (t < y_in) t_next = t + 1'b1; // @increment-t
      else t_next = 1; // @wrap-t
      y_next = y_in; // @pass-wave
    end else y_next = 0; // @no-wave
  end

  always @(posedge clk)
    if (reset) begin
      c <= I; k <= N; t <= I;
      x <= 0; y <= 0; z <= 0; started <= 0;
    end else if (started_in) begin
      started <= 1;
      if (k < N) begin // @if-in-cycle
        if (c < N) c <= c + 1'b1; // @increment-c
        else c <= 1; // @wrap-c
        k <= k + 1'b1; // @count
      end else begin // @load-header
        c <= t; k <= 1; // @load-header
      end
      x <= z; // @delay
      t <= t_next;
      if (x_in && t_next == I) begin // @if-flag
        y <= I - 1; z <= 1; // @start-wave
      end else begin // @no-flag
        y <= y_next; z <= 0; // @no-flag
      end
    end
endmodule

// N PEs and the host. PE(i) outputs its item
// i - 1 ticks before PE(1) does, and done is 1
// in the tick of the last output.
module genper #(
  parameter N = 4, W = $clog2(N + 1)
) (
  input wire clk, reset,
  output wire [N*W-1:0] items,
  output wire done
);
  wire [N+1:1] started, x;
  wire [N:1] z;
  wire [W-1:0] y [1:N+1];

  // The host sends a flag once in N ticks.
  reg [W-1:0] phase;
  always @(posedge clk)
    if (reset || phase == N - 1) phase <= 0;
    else phase <= phase + 1'b1;
  assign started[N+1] = 1;
  assign x[N+1] = phase == 0;
  assign y[N+1] = 0;
  assign done = z[1];

  genvar i;
  generate
    for (i = 1; i <= N; i = i + 1) begin : place
      pe #(.N(N), .I(i), .W(W)) unit (
        .clk(clk), .reset(reset),
        .started_in(started[i+1]),
        .x_in(x[i+1]), .y_in(y[i+1]),
        .started(started[i]),
        .x(x[i]), .y(y[i]), .z(z[i]),
        .c(items[(N-i)*W +: W])
      );
    end
  endgenerate
endmodule

`ifndef SYNTHESIS
// Prints each PE's C K T X Y Z, one tick a line:
//   iverilog -Ptest_bench.N=4 genper.v && vvp a.out
module test_bench;
  parameter N = 3;
  reg clk = 0, reset = 1;
  wire done;
  genper #(.N(N)) array (
    .clk(clk), .reset(reset), .items(), .done(done)
  );

  always begin
    #1 clk = 1;
    #1 clk = 0; reset = 0;
    #(N + 1) $display;
    if (done) $finish(0);
  end

  genvar i;
  generate
    for (i = 1; i <= N; i = i + 1) begin : print
      always @(posedge clk) begin
        #i if (i > 1) $write(" | ");
        $write("%0d %0d %0d %0d %0d %0d",
          array.place[i].unit.c, array.place[i].unit.k,
          array.place[i].unit.t, array.place[i].unit.x,
          array.place[i].unit.y, array.place[i].unit.z);
      end
    end
  endgenerate
endmodule
`endif
