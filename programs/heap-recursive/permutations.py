from collections.abc import Iterator


def permutations(items: list[str]) -> Iterator[list[str]]:
    """The items must all differ."""
    a = list(items)

    def generate(k: int) -> Iterator[list[str]]:
        if k <= 0:  # @output
            yield list(a)  # @output
            return  # @output
        for i in range(k + 1):  # @loop
            yield from generate(k - 1)  # @call
            if i == k:  # @back
                return  # @back
            j = 0 if k % 2 == 0 else i  # @choose
            a[j], a[k] = a[k], a[j]  # @choose

    yield from generate(len(a) - 1)


if __name__ == "__main__":
    for permutation in permutations(["a", "b", "c"]):
        print(*permutation)
