// Times contestants in one worker. They take turns, so that a busy moment falls on all alike.
import { Permutation } from "js-combinatorics";
import { permutations } from "obliterator";

/** @typedef {import("./kernels.mjs").Entry} Entry */
/** @typedef {{ work: () => number }} Contestant */

const ROWS = 20_000;
const WARM_UP_MS = 60;
/** A sample spans at least this many ticks of a coarse clock. */
const MIN_SAMPLE_TICKS = 8;
/** Something of every row is folded into this, so that no row can be optimised away. */
let checksum = 0;

/**
 * @param {() => Iterator<ArrayLike<number>>} start
 * @param {number} rows in one call
 * @returns {Contestant}
 */
function iterating(start, rows) {
  let iterator = start();
  const work = () => {
    for (let i = 0; i < rows; i++) {
      const { done, value: row } = iterator.next();
      if (done) iterator = start();
      else checksum ^= row[0] + row[row.length - 1];
    }
    return rows;
  };
  return { work };
}

/**
 * @param {Uint8Array} row
 * @returns {number} a checksum of two items of each of the next ROWS rows
 */
function nextPermutations(row) {
  const last = row.length - 1;
  let sum = 0;
  for (let made = 0; made < ROWS; made++) {
    let p = last - 1;
    while (p >= 0 && row[p] >= row[p + 1]) p--;
    if (p >= 0) {
      let i = last;
      while (row[i] <= row[p]) i--;
      const item = row[p];
      row[p] = row[i];
      row[i] = item;
    }
    for (let a = p + 1, b = last; a < b; a++, b--) {
      const item = row[a];
      row[a] = row[b];
      row[b] = item;
    }
    sum ^= row[0] + row[last];
  }
  return sum;
}

/** @type {Record<string, (row: Uint8Array) => Contestant>} */
const SCRIPTS = {
  JavaScriptLoop: (row) => ({ work: () => ((checksum ^= nextPermutations(row)), ROWS) }),
  Obliterator: (row) => iterating(() => permutations([...row], row.length), ROWS),
  JsCombinatorics: (row) => iterating(() => new Permutation([...row])[Symbol.iterator](), ROWS / 40),
};

/**
 * Waits for the clock to tick, which in some browsers it does only once a millisecond.
 * @returns {number} the time
 */
function nextTick() {
  const before = performance.now();
  let now = before;
  while (now === before) now = performance.now();
  return now;
}

/**
 * @param {Contestant} contestant
 * @param {number} milliseconds
 * @returns {number} rows a second
 */
function sample(contestant, milliseconds) {
  const started = nextTick();
  let [rows, spent] = [0, 0];
  while (spent < milliseconds) {
    rows += contestant.work();
    spent = performance.now() - started;
  }
  return (rows / spent) * 1000;
}

onmessage = async (/** @type {MessageEvent<import("./kernels.mjs").Request>} */ { data }) => {
  const wasm = await import(new URL("permutarium_bench.js", location.href).href);
  const relaxed = await (await fetch("permutarium_bench_relaxed.wasm")).arrayBuffer();
  const isRelaxed = WebAssembly.validate(relaxed);
  await wasm.default({ module_or_path: isRelaxed ? relaxed : "permutarium_bench_bg.wasm" });
  /** @type {Contestant[]} */
  const contestants = data.entries.map(({ generator, reading, order, input }) => {
    if (generator in SCRIPTS) return SCRIPTS[generator](wasm.firstRow(input));
    if (generator === "Count") return wasm.Contestant.count(input);
    if (generator === "Search") return wasm.Contestant.search(input);
    return wasm.Contestant.generate(wasm.Generator[generator], wasm.Reading[reading], order, input);
  });
  for (const contestant of contestants) sample(contestant, WARM_UP_MS);
  /** @type {number[][]} */
  const samples = contestants.map(() => []);
  const tick = Math.min(...[1, 2, 3].map(() => -nextTick() + nextTick()));
  const milliseconds = Math.max(data.sampleMilliseconds, MIN_SAMPLE_TICKS * tick);
  for (let spent = 0; spent < data.milliseconds; spent += milliseconds) {
    await new Promise((resume) => setTimeout(resume));
    contestants.forEach((contestant, index) => samples[index].push(sample(contestant, milliseconds)));
  }
  postMessage({ samples, isRelaxed, checksum });
};

// A failure in the handler above would otherwise leave the page waiting for ever.
onunhandledrejection = ({ reason }) => reportError(reason);
