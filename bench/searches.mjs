// The queens and the shortest tour, from Run to done in the site.
import { median } from "./figures.mjs";
import { open, until } from "./site.mjs";

/** @typedef {import("puppeteer-core").Page} Page */

const QUEENS = 14;
const SOLUTIONS = 365_596;
const ROUNDS = 5;
const MAPS = 10;

/**
 * Runs in the page: the usual recursion on bit masks.
 * @param {number} n
 * @returns {{ solutions: number, took: number }}
 */
function countInJavaScript(n) {
  const all = (1 << n) - 1;
  /** @type {(columns: number, left: number, right: number) => number} */
  const count = (columns, left, right) => {
    if (columns === all) return 1;
    let solutions = 0;
    for (let free = all & ~(columns | left | right); free; free &= free - 1) {
      const queen = free & -free;
      solutions += count(columns | queen, (left | queen) << 1, (right | queen) >> 1);
    }
    return solutions;
  };
  const started = performance.now();
  return { solutions: count(0, 0, 0), took: performance.now() - started };
}

/**
 * Presses Run, and gives the milliseconds until it is done, and the value of a readout.
 * @param {Page} page
 * @param {string} readout
 * @returns {Promise<{ took: number, value: number }>}
 */
async function run(page, readout) {
  const { took } = await until(page, "Run", "done");
  return {
    took,
    value: await page.$eval(`[data-testid=${readout}]`, (shown) => Number(shown.getAttribute("data-value"))),
  };
}

/** @type {(milliseconds: number) => string} */
const seconds = (milliseconds) => `${(milliseconds / 1000).toFixed(2)} s`;

/**
 * @param {Page} page
 * @param {string} site
 * @returns {Promise<string[][]>}
 */
export async function searches(page, site) {
  await open(page, `${site}#/queens?n=${QUEENS}&workers=1`);
  // The first run also starts the worker.
  await run(page, "solutions");
  const [own, gains, exhaustive, pruned, table] = /** @type {number[][]} */ ([[], [], [], [], []]);
  for (let round = 0; round < ROUNDS; round++) {
    const [peer, ours] = [await page.evaluate(countInJavaScript, QUEENS), await run(page, "solutions")];
    if (peer.solutions !== SOLUTIONS || ours.value !== SOLUTIONS) throw new Error("The queens were miscounted.");
    own.push(ours.took);
    gains.push(peer.took / ours.took);
  }

  const tour = async (/** @type {number} */ n, /** @type {number} */ seed, /** @type {string} */ method) => {
    await open(page, `${site}#/tour?n=${n}&seed=${seed}&method=${method}&workers=2`);
    return run(page, "best");
  };
  for (let seed = 1; seed <= ROUNDS; seed++) exhaustive.push((await tour(13, seed, "exhaustive")).took);
  for (let seed = 1; seed <= MAPS; seed++) {
    const [byBounds, byTable] = [await tour(20, seed, "pruned"), await tour(20, seed, "table")];
    if (byBounds.value !== byTable.value) throw new Error(`The methods disagree on the seed ${seed}.`);
    pruned.push(byBounds.took);
    table.push(byTable.took);
  }
  /** @type {(times: number[]) => string} */
  const spread = (times) => `${seconds(median(times))}, ${seconds(Math.max(...times))}`;
  return [
    [`${QUEENS} queens on one worker that is already started`, seconds(median(own))],
    ["… against the usual bitmask recursion in JavaScript", `${median(gains).toFixed(1)}×`],
    ["Every tour of 13 cities on two workers", seconds(median(exhaustive))],
    [`Branch and bound on ${MAPS} random maps of 20 cities: the median and the slowest`, spread(pruned)],
    ["Held and Karp's table on the same maps", spread(table)],
  ];
}
