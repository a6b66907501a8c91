def advance(a):
    for p in reversed(range(len(a) - 1)):
        if a[p] < a[p + 1]:
            q = max(i for i in range(p, len(a)) if a[i] > a[p])
            a[p], a[q] = a[q], a[p]
            a[p + 1:] = a[:p:-1]
            return True
    return False
