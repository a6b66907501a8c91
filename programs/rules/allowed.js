/**
 * Can a row that starts with path obey the rules?
 * @param {unknown[]} items
 * @param {unknown[]} path
 * @param {number} k
 */
function allowed(items, path, k) {
  // A rule gives null while it is too soon to say.
  const isFull = path.length === k;
  const unused = [...items];
  for (const item of path) unused.splice(unused.indexOf(item), 1);
  const left = isFull ? [] : unused;

  const isRound = false;

  const isMirrored = false;

  function neighbours() {
    const row = isRound && isFull && k > 1 ? [...path, path[0]] : path;
    return row.slice(1).map((item, p) => [row[p], item]);
  }

  /** @param {unknown[]} named */
  function noneLeft(named) {
    return !left.some((item) => named.includes(item));
  }

  /**
   * @param {unknown[]} pattern where null stands for any item
   * @param {boolean} eitherWay
   */
  function occurs(pattern, eitherWay) {
    const span = pattern.length;
    const starts = isRound && span <= k ? k : k - span + 1;
    let isPossible = false;
    for (const way of eitherWay ? [pattern, [...pattern].reverse()] : [pattern]) {
      for (let start = 0; start < starts; start++) {
        const fits = way.every((item, offset) => {
          const p = (start + offset) % k;
          return item === null || (p < path.length ? path[p] === item : left.includes(item));
        });
        if (fits && (isFull || start + span <= path.length)) return true;
        isPossible ||= fits;
      }
    }
    return isPossible ? null : false;
  }

  /** @param {unknown[]} named */
  function together(named) {
    const marks = path.map((item) => named.includes(item));
    if (items.length === k || noneLeft(named)) {
      // The best way on is to finish the present run.
      const last = marks[marks.length - 1];
      const rest = left.map((item) => named.includes(item));
      marks.push(...rest.filter((mark) => mark === last), ...rest.filter((mark) => mark !== last));
    }
    const runs = marks.filter((mark, p) => mark && !((p > 0 || isRound) && marks.at(p - 1)));
    if (runs.length > 1) return false;
    return noneLeft(named) ? true : null;
  }

  /** @param {unknown[]} named */
  function apart(named) {
    if (neighbours().some(([a, b]) => named.includes(a) && named.includes(b))) return false;
    return noneLeft(named) ? true : null;
  }

  /** @param {unknown[]} sequence */
  function block(sequence) {
    return occurs(sequence, isMirrored);
  }

  /** @param {unknown[]} order */
  function before(order) {
    let next = 0;
    for (const item of path.filter((item) => order.includes(item))) {
      const found = order.indexOf(item, next);
      if (found < 0 || (items.length === k && found > next)) return false;
      next = found + 1;
    }
    return noneLeft(order) ? true : null;
  }

  /**
   * @param {number} index
   * @param {unknown[]} named
   */
  function place(index, named) {
    if (index < path.length) return named.includes(path[index]);
    return noneLeft(named) ? false : null;
  }

  /**
   * @param {number} between
   * @param {unknown[]} ends
   */
  function gap(between, ends) {
    return occurs([ends[0], ...Array(between).fill(null), ends[1]], true);
  }

  /** @param {unknown[]} named */
  function alternate(named) {
    if (neighbours().some(([a, b]) => named.includes(a) === named.includes(b))) return false;
    return isFull ? true : null;
  }

  /** @param {unknown[]} homes */
  function deranged(homes) {
    if (path.some((item, p) => item === homes[p])) return false;
    return isFull ? true : null;
  }

  /**
   * @param {number} least
   * @param {unknown[]} named
   */
  function atLeast(least, named) {
    const count = path.filter((item) => named.includes(item)).length;
    const more = Math.min(k - path.length, left.filter((item) => named.includes(item)).length);
    if (count + more < least) return false;
    return count >= least ? true : null;
  }

  /** Each circle is listed once, as its smallest row. */
  function smallest() {
    const row = path.map((item) => items.indexOf(item));
    if (!isFull) return row[0] === (items.length === k ? 0 : Math.min(...row)) ? null : false;
    for (const way of isMirrored ? [row, [...row].reverse()] : [row]) {
      for (let start = 0; start < k; start++) {
        const turned = [...way.slice(start), ...way.slice(0, start)];
        const p = row.findIndex((item, p) => item !== turned[p]);
        if (p >= 0 && turned[p] < row[p]) return false;
      }
    }
    return true;
  }

  return ![
    together(["a", "b"]),
    apart(["a", "c"]),
    block(["a", "b"]),
    before(["a", "c"]),
    place(0, ["a"]),
    gap(1, ["a", "c"]),
    alternate(["b"]),
    deranged(["b", "c", "a"]),
    atLeast(1, ["a"]),
    smallest(),
  ].includes(false);
}

console.log(allowed(["a", "b", "c"], ["a", "b"], 3));
