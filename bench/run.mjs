// The benchmark. Its arguments pick browsers (chromium, firefox) and parts (kernels, site).
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { launch } from "../scripts/lib/browsers.mjs";
import { serve } from "../scripts/lib/server.mjs";
import { printTable } from "./figures.mjs";
import { BARE_13, printRates, rates } from "./kernels.mjs";
import { jobs, parallel, pictures } from "./site.mjs";

/**
 * @template {string} T
 * @param {T[]} all
 * @returns {T[]} those that were asked for, or else all
 */
function picked(all) {
  const asked = all.filter((name) => process.argv.includes(name));
  return asked.length ? asked : all;
}

const [bench, site] = [await serve("target/bench"), await serve("dist")];
const downloads = mkdtempSync(join(tmpdir(), "permutarium-"));
for (const name of picked(/** @type {("chromium" | "firefox")[]} */ (["chromium", "firefox"]))) {
  const browser = await launch(name, downloads);
  const page = await browser.newPage();
  console.log(`\n## ${await browser.version()}, on ${cpus().length} × ${cpus()[0].model}`);
  const parts = picked(["kernels", "site"]);
  if (parts.includes("kernels")) printRates(await rates(page, bench.url));
  if (parts.includes("site")) {
    const bareRate = async (/** @type {number} */ workers) => (await rates(page, bench.url, [BARE_13], workers))[BARE_13];
    printTable([["The site", "Measured"], ...(await parallel(page, site.url, bareRate)), ...(await pictures(page, site.url)), ...(await jobs(page, site.url))]);
  }
  await browser.close();
}
bench.close();
site.close();
rmSync(downloads, { recursive: true });
