import itertools

every = lambda a: itertools.permutations(a)
