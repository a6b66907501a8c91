from collections.abc import Iterator


def permutations(items: list[str]) -> Iterator[list[str]]:
    """The items must all differ."""
    a, n = list(items), len(items)
    while True:
        yield list(a)  # @output
        k = n - 1  # @output
        while k > 0:
            a.insert(k, a.pop(0))  # @rotate
            if a[k] != items[k]:  # @not-home
                break  # @not-home
            k -= 1  # @home
        if k <= 0:  # @stop
            return  # @stop


if __name__ == "__main__":
    for permutation in permutations(["a", "b", "c"]):
        print(*permutation)
