/**
 * @template T
 * @param {T[]} items sorted, and they may repeat
 * @param {number} k how many to choose
 * @returns {Generator<T[]>}
 */
function* arrangements(items, k) {
  const n = items.length;
  const used = items.map(() => false);
  /** @type {T[]} */
  const path = [];

  /** @returns {Generator<T[]>} */
  function* extend() {
    if (path.length === k) { // @output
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

for (const selection of arrangements(["a", "b", "c"], 2)) {
  console.log(selection.join(" "));
}
