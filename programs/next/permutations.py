from collections.abc import Iterator


def permutations(items: list[str]) -> Iterator[list[str]]:
    """The items must be sorted. They may repeat."""
    a, n = list(items), len(items)
    while True:
        yield list(a)  # @output
        p = n - 2  # @find-rise
        while p >= 0 and a[p] >= a[p + 1]:  # @find-rise
            p -= 1  # @find-rise
        if p < 0:  # @stop
            return  # @stop
        i = p + 1  # @find-larger
        while i < n and a[i] > a[p]:  # @find-larger
            i += 1  # @find-larger
        a[p], a[i - 1] = a[i - 1], a[p]  # @swap
        a[p + 1 :] = reversed(a[p + 1 :])  # @reverse


if __name__ == "__main__":
    for permutation in permutations(["a", "b", "c"]):
        print(*permutation)
