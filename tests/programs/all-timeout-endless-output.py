def permute(a):
    while True:
        yield a[:]
