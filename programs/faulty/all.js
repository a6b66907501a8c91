// This has a mistake. Press Run, or paste your own.
/** @param {number[]} a */
function permute(a) {
  /** @type {number[][]} */
  const found = [];
  /** @param {number} k */
  function fill(k) {
    if (k === a.length) found.push([...a]);
    for (let i = k; i < a.length; i++) {
      [a[k], a[i]] = [a[i], a[k]];
      fill(k + 1);
    }
  }
  fill(0);
  return found;
}

console.log(permute([1, 2, 3]));
