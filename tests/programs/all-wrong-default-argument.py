def permute(nums, path=(), found=[]):
    if not nums:
        found.append(list(path))
    for i, x in enumerate(nums):
        permute(nums[:i] + nums[i + 1:], path + (x,), found)
    return found


print(permute([1, 2, 3]))
