/**
 * @template T
 * @param {T[]} items sorted, and they may repeat
 * @returns {Generator<T[]>}
 */
function* permutations(items) {
  const n = items.length;
  const used = items.map(() => false);
  /** @type {T[]} */
  const path = [];

  /** @returns {Generator<T[]>} */
  function* extend() {
    if (path.length === n) { // @output
      yield [...path]; // @output
      return; // @output
    } // @output
    let tried;
    for (let i = 0; i < n; i++) { // @loop
      if (used[i] || items[i] === tried) continue; // @skip
      tried = items[i]; // @choose
      used[i] = true; // @choose
      path.push(items[i]); // @choose
      yield* extend(); // @call
      path.pop(); // @back
      used[i] = false; // @back
    }
  }

  yield* extend();
}

for (const permutation of permutations(["a", "b", "c"])) {
  console.log(permutation.join(" "));
}
