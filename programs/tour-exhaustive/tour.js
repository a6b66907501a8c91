/**
 * @param {number[]} items
 * @returns {Generator<number[]>}
 */
function* orders(items) {
  if (items.length === 0) yield [];
  for (const first of items) {
    const others = items.filter((item) => item !== first);
    for (const rest of orders(others)) yield [first, ...rest];
  }
}

/**
 * @param {number[][]} d distances; tours start at index 0
 * @returns {number}
 */
function shortest(d) {
  let best = Infinity; // @start
  for (const order of orders([...d.keys()].slice(1))) { // @measure
    const tour = [0, ...order, 0]; // @measure
    let length = 0; // @measure
    for (let i = 1; i < tour.length; i++) // @measure
      length += d[tour[i - 1]][tour[i]]; // @measure
    if (length < best) // @measure
      best = length; // @improve
  }
  return best; // @finish
}

const cities = [[0, 0], [30, 0], [30, 40], [0, 40], [15, 60]];
console.log(shortest(cities.map(([x, y]) =>
  cities.map(([u, v]) => Math.round(Math.hypot(x - u, y - v))))));
