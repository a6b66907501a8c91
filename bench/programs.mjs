// How long a student waits for a verdict.
import { readdirSync, readFileSync } from "node:fs";
import { median } from "./figures.mjs";
import { open, until } from "./site.mjs";

/**
 * The time from Run to a verdict and its recording. Right programs take longest, since they get every input.
 * @param {import("puppeteer-core").Page} page
 * @param {string} site
 * @returns {Promise<string[][]>}
 */
export async function verdicts(page, site) {
  const figures = [];
  for (const name of readdirSync("tests/programs").filter((name) => name.includes("-right-"))) {
    const source = readFileSync(`tests/programs/${name}`, "utf8");
    const keys = { task: name.split("-")[0], lang: name.endsWith(".py") ? "python" : "javascript", source };
    await open(page, `${site}#/program?${new URLSearchParams(keys)}`);
    // The first run loads the language.
    await until(page, "Run", "done");
    const times = [];
    for (let round = 0; round < 3; round++) times.push((await until(page, "Run", "done")).took);
    figures.push([name, `${(median(times) / 1000).toFixed(2)} s`]);
  }
  return figures;
}
