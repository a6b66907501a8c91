const permute = (a) =>
  permute(a.slice(1)).map((rest) => [a[0], ...rest]);
