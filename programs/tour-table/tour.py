import math


def shortest(d: list[list[int]]) -> float:
    """Tours start at index 0. A set has a bit for each city."""
    others = range(1, len(d))
    everything = 2 ** len(d) - 2
    table: dict[tuple[int, int], int] = {}
    for s in range(2, everything + 1, 2):  # @start
        members = [c for c in others if s >> c & 1]  # @start
        for c in members:  # @start
            if len(members) == 1:  # @first
                table[s, c] = d[0][c]  # @first
            else:  # @fill
                table[s, c] = min(  # @fill
                    table[s - 2**c, b] + d[b][c]  # @fill
                    for b in members if b != c  # @fill
                )  # @fill
    return min(table[everything, c] + d[c][0] for c in others)  # @finish


if __name__ == "__main__":
    cities = [(0, 0), (30, 0), (30, 40), (0, 40), (15, 60)]
    print(shortest([
        [int(math.dist(a, b) + 0.5) for b in cities]
        for a in cities
    ]))
