/**
 * @template T
 * @param {T[]} items sorted, and they may repeat
 * @returns {Generator<T[]>}
 */
function* permutations(items) {
  const a = [...items];
  const symbols = [...new Set(items)];
  const binOf = new Map(symbols.map((x, k) => [x, k]));
  const bins = symbols.map(() => 0);
  /** @param {number} place */
  const bin = (place) => binOf.get(a[place]) ?? 0;
  while (true) {
    yield [...a]; // @output
    let left = a.length - 2; // @output
    let right = a.length - 1; // @output
    while (left >= 0 && a[left] >= a[right]) { // @compare
      bins[bin(right)]++; // @count
      left--; // @count
      right--; // @count
    }
    if (left < 0) return; // @stop
    bins[bin(right)]++; // @count-rise
    bins[bin(left)]++; // @count-rise
    let k = bin(left) + 1; // @find-larger
    while (bins[k] === 0) k++; // @find-larger
    bins[k]--; // @write
    a[left] = symbols[k]; // @write
    for (const [j, x] of symbols.entries()) { // @empty-bins
      for (; bins[j] > 0; bins[j]--) a[right++] = x; // @empty-bins
    } // @empty-bins
  }
}

for (const permutation of permutations(["a", "b", "c"])) {
  console.log(permutation.join(" "));
}
