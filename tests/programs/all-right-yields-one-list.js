export function* heap(n, a) {
  if (n <= 1) return yield a
  for (let i = 0; i < n - 1; i++) {
    yield* heap(n - 1, a)
    const j = n % 2 ? 0 : i
    ;[a[j], a[n - 1]] = [a[n - 1], a[j]]
  }
  yield* heap(n - 1, a)
}
