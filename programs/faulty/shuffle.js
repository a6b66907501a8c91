// This has a mistake. Press Run, or paste your own.
/** @param {number[]} a */
function shuffle(a) {
  for (let i = 0; i < a.length; i++) {
    const j = Math.floor(Math.random() * a.length);
    [a[i], a[j]] = [a[j], a[i]];
  }
  return a;
}

console.log(shuffle([1, 2, 3]));
