class Solution {
  permute(nums) {
    if (!nums[0]) return [[]];
    return this.permute(nums.slice(1)).flatMap((rest) => [...rest, 0].map((_, i) => [...rest.slice(0, i), nums[0], ...rest.slice(i)]));
  }
}
