from collections.abc import Iterator


def arrangements(items: list[str], k: int) -> Iterator[list[str]]:
    """The items must be sorted. They may repeat."""
    n = len(items)
    path: list[str] = []
    used = [False] * n

    def extend() -> Iterator[list[str]]:
        if len(path) == k:  # @output
            yield list(path)  # @output
            return  # @output
        tried = None
        for i in range(n):  # @loop
            if used[i] or items[i] == tried:  # @skip
                continue  # @skip
            tried = items[i]  # @choose
            used[i] = True  # @choose
            path.append(items[i])  # @choose
            yield from extend()  # @call
            path.pop()  # @back
            used[i] = False  # @back

    yield from extend()


if __name__ == "__main__":
    for selection in arrangements(["a", "b", "c"], 2):
        print(*selection)
