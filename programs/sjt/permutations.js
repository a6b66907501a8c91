/**
 * @template T
 * @param {T[]} items sorted, and all different
 * @returns {Generator<T[]>}
 */
function* permutations(items) {
  const a = [...items];
  const faces = a.map(() => -1); // -1 is left
  while (true) {
    yield [...a]; // @output
    let i = -1; // @find
    a.forEach((item, at) => { // @find
      const to = at + faces[at]; // @find
      const free = to in a && a[to] < item; // @find
      if (free && (i < 0 || item > a[i])) i = at; // @find
    }); // @find
    if (i < 0) return; // @stop
    const j = i + faces[i]; // @swap
    [a[i], a[j]] = [a[j], a[i]]; // @swap
    [faces[i], faces[j]] = [faces[j], faces[i]]; // @swap
    a.forEach((item, at) => { // @turn
      if (item > a[j]) faces[at] *= -1; // @turn
    }); // @turn
  }
}

for (const permutation of permutations(["a", "b", "c"])) {
  console.log(permutation.join(" "));
}
