import math
from itertools import permutations


def shortest(d: list[list[int]]) -> float:
    """d[a][b] is a distance. Tours start at index 0."""
    best = math.inf  # @start
    for order in permutations(range(1, len(d))):  # @measure
        roads = zip((0, *order), (*order, 0))  # @measure
        length = sum(d[a][b] for a, b in roads)  # @measure
        if length < best:  # @measure
            best = length  # @improve
    return best  # @finish


if __name__ == "__main__":
    cities = [(0, 0), (30, 0), (30, 40), (0, 40), (15, 60)]
    print(shortest([
        [int(math.dist(a, b) + 0.5) for b in cities]
        for a in cities
    ]))
