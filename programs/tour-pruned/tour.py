import math


def least_rest(d: list[list[int]], last: int, rest: list[int]) -> int:
    """The road out, a minimum spanning tree, the road home."""
    if not rest:
        return d[last][0]
    total = min(d[last][c] for c in rest) + min(d[c][0] for c in rest)
    tree, outside = rest[:1], rest[1:]
    while outside:
        road, city = min((d[a][b], b) for a in tree for b in outside)
        total += road
        tree.append(city)
        outside.remove(city)
    return total


def shortest(d: list[list[int]]) -> float:
    """d[a][b] is a distance. Tours start at index 0."""
    best = math.inf

    def extend(last: int, length: int, rest: list[int]) -> None:  # @start
        nonlocal best
        if length + least_rest(d, last, rest) >= best:  # @prune
            return  # @prune
        if not rest:  # @improve
            best = length + d[last][0]  # @improve
        for city in sorted(rest, key=lambda c: d[last][c]):  # @choose
            others = [c for c in rest if c != city]  # @choose
            extend(city, length + d[last][city], others)  # @choose
        return  # @back

    extend(0, 0, list(range(1, len(d))))
    return best


if __name__ == "__main__":
    cities = [(0, 0), (30, 0), (30, 40), (0, 40), (15, 60)]
    print(shortest([
        [int(math.dist(a, b) + 0.5) for b in cities]
        for a in cities
    ]))
