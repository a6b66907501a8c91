// Photographs the views that have a card on the home page, and saves the README's GIF as a user would.
import { existsSync, mkdirSync, renameSync } from "node:fs";
import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { launch } from "./browsers.mjs";
import { serve } from "./server.mjs";

/** For each view on the home page, a moment that shows what it is about. */
const MOMENTS = {
  recursion: "rank=2&step=3",
  compare: "rank=12",
  numbers: "",
  genper: "n=3&tick=4",
  shuffle: "items=abc&method=naive&show=ways",
  starters: "rank=13",
};
/** The size of a picture on the page as it is photographed, and the width of its file. */
const SHOWN = { width: 720, height: 405 };
const FILE_WIDTH = 480;

const server = await serve("dist");
const browser = await launch("chromium", resolve("target"));
const page = await browser.newPage();

/**
 * @param {string} view
 * @param {string} keys
 * @returns {Promise<void>}
 */
async function open(view, keys) {
  await page.goto(`${server.url}#/${view}?${keys}`);
  await page.waitForSelector(`main[data-view="${view}"] .picture > *`);
  await page.waitForSelector('[data-testid="status"][data-value="running"]', { hidden: true });
}

/**
 * @param {string} name
 * @returns {Promise<void>}
 */
function press(name) {
  return page.locator(`::-p-aria([name="${name}"][role="button"])`).click();
}

/**
 * Photographs the view's picture.
 * @param {`${string}.webp`} path
 * @returns {Promise<void>}
 */
async function photograph(path) {
  const clip = await page.evaluate(({ width, height }) => {
    const picture = /** @type {HTMLElement} */ (document.querySelector('[data-testid="picture"]'));
    picture.style.cssText += `position: fixed; z-index: 9; top: 0; left: 0; width: ${width}px; height: ${height}px; min-height: 0; flex: none;`;
    return { x: 0, y: 0, width, height };
  }, SHOWN);
  // The picture is drawn again for its new size.
  await sleep(700);
  await page.screenshot({ path, quality: 55, captureBeyondViewport: false, clip });
}

mkdirSync("public/pictures", { recursive: true });
await page.setViewport({ width: 1280, height: 720, deviceScaleFactor: FILE_WIDTH / SHOWN.width });
for (const [view, keys] of Object.entries(MOMENTS)) {
  await open(view, keys);
  for (const theme of ["dark", "light"]) {
    await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: theme }]);
    await photograph(`public/pictures/${view}-${theme}.webp`);
  }
}

await page.setViewport({ width: 1280, height: 720 });
await open("next", "");
await press("Save");
await press("Save as GIF");
await page.locator("dialog[open] .primary").click();
while (!existsSync("target/permutarium-next.gif")) await sleep(200);
renameSync("target/permutarium-next.gif", "docs/next-permutation.gif");

await browser.close();
server.close();
