from collections.abc import Iterator


def combinations(items: list[str], k: int) -> Iterator[list[str]]:
    """The items must be sorted. They may repeat."""
    n = len(items)
    path: list[str] = []

    def extend(start: int) -> Iterator[list[str]]:
        if len(path) == k:  # @output
            yield list(path)  # @output
            return  # @output
        tried = None
        for i in range(start, n):  # @loop
            if n - i < k - len(path):  # @prune
                return  # @prune
            if items[i] == tried:  # @skip
                continue  # @skip
            tried = items[i]  # @choose
            path.append(items[i])  # @choose
            yield from extend(i + 1)  # @call
            path.pop()  # @back

    yield from extend(0)


if __name__ == "__main__":
    for selection in combinations(["a", "b", "c"], 2):
        print(*selection)
