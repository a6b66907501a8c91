// The site as a user meets it.
import { median } from "./figures.mjs";

/** @typedef {import("puppeteer-core").Page} Page */

/**
 * Opens a view afresh, with no worker left from before.
 * @param {Page} page
 * @param {string} url
 * @returns {Promise<void>}
 */
export async function open(page, url) {
  await page.goto("about:blank");
  await page.goto(url);
  await page.waitForSelector("main[data-view] button");
}

/**
 * Presses a button, and waits for a status. Gives the milliseconds, and the page's longest stall.
 * @param {Page} page
 * @param {string | null} button
 * @param {string} status
 * @returns {Promise<{ took: number, stall: number }>}
 */
export function until(page, button, status) {
  return page.evaluate(
    async (button, status) => {
      const started = performance.now();
      [...document.querySelectorAll("button")].find((one) => one.textContent?.trim() === button)?.click();
      let [last, stall] = [started, 0];
      do {
        await new Promise((resume) => setTimeout(resume, 8));
        stall = Math.max(stall, performance.now() - last - 8);
        last = performance.now();
      } while (!document.querySelector(`[data-testid=status][data-value=${status}]`));
      return { took: last - started, stall };
    },
    button,
    status,
  );
}

/**
 * @param {Page} page
 * @param {string} site
 * @param {(workers: number) => Promise<number>} bareRate of the kernel on 13 items, with no page
 * @returns {Promise<string[][]>}
 */
export async function parallel(page, site, bareRate) {
  const run = async (/** @type {number} */ n, /** @type {number} */ workers, split = "balanced") => {
    await open(page, `${site}#/parallel?items=1..${n}&workers=${workers}&split=${split}`);
    // Nobody presses Run within a second of opening the page.
    await new Promise((resume) => setTimeout(resume, 1000));
    return until(page, "Run", "done");
  };
  const [gains, bareGains, shares, ones, stalls] = /** @type {number[][]} */ ([[], [], [], [], []]);
  for (let round = 0; round < 5; round++) {
    const bareTwo = await bareRate(2);
    const [bare, one, two] = [await bareRate(1), await run(13, 1), await run(13, 2)];
    bareGains.push(bareTwo / bare);
    ones.push(one.took);
    gains.push(one.took / two.took);
    shares.push(6_227_020_800 / (one.took / 1000) / bare);
    stalls.push(one.stall, two.stall);
  }
  // 14 items take well over five seconds. The kernels are timed before the run and after it.
  const [before, dynamic, after] = [await bareRate(2), await run(14, 2, "dynamic"), await bareRate(2)];
  const dynamicShare = 87_178_291_200 / (dynamic.took / 1000) / ((before + after) / 2);
  const stop = async (/** @type {number} */ workers) => {
    await open(page, `${site}#/parallel?items=1..16&workers=${workers}&split=balanced`);
    await until(page, "Run", "running");
    await page.waitForFunction(
      (workers) =>
        document.querySelector("[data-testid=picture]")?.textContent?.split("a second").length === workers + 1,
      {},
      workers,
    );
    return Math.round((await until(page, "Stop", "stopped")).took);
  };
  const crowd = await run(13, 64);
  const figures = [
    ["13 items on one worker, Run to done", `${(median(ones) / 1000).toFixed(2)} s`],
    ["… against the bare kernel", `${Math.round(100 * median(shares))}%`],
    ["… two workers against one", `${median(gains).toFixed(2)}×`],
    ["… two bare kernels against one", `${median(bareGains).toFixed(2)}×`],
    ["… the page's longest stall", `${Math.round(Math.max(...stalls))} ms`],
    [
      "14 items on two workers with the dynamic split, and against two bare kernels",
      `${(dynamic.took / 1000).toFixed(1)} s, ${Math.round(100 * dynamicShare)}%`,
    ],
    [
      "13 items on 64 workers, and the longest stall",
      `${(crowd.took / 1000).toFixed(2)} s, ${Math.round(crowd.stall)} ms`,
    ],
    ["Stop to stopped, with 2 workers and with 64", `${await stop(2)} and ${await stop(64)} ms`],
  ];
  const memories = [];
  for (const n of [10, 13]) {
    await run(n, 1);
    const worker = page.workers().findLast((worker) => worker.url().includes("worker-boot"));
    // Puppeteer cannot reach into Firefox's workers.
    memories.push(
      await worker?.evaluate("wasm_bindgen().then((wasm) => wasm.memory.buffer.byteLength / 1024)").catch(() => null),
    );
  }
  return [...figures, ["A worker's memory, 10 and 13 items", memories[0] ? `${memories.join(" and ")} KiB` : "–"]];
}

/**
 * How smoothly the pictures move.
 * @param {Page} page
 * @param {string} site
 * @returns {Promise<string[][]>}
 */
export async function pictures(page, site) {
  const figures = [];
  for (const view of [
    "next?items=1..12",
    "successor?items=1..12",
    "starters?n=12",
    "genper?n=12",
    "classic?n=12",
    "recursion?items=1..12",
  ]) {
    await open(page, `${site}#/${view}&speed=8&play=1`);
    const rate = await page.evaluate(async () => {
      const frame = () => new Promise(requestAnimationFrame);
      for (let warm = 0; warm < 30; warm++) await frame();
      const started = performance.now();
      for (let count = 0; count < 180; count++) await frame();
      return 180_000 / (performance.now() - started);
    });
    figures.push([`Play in #/${view}`, `${Math.round(rate)} frames a second`]);
  }
  for (const view of ["next?items=1..20&rank=", "genper?n=20&tick="]) {
    await open(page, `${site}#/${view}0`);
    const seeks = await page.evaluate(async (view) => {
      const times = [];
      for (let seek = 1n; seek <= 21n; seek++) {
        await new Promise(requestAnimationFrame);
        history.replaceState(null, "", `#/${view}${10n ** 17n + seek * 7_777_777_777_777_777n}`);
        const started = performance.now();
        dispatchEvent(new Event("hashchange"));
        for (let turn = 0; turn < 200; turn++) await null;
        document.body.getBoundingClientRect();
        times.push(performance.now() - started);
      }
      return times;
    }, view);
    figures.push([`A seek in #/${view}…, script and layout`, `${median(seeks).toFixed(1)} ms`]);
  }
  return figures;
}

/**
 * @param {Page} page
 * @param {string} site
 * @returns {Promise<string[][]>}
 */
export async function jobs(page, site) {
  const tasks = (/** @type {number} */ days) =>
    Array.from(
      { length: days / 10 },
      (_, i) => `10,${1 + ((i * 97) % (days - 20))},${1 + ((i * 7) % 13)},${1 + ((i * 5) % 11)}`,
    ).join(";");
  /** @type {[string, string, string | null][]} */
  const cases = [
    ["Download the 3,628,800 rows of 1..10", "list?items=1..10", "Download"],
    ["Plot the 7,484,400 points of 001122334455", "numbers?items=001122334455", null],
    ["Solve 500 task-days", `schedule?method=assignment&tasks=${tasks(500)}`, "Run"],
    ["Solve 2,000 task-days", `schedule?method=assignment&tasks=${tasks(2000)}`, "Run"],
    ["The race, as it opens", "race", "Run"],
  ];
  const figures = [];
  for (const [name, view, button] of cases) {
    await open(page, `${site}#/${view}`);
    figures.push([name, `${((await until(page, button, "done")).took / 1000).toFixed(2)} s`]);
  }
  return figures;
}
