var backtrack = function (nums, path, used, result) {
  if (path.length === nums.length) { result.push(path.slice()); return }
  nums.forEach((x, i) => {
    if (used[i]) return;
    used[i] = true; path.push(x);
    backtrack(nums, path, used, result);
    path.pop(); used[i] = false;
  });
};
const readline = require("readline");
const out = [];
backtrack(prompt().split(" "), [], [], out);
console.log(out);
module.exports = { backtrack };
