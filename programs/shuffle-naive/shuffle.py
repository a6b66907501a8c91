import random


def shuffle(items: list[str]) -> list[str]:
    """Unfair: do not use this to shuffle."""
    a = list(items)  # @start
    for i in range(len(a)):  # @draw
        j = random.randrange(len(a))  # @draw
        a[i], a[j] = a[j], a[i]  # @swap
    return a  # @output


if __name__ == "__main__":
    print(*shuffle(["a", "b", "c"]))
