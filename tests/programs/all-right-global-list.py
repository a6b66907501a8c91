n = int(input())
result = []


def permute(nums, start):
    if start == len(nums):
        result.append(nums[:])
    for i in range(start, len(nums)):
        nums[start], nums[i] = nums[i], nums[start]
        permute(nums, start + 1)
        nums[start], nums[i] = nums[i], nums[start]


def print_permutations(rows):
    for row in rows:
        print(*row)


permute(list(range(n)), 0)
print_permutations(result)
