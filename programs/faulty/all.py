# This has a mistake. Press Run, or paste your own.
def permute(a: list[int]) -> list[list[int]]:
    found = []

    def fill(k: int) -> None:
        if k == len(a):
            found.append(a[:])
        for i in range(k, len(a)):
            a[k], a[i] = a[i], a[k]
            fill(k + 1)

    fill(0)
    return found
