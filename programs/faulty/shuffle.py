# This has a mistake. Press Run, or paste your own.
import random


def shuffle(a: list[int]) -> None:
    for i in range(len(a)):
        j = random.randrange(len(a))
        a[i], a[j] = a[j], a[i]
