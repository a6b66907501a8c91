from collections.abc import Iterator


def starters(parent: list[str], k: int) -> Iterator[list[str]]:
    """Stage 1: the item in place k slides right."""
    a = list(parent)
    if k <= 0:
        yield a
        return
    for i in range(k, len(a)):  # @climb
        if i > k:  # @move
            a[i - 1], a[i] = a[i], a[i - 1]  # @move
        yield from starters(a, k - 1)  # @descend


def permutations(items: list[str]) -> Iterator[list[str]]:
    """Stage 2: the first item slides right."""
    n = len(items)
    rows = n if n > 2 else 1
    for a in starters(items, n - 3):
        for i in range(rows):
            if i > 0:  # @next-row
                a[i - 1], a[i] = a[i], a[i - 1]  # @next-row
            yield list(a)  # @output
            if n > 1:  # @mirror
                yield a[::-1]  # @mirror


if __name__ == "__main__":
    for permutation in permutations(["a", "b", "c"]):
        print(*permutation)
