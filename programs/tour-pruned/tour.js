/**
 * The road out, a minimum spanning tree, the road home.
 * @type {(d: number[][], last: number, rest: number[]) => number}
 */
function leastRest(d, last, rest) {
  if (rest.length === 0) return d[last][0];
  /** @type {(from: number, set: number[]) => number} */
  const gap = (from, set) => Math.min(...set.map((c) => d[from][c]));
  let total = gap(last, rest) + gap(0, rest);
  const [tree, outside] = [rest.slice(0, 1), rest.slice(1)];
  while (outside.length > 0) {
    outside.sort((a, b) => gap(a, tree) - gap(b, tree));
    total += gap(outside[0], tree);
    tree.push(...outside.splice(0, 1));
  }
  return total;
}

/**
 * @param {number[][]} d distances; tours start at index 0
 * @returns {number}
 */
function shortest(d) {
  let best = Infinity;

  /** @type {(last: number, length: number, rest: number[]) => void} */
  function extend(last, length, rest) { // @start
    if (length + leastRest(d, last, rest) >= best) return; // @prune
    if (rest.length === 0) best = length + d[last][0]; // @improve
    const near = [...rest].sort((a, b) => d[last][a] - d[last][b]); // @choose
    for (const city of near) // @choose
      extend(city, length + d[last][city], rest.filter((c) => c !== city)); // @choose
  } // @back

  extend(0, 0, [...d.keys()].slice(1));
  return best;
}

const cities = [[0, 0], [30, 0], [30, 40], [0, 40], [15, 60]];
console.log(shortest(cities.map(([x, y]) =>
  cities.map(([u, v]) => Math.round(Math.hypot(x - u, y - v))))));
