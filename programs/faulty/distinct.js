// This has a mistake. Press Run, or paste your own.
/** @type {(a: number[]) => number[][]} */
function permute(a) {
  if (a.length === 0) return [[]];
  const found = [];
  for (let i = 0; i < a.length; i++) {
    if (i > 0 && a[i] === a[i - 1]) continue;
    const rest = a.filter((_, j) => j !== i);
    for (const tail of permute(rest)) {
      found.push([a[i], ...tail]);
    }
  }
  return found;
}

console.log(permute([1, 1, 2]));
