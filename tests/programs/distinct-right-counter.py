class Solution:
    def permuteUnique(self, nums: List[int]) -> List[List[int]]:
        left = Counter(nums)

        def extend(path):
            if len(path) == len(nums):
                yield path
            for x in sorted(left):
                if left[x]:
                    left[x] -= 1
                    yield from extend(path + [x])
                    left[x] += 1

        return list(extend([]))
