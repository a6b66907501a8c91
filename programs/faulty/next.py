# This has a mistake. Press Run, or paste your own.
def next_permutation(a: list[int]) -> None:
    p = len(a) - 2
    while p >= 0 and a[p] >= a[p + 1]:
        p -= 1
    if p < 0:
        return
    q = len(a) - 1
    while a[q] <= a[p]:
        q -= 1
    a[p], a[q] = a[q], a[p]
