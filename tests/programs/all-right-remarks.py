def show(items):
    print("All permutations of", items)
    count = 0
    for row in permutations(items):
        count += 1
        print(f"Permutation {count}:", *row)
    print("Total:", count)
