from collections import deque
from collections.abc import Iterator


class PE:
    """PE(i). Both i and the items count from 1."""

    def __init__(self, i: int, n: int) -> None:
        self.i, self.n = i, n
        self.c, self.k, self.t = i, n, i
        self.x = self.y = self.z = 0
        self.output: deque[int] = deque()

    def tick(self, y_in: int, x_in: int) -> None:
        if self.k < self.n:  # @if-in-cycle
            if self.c < self.n:  # @increment-c
                self.c += 1  # @increment-c
            else:  # @wrap-c
                self.c = 1  # @wrap-c
            self.k += 1  # @count
        else:  # @load-header
            self.c, self.k = self.t, 1  # @load-header
        self.output.append(self.c)  # @output
        self.x = self.z  # @delay
        if y_in != 0:  # @if-wave
            if self.t < y_in:  # @increment-t
                self.t += 1  # @increment-t
            else:  # @wrap-t
                self.t = 1  # @wrap-t
            self.y = y_in  # @pass-wave
        else:  # @no-wave
            self.y = 0  # @no-wave
        if x_in == 1 and self.t == self.i:  # @if-flag
            self.y, self.z = self.i - 1, 1  # @start-wave
        else:  # @no-flag
            self.z = 0  # @no-flag


def permutations(items: list[str]) -> Iterator[list[str]]:
    """The items must all differ."""
    n, tick = len(items), 0
    pes = [PE(i, n) for i in range(1, n + 1)]
    while pes[0].z == 0:
        # Read every wire before any PE runs.
        wires = [(pe.y, pe.x) for pe in pes[1:]]
        wires.append((0, int(tick % n == 0)))  # host
        tick += 1
        for pe, wire in zip(pes, wires, strict=True):
            if tick > n - pe.i:
                pe.tick(*wire)
        if tick >= n:
            row = [pe.output.popleft() for pe in pes]
            yield [items[c - 1] for c in row]


if __name__ == "__main__":
    for permutation in permutations(["a", "b", "c"]):
        print(*permutation)
