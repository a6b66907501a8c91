/**
 * @param {number} n
 * @returns {Generator<number[]>} each row's column
 */
function* queens(n) {
  /** @type {number[]} */
  const columns = []; // @start

  /** @type {(column: number) => boolean} */
  const isAttacked = (column) =>
    columns.some((other, row) => {
      const across = Math.abs(column - other);
      return across === 0 || across === columns.length - row;
    });

  /** @returns {Generator<number[]>} */
  function* extend() {
    if (columns.length === n) { // @output
      yield [...columns]; // @output
      return; // @output
    } // @output
    for (let column = 1; column <= n; column++) { // @loop
      if (isAttacked(column)) continue; // @prune
      columns.push(column); // @choose
      yield* extend(); // @choose
      columns.pop(); // @back
    }
  }

  yield* extend();
}

for (const solution of queens(8)) {
  console.log(solution.join(" "));
}
