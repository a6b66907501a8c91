// The benchmark in one browser: `node bench/run.mjs BROWSER PART...`. scripts/bench calls it.
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { launch } from "../scripts/lib/browsers.mjs";
import { serve } from "../scripts/lib/server.mjs";
import { printTable } from "./figures.mjs";
import { verdicts } from "./programs.mjs";
import { bareRate, kernels } from "./kernels.mjs";
import { searches } from "./searches.mjs";
import { jobs, parallel, pictures } from "./site.mjs";
import { firstVisits } from "./visits.mjs";
import { withWebKit } from "./webkit.mjs";

const [browserName, ...parts] = process.argv.slice(2);
const [bench, site] = [await serve("target/bench"), await serve("dist")];

/**
 * @param {string} version of the browser
 * @returns {void}
 */
function printHeading(version) {
  console.log(`\n## ${version}, on ${cpus().length} × ${cpus()[0].model}`);
}

/**
 * @param {"chromium" | "firefox"} name
 * @returns {Promise<void>}
 */
async function runInPuppeteer(name) {
  const downloads = mkdtempSync(join(tmpdir(), "permutarium-"));
  const browser = await launch(name, downloads);
  try {
    const page = await browser.newPage();
    printHeading(await browser.version());
    if (parts.includes("kernels")) await kernels(page, bench.url);
    if (parts.includes("site")) {
      printTable([["A verdict on a right program", "Measured"], ...(await verdicts(page, site.url))]);
      const bare = (/** @type {number} */ workers) => bareRate(page, bench.url, workers);
      printTable([
        ["The site", "Measured"],
        ...(await parallel(page, site.url, bare)),
        ...(await pictures(page, site.url)),
        ...(await jobs(page, site.url)),
      ]);
      printTable([["Searches", "Measured"], ...(await searches(page, site.url))]);
    }
    if (parts.includes("visits") && name === "chromium") printTable(await firstVisits(browser));
  } finally {
    await browser.close();
    rmSync(downloads, { recursive: true });
  }
}

if (browserName === "chromium" || browserName === "firefox") {
  await runInPuppeteer(browserName);
} else if (browserName === "webkit") {
  await withWebKit((page, version) => {
    printHeading(version);
    return kernels(page, bench.url);
  });
} else {
  throw new Error("The browser must be chromium, firefox or webkit.");
}
bench.close();
site.close();
