#include <iostream>
#include <queue>
#include <string>
#include <vector>

// PE(i). Both i and the items count from 1.
struct PE {
  int i, n;
  int c = i, k = n, t = i, x = 0, y = 0, z = 0;
  std::queue<int> output{};

  void tick(int y_in, int x_in) {
    if (k < n) { // @if-in-cycle
      if (c < n) c++; // @increment-c
      else c = 1; // @wrap-c
      k++; // @count
    } else { c = t; k = 1; } // @load-header
    output.push(c); // @output
    x = z; // @delay
    if (y_in != 0) { // @if-wave
      if (t < y_in) t++; // @increment-t
      else t = 1; // @wrap-t
      y = y_in; // @pass-wave
    } else { y = 0; } // @no-wave
    if (x_in == 1 && t == i) { // @if-flag
      y = i - 1; z = 1; // @start-wave
    } else { z = 0; } // @no-flag
  }
};

// The items must all differ.
void permutations(const std::string& items) {
  const int n = static_cast<int>(items.size());
  if (n == 0) return;
  std::vector<PE> pes;
  for (int i = 1; i <= n; i++) pes.push_back({i, n});
  for (int tick = 1; pes[0].z == 0; tick++) {
    // From left to right, so that each PE reads
    // its neighbour before that one changes.
    for (PE& pe : pes) {
      if (pe.i == n) {
        pe.tick(0, (tick - 1) % n == 0); // the host
      } else if (tick > n - pe.i) {
        pe.tick(pes[pe.i].y, pes[pe.i].x);
      }
    }
    if (tick < n) continue;
    for (PE& pe : pes) {
      std::cout << items[pe.output.front() - 1];
      pe.output.pop();
    }
    std::cout << '\n';
  }
}

int main(int argc, char* argv[]) {
  permutations(argc > 1 ? argv[1] : "abc");
}
