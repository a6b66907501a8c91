from collections.abc import Iterator


def permutations(items: list[str]) -> Iterator[list[str]]:
    """The items must all differ."""
    a, n = list(items), len(items)
    c = [0] * n
    while True:
        yield list(a)  # @output
        k = 1  # @output
        while k < n and c[k] == k:  # @reset
            c[k] = 0  # @reset
            k += 1  # @reset
        if k >= n:  # @stop
            return  # @stop
        a[: k + 1] = reversed(a[: k + 1])  # @reverse
        c[k] += 1  # @reverse


if __name__ == "__main__":
    for permutation in permutations(["a", "b", "c"]):
        print(*permutation)
