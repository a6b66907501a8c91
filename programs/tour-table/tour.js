/**
 * A set has a bit for each city.
 * @param {number[][]} d distances; tours start at index 0
 * @returns {number}
 */
function shortest(d) {
  const others = [...d.keys()].slice(1);
  const all = 2 ** d.length - 2;
  /** @type {number[][]} */
  const table = [];
  for (let s = 2; s <= all; s += 2) { // @start
    const members = others.filter((c) => (s >> c) & 1); // @start
    table[s] = []; // @start
    for (const c of members) { // @start
      if (members.length === 1) table[s][c] = d[0][c]; // @first
      else table[s][c] = Math.min(...members // @fill
        .filter((b) => b !== c) // @fill
        .map((b) => table[s - 2 ** c][b] + d[b][c])); // @fill
    }
  }
  return Math.min(...others.map((c) => table[all][c] + d[c][0])); // @finish
}

const cities = [[0, 0], [30, 0], [30, 40], [0, 40], [15, 60]];
console.log(shortest(cities.map(([x, y]) =>
  cities.map(([u, v]) => Math.round(Math.hypot(x - u, y - v))))));
