class Solution:
    def permute(self, nums):
        self.found, self.path = [], []
        self.extend(nums)
        return self.found

    def extend(self, nums):
        if len(self.path) == len(nums):
            self.found.append(self.path[:])
        for x in nums:
            if x not in self.path:
                self.path.append(x)
                self.extend(nums)
