/**
 * @template T
 * @param {T[]} items sorted, and they may repeat
 * @param {number} k how many to choose
 * @returns {Generator<T[]>}
 */
function* combinations(items, k) {
  const n = items.length;
  /** @type {T[]} */
  const path = [];

  /**
   * @param {number} start
   * @returns {Generator<T[]>}
   */
  function* extend(start) {
    if (path.length === k) { // @output
      yield [...path]; // @output
      return; // @output
    } // @output
    let tried;
    for (let i = start; i < n; i++) { // @loop
      if (n - i < k - path.length) return; // @prune
      if (items[i] === tried) continue; // @skip
      tried = items[i]; // @choose
      path.push(items[i]); // @choose
      yield* extend(i + 1); // @call
      path.pop(); // @back
    }
  }

  yield* extend(0);
}

for (const selection of combinations(["a", "b", "c"], 2)) {
  console.log(selection.join(" "));
}
