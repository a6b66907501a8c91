/**
 * @template T
 * @param {T[]} items all different
 * @returns {Generator<T[]>}
 */
function* permutations(items) {
  const a = [...items];

  /**
   * @param {number} k
   * @returns {Generator<T[]>}
   */
  function* generate(k) {
    if (k <= 0) { // @output
      yield [...a]; // @output
      return; // @output
    } // @output
    for (let i = 0; i <= k; i++) { // @loop
      yield* generate(k - 1); // @call
      if (i === k) return; // @back
      const j = k % 2 === 0 ? 0 : i; // @choose
      [a[j], a[k]] = [a[k], a[j]]; // @choose
    }
  }

  yield* generate(a.length - 1);
}

for (const permutation of permutations(["a", "b", "c"])) {
  console.log(permutation.join(" "));
}
