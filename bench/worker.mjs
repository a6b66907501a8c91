// Times contestants in one worker. They take turns, so that a slow spell falls on all alike.
import { Permutation } from "js-combinatorics";
import { permutations } from "obliterator";

/** @typedef {{ name: string, kind: string, order?: string, subject: string }} Entry */
/** @typedef {{ work: () => number }} Contestant */

const ROWS = 20_000;
const WARM_UP_MS = 300;
const SAMPLE_MS = 50;
let glanced = 0;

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
      else glanced ^= row[0] + row[row.length - 1];
    }
    return rows;
  };
  return { work };
}

/**
 * @param {Uint8Array} row
 * @returns {number} a glance at each of the next ROWS rows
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

const twelve = () => Array.from({ length: 12 }, (_, item) => item);
const typed = Uint8Array.from(twelve());

/** @type {Record<string, Contestant>} */
const SCRIPTED = {
  "obliterator, bare": iterating(() => permutations(twelve(), 12), ROWS),
  "js-combinatorics, bare": iterating(() => new Permutation(twelve())[Symbol.iterator](), ROWS / 40),
  "JavaScript next-permutation, bare": { work: () => ((glanced ^= nextPermutations(typed)), ROWS) },
};

/**
 * @param {Contestant} contestant
 * @param {number} milliseconds
 * @returns {Promise<number>} rows a second
 */
async function sample(contestant, milliseconds) {
  await new Promise((resume) => setTimeout(resume));
  const started = performance.now();
  let [rows, spent] = [0, 0];
  while (spent < milliseconds) {
    rows += contestant.work();
    spent = performance.now() - started;
  }
  return (rows / spent) * 1000;
}

onmessage = async (/** @type {MessageEvent<{ entries: Entry[], rounds: number }>} */ { data: { entries, rounds } }) => {
  const wasm = await import(new URL("permutarium_bench.js", location.href).href);
  const relaxed = await (await fetch("permutarium_bench_relaxed.wasm")).arrayBuffer();
  const isRelaxed = WebAssembly.validate(relaxed);
  await wasm.default({ module_or_path: isRelaxed ? relaxed : "permutarium_bench_bg.wasm" });
  const contestants = entries.map(({ kind, order, subject }) => SCRIPTED[kind] ?? new wasm.Contestant(kind, order ?? "", subject));
  for (const contestant of contestants) await sample(contestant, WARM_UP_MS);
  /** @type {number[][]} */
  const samples = contestants.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, contestant] of contestants.entries()) samples[index].push(await sample(contestant, SAMPLE_MS));
  }
  postMessage({ samples, isRelaxed, glanced });
};
