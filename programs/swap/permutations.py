from collections.abc import Iterator


def permutations(items: list[str]) -> Iterator[list[str]]:
    """The items must all differ."""
    a, n = list(items), len(items)

    def permute(k: int) -> Iterator[list[str]]:
        if k >= n - 1:  # @output
            yield list(a)  # @output
            return  # @output
        for i in range(k, n):  # @loop
            a[k], a[i] = a[i], a[k]  # @choose
            yield from permute(k + 1)  # @call
            a[k], a[i] = a[i], a[k]  # @back

    yield from permute(0)


if __name__ == "__main__":
    for permutation in permutations(["a", "b", "c"]):
        print(*permutation)
