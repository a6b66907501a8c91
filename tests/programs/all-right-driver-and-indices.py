def swap(a, i, j):
    a[i], a[j] = a[j], a[i]


def permute(a, l, r):
    if l == r:
        print("".join(map(str, a)))
    else:
        for i in range(l, r + 1):
            swap(a, l, i)
            permute(a, l + 1, r)
            swap(a, l, i)


data = list(input("Items: "))
n = len(data)
permute(data, 0, n - 1)
