/**
 * @template T
 * @param {T[]} items all different
 * @returns {Generator<T[]>}
 */
function* permutations(items) {
  const a = [...items];
  while (true) {
    yield [...a]; // @output
    let k = a.length - 1; // @output
    while (k > 0) {
      a.splice(k, 0, ...a.splice(0, 1)); // @rotate
      if (a[k] !== items[k]) break; // @not-home
      k--; // @home
    }
    if (k <= 0) return; // @stop
  }
}

for (const permutation of permutations(["a", "b", "c"])) {
  console.log(permutation.join(" "));
}
