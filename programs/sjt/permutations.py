from collections.abc import Iterator


def permutations(items: list[str]) -> Iterator[list[str]]:
    """The items must be sorted, and all differ."""
    a, n = list(items), len(items)
    faces = dict.fromkeys(a, -1)  # -1 is left
    while True:
        yield list(a)  # @output
        for item in reversed(items):  # @find
            i = a.index(item)  # @find
            j = i + faces[item]  # @find
            if 0 <= j < n and a[j] < item:  # @find
                break  # @find
        else:  # @stop
            return  # @stop
        a[i], a[j] = a[j], a[i]  # @swap
        for other in items:  # @turn
            if other > item:  # @turn
                faces[other] *= -1  # @turn


if __name__ == "__main__":
    for permutation in permutations(["a", "b", "c"]):
        print(*permutation)
