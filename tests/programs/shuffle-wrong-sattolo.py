def shuffle(a, n):
    for i in range(n - 1, 0, -1):
        j = randrange(i)
        a[i], a[j] = a[j], a[i]
    return a
