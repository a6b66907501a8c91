import random


def out_of_order(_left: str, _right: str) -> bool:
    """A comparator that tosses a coin."""
    return random.random() < 0.5


def shuffle(items: list[str]) -> list[str]:
    """Insertion sort. Unfair: do not use it."""
    a = list(items)  # @start
    for i in range(1, len(a)):
        j = i
        while j > 0 and out_of_order(a[j - 1], a[j]):  # @draw
            a[j - 1], a[j] = a[j], a[j - 1]  # @swap
            j -= 1  # @swap
    return a  # @output


if __name__ == "__main__":
    print(*shuffle(["a", "b", "c"]))
