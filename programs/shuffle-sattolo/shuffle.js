/**
 * Unfair: no item ever stays in its place.
 * @template T
 * @param {T[]} items
 * @returns {T[]}
 */
function shuffle(items) {
  const a = [...items]; // @start
  for (let i = a.length - 1; i > 0; i--) { // @draw
    const j = Math.floor(Math.random() * i); // @draw
    [a[i], a[j]] = [a[j], a[i]]; // @swap
  }
  return a; // @output
}

console.log(shuffle(["a", "b", "c"]).join(" "));
