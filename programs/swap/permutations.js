/**
 * @template T
 * @param {T[]} items all different
 * @returns {Generator<T[]>}
 */
function* permutations(items) {
  const a = [...items];
  const n = a.length;

  /**
   * @param {number} k
   * @returns {Generator<T[]>}
   */
  function* permute(k) {
    if (k >= n - 1) { // @output
      yield [...a]; // @output
      return; // @output
    } // @output
    for (let i = k; i < n; i++) { // @loop
      [a[k], a[i]] = [a[i], a[k]]; // @choose
      yield* permute(k + 1); // @call
      [a[k], a[i]] = [a[i], a[k]]; // @back
    }
  }

  yield* permute(0);
}

for (const permutation of permutations(["a", "b", "c"])) {
  console.log(permutation.join(" "));
}
