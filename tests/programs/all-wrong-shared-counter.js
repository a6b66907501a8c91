function permute(a) {
  if (a.length <= 1) return [a];
  const found = [];
  for (i = 0; i < a.length; i++) {
    for (const rest of permute(a.filter((_, j) => j !== i))) found.push([a[i], ...rest]);
  }
  return found;
}
