/** A comparator that ignores its two items. */
const compare = () => Math.random() - 0.5;

/**
 * Insertion sort. Unfair: do not use it.
 * a.sort(compare) is unfair too.
 * @template T
 * @param {T[]} items
 * @returns {T[]}
 */
function shuffle(items) {
  const a = [...items]; // @start
  for (let i = 1; i < a.length; i++) {
    for (let j = i; j > 0 && compare() > 0; j--) { // @draw
      [a[j - 1], a[j]] = [a[j], a[j - 1]]; // @swap
    }
  }
  return a; // @output
}

console.log(shuffle(["a", "b", "c"]).join(" "));
