// The kernels against their peers.
import { median, printTable } from "./figures.mjs";

const ORDERS = ["lex", "pgues", "permut1", "permut2", "genper", "heap", "sjt", "langdon"];
const CRATES = ["permutohedron heap_recursive", "permutohedron Heap", "permutohedron lexical", "itertools"];
const SCRIPTS = ["JavaScript next-permutation", "obliterator", "js-combinatorics"];
const MULTISET = "aabbccdddeeefff";
const TASKS = "2,3,4,2;2,5,3,5;2,8,6,1;3,6,2,3;3,10,5,4;3,12,1,6";
export const BARE_13 = "lex, 13 items";

const ENTRIES = [
  { name: "limit", kind: "limit", subject: "1..12" },
  ...ORDERS.map((order) => ({ name: order, kind: "kernel", order, subject: "1..12" })),
  ...[...CRATES, ...[...CRATES, ...SCRIPTS].map((peer) => `${peer}, bare`)].map((name) => ({ name, kind: name, subject: "1..12" })),
  { name: "multiset", kind: "kernel", subject: MULTISET },
  { name: "multiset, scalar", kind: "Algorithm 3.1", subject: MULTISET },
  { name: "multiset, scalar, bare", kind: "Algorithm 3.1, bare", subject: MULTISET },
  { name: BARE_13, kind: "kernel", subject: "1..13" },
  { name: "search", kind: "search", subject: TASKS },
];

/**
 * Rows a second, as the median for each name.
 * @param {import("puppeteer-core").Page} page
 * @param {string} url of the benchmark's own folder
 * @param {string[]} [names] by default, all
 * @param {number} [workers] that run at the same time, and whose rates are added
 * @returns {Promise<Record<string, number>>}
 */
export async function rates(page, url, names, workers = 1) {
  const entries = ENTRIES.filter(({ name }) => names?.includes(name) ?? true);
  await page.goto(url);
  /** @type {{ samples: number[][], isRelaxed: boolean }[]} */
  const results = await page.evaluate(
    (entries, workers) => {
      const measure = () =>
        new Promise((done, failed) => {
          const worker = new Worker("worker.js", { type: "module" });
          worker.onmessage = ({ data }) => done(data);
          worker.onerror = (error) => failed(new Error(error.message));
          worker.postMessage({ entries, rounds: 45 });
        });
      return Promise.all(Array.from({ length: workers }, measure));
    },
    entries,
    workers,
  );
  if (!names) console.log(`\nSwizzles are ${results[0].isRelaxed ? "relaxed" : "strict"}.`);
  return Object.fromEntries(entries.map(({ name }, index) => [name, results.reduce((sum, { samples }) => sum + median(samples[index]), 0)]));
}

/**
 * @param {Record<string, number>} rate
 * @returns {void}
 */
export function printRates(rate) {
  const millions = (/** @type {string} */ name) => (name in rate ? (rate[name] / 1e6).toFixed(rate[name] < 1e7 ? 2 : 0) : "–");
  const times = (/** @type {number} */ ratio) => `${ratio.toFixed(1)}×`;
  const equal = Math.max(...CRATES.map((peer) => rate[peer]));
  const bare = Math.max(...[...CRATES, ...SCRIPTS].map((peer) => rate[`${peer}, bare`]));
  printTable([
    ["12 items", "Million rows a second", "Of the limit", "Fastest peer, equal work", "Fastest peer, bare"],
    ...["limit", ...ORDERS].map((name) => [name, millions(name), `${Math.round((100 * rate[name]) / rate.limit)}%`, times(rate[name] / equal), times(rate[name] / bare)]),
  ]);
  printTable([["Peer, million rows a second", "Equal work", "Bare"], ...[...CRATES, ...SCRIPTS].map((peer) => [peer, millions(peer), millions(`${peer}, bare`)])]);
  console.log(
    `\nMultiset 2,2,2,3,3,3: ${millions("multiset")} million rows a second, ${times(rate.multiset / rate["multiset, scalar"])} scalar Algorithm 3.1`,
    `with equal work, and ${times(rate.multiset / rate["multiset, scalar, bare"])} bare.`,
    `\nExhaustive search of 15 task-days: ${millions("search")} million schedules a second.`,
  );
}
