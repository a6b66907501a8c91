from collections import Counter
from collections.abc import Iterator


def permutations(items: list[str]) -> Iterator[list[str]]:
    """The items must be sorted. They may repeat."""
    a, n = list(items), len(items)
    bins = Counter(dict.fromkeys(items, 0))
    while True:
        yield list(a)  # @output
        left, right = n - 2, n - 1  # @output
        while left >= 0 and a[left] >= a[right]:  # @compare
            bins[a[right]] += 1  # @count
            left, right = left - 1, right - 1  # @count
        if left < 0:  # @stop
            return  # @stop
        bins[a[right]] += 1  # @count-rise
        bins[a[left]] += 1  # @count-rise
        larger = (x for x in bins if x > a[left])  # @find-larger
        k = next(x for x in larger if bins[x] > 0)  # @find-larger
        bins[k] -= 1  # @write
        a[left] = k  # @write
        a[right:] = bins.elements()  # @empty-bins
        bins.subtract(a[right:])  # @empty-bins


if __name__ == "__main__":
    for permutation in permutations(["a", "b", "c"]):
        print(*permutation)
