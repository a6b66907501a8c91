/** PE(i). Both i and the items count from 1. */
class PE {
  x = 0;
  y = 0;
  z = 0;
  /** @type {number[]} */
  output = [];

  /**
   * @param {number} i
   * @param {number} n
   */
  constructor(i, n) {
    this.i = this.c = this.t = i;
    this.n = this.k = n;
  }

  /** @param {{ y: number, x: number }} right */
  tick(right) {
    if (this.k < this.n) { // @if-in-cycle
      if (this.c < this.n) this.c++; // @increment-c
      else this.c = 1; // @wrap-c
      this.k++; // @count
    } else [this.c, this.k] = [this.t, 1]; // @load-header
    this.output.push(this.c); // @output
    this.x = this.z; // @delay
    if (right.y !== 0) { // @if-wave
      if (this.t < right.y) this.t++; // @increment-t
      else this.t = 1; // @wrap-t
      this.y = right.y; // @pass-wave
    } else this.y = 0; // @no-wave
    if (right.x === 1 && this.t === this.i) { // @if-flag
      [this.y, this.z] = [this.i - 1, 1]; // @start-wave
    } else this.z = 0; // @no-flag
  }
}

/**
 * @template T
 * @param {T[]} items which must all differ
 * @returns {Generator<T[]>}
 */
function* permutations(items) {
  const n = items.length;
  const pes = items.map((_, at) => new PE(at + 1, n));
  for (let tick = 1; pes[0].z === 0; tick++) {
    const host = { y: 0, x: (tick - 1) % n ? 0 : 1 };
    // From left to right, so that each PE reads
    // its neighbour before that one changes.
    for (const pe of pes) {
      if (tick > n - pe.i) pe.tick(pes[pe.i] ?? host);
    }
    if (tick < n) continue;
    yield pes.map((pe) => {
      const [c] = pe.output.splice(0, 1);
      return items[c - 1];
    });
  }
}

for (const permutation of permutations(["a", "b", "c"])) {
  console.log(permutation.join(" "));
}
