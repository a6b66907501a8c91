/**
 * Unfair: do not use this to shuffle.
 * @template T
 * @param {T[]} items
 * @returns {T[]}
 */
function shuffle(items) {
  const a = [...items]; // @start
  for (let i = 0; i < a.length; i++) { // @draw
    const j = Math.floor(Math.random() * a.length); // @draw
    [a[i], a[j]] = [a[j], a[i]]; // @swap
  }
  return a; // @output
}

console.log(shuffle(["a", "b", "c"]).join(" "));
