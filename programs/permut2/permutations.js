/**
 * Stage 1: the item in place k slides right.
 * @template T
 * @param {T[]} parent
 * @param {number} k
 * @returns {Generator<T[]>}
 */
function* starters(parent, k) {
  const a = [...parent];
  if (k <= 0) {
    yield a;
    return;
  }
  for (let i = k; i < a.length; i++) { // @climb
    if (i > k) [a[i - 1], a[i]] = [a[i], a[i - 1]]; // @move
    yield* starters(a, k - 1); // @descend
  }
}

/**
 * Stage 2: the whole row rotates left.
 * @template T
 * @param {T[]} items all different
 * @returns {Generator<T[]>}
 */
function* permutations(items) {
  const n = items.length;
  const rows = n > 2 ? n : 1;
  for (const a of starters(items, n - 3)) {
    for (let i = 0; i < rows; i++) {
      if (i > 0) a.push(...a.splice(0, 1)); // @next-row
      yield [...a]; // @output
      if (n > 1) yield [...a].reverse(); // @mirror
    }
  }
}

for (const permutation of permutations(["a", "b", "c"])) {
  console.log(permutation.join(" "));
}
