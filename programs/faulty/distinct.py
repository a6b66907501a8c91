# This has a mistake. Press Run, or paste your own.
def permute(a: list[int]) -> list[list[int]]:
    if not a:
        return [[]]
    found = []
    for i in range(len(a)):
        if i > 0 and a[i] == a[i - 1]:
            continue
        for tail in permute(a[:i] + a[i + 1 :]):
            found.append([a[i]] + tail)
    return found
