def permute(a):
    found = []
    for x in a
        found.append(x)
