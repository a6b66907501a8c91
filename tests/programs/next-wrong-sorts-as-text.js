function next(a) {
  const p = a.findLastIndex((x, i) => x < a[i + 1]);
  if (p < 0) return a.sort();
  const q = a.findLastIndex((x) => x > a[p]);
  [a[p], a[q]] = [a[q], a[p]];
  return a.slice(0, p + 1).concat(a.slice(p + 1).sort());
}
