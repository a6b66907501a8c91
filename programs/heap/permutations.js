/**
 * @template T
 * @param {T[]} items all different
 * @returns {Generator<T[]>}
 */
function* permutations(items) {
  const a = [...items];
  const n = a.length;
  const c = a.map(() => 0);
  while (true) {
    yield [...a]; // @output
    let k = 1; // @output
    while (k < n && c[k] === k) c[k++] = 0; // @reset
    if (k >= n) return; // @stop
    const j = k % 2 === 0 ? 0 : c[k]; // @partner
    [a[j], a[k]] = [a[k], a[j]]; // @swap
    c[k]++; // @swap
  }
}

for (const permutation of permutations(["a", "b", "c"])) {
  console.log(permutation.join(" "));
}
