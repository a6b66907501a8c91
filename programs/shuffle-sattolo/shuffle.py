import random


def shuffle(items: list[str]) -> list[str]:
    """Unfair: no item ever stays in its place."""
    a = list(items)  # @start
    for i in range(len(a) - 1, 0, -1):  # @draw
        j = random.randrange(i)  # @draw
        a[i], a[j] = a[j], a[i]  # @swap
    return a  # @output


if __name__ == "__main__":
    print(*shuffle(["a", "b", "c"]))
