/**
 * @template T
 * @param {T[]} items sorted, and they may repeat
 * @returns {Generator<T[]>}
 */
function* permutations(items) {
  const a = [...items];
  const n = a.length;
  while (true) {
    yield [...a]; // @output
    let p = n - 2; // @find-rise
    while (p >= 0 && a[p] >= a[p + 1]) p--; // @find-rise
    if (p < 0) return; // @stop
    let i = p + 1; // @find-larger
    while (i < n && a[i] > a[p]) i++; // @find-larger
    [a[p], a[i - 1]] = [a[i - 1], a[p]]; // @swap
    a.push(...a.splice(p + 1).reverse()); // @reverse
  }
}

for (const permutation of permutations(["a", "b", "c"])) {
  console.log(permutation.join(" "));
}
