// This has a mistake. Press Run, or paste your own.
/** @param {number[]} a */
function nextPermutation(a) {
  let p = a.length - 2;
  while (p >= 0 && a[p] >= a[p + 1]) p--;
  if (p < 0) return a;
  let q = a.length - 1;
  while (a[q] <= a[p]) q--;
  [a[p], a[q]] = [a[q], a[p]];
  return a;
}

console.log(nextPermutation([1, 2, 3]));
