// The main flow of each view in Firefox. Playwright cannot drive a stock Firefox, so Puppeteer does.
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import type { Browser, Page } from "puppeteer-core";
import { launch } from "../../scripts/lib/browsers.mjs";
import { expect, type Keys, link, test } from "./app";

const DOWNLOADS = `${process.cwd()}/test-results/firefox`;
let browser: Browser;
let page: Page;
const faults: string[] = [];

test.describe.configure({ mode: "default" });
test.beforeAll(async () => {
  mkdirSync(DOWNLOADS, { recursive: true });
  browser = await launch("firefox", DOWNLOADS);
  page = await browser.newPage();
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
});
test.afterEach(() => expect(faults.splice(0)).toEqual([]));
test.afterAll(() => browser.close());

async function open(site: string, view: string, keys: Keys): Promise<void> {
  await page.goto("about:blank");
  await page.goto(site + link(view, keys));
  await page.waitForSelector(`main[data-view="${view}"] :is(.stage button, .card)`);
}

function press(name: string): Promise<void> {
  return page.locator(`::-p-xpath(//main//button[.="${name}" or @aria-label="${name}"])`).click();
}

async function shows(name: string, value: string): Promise<void> {
  const read = () => page.evaluate((name) => document.querySelector(`[data-testid=${name}]`)?.getAttribute("data-value"), name);
  await expect.poll(read, { timeout: 60_000 }).toBe(value);
}

const row = (items: string) => JSON.stringify([...items]);
const FLOWS: [view: string, keys: Keys, button: string | null, readouts: Record<string, string>][] = [
  ["next", { items: "acbb" }, "Next permutation", { current: row("babc") }],
  ["successor", { items: "03" }, "Next permutation", { current: row("30") }],
  ["starters", { n: 4, speed: 64 }, "Play", { rank: "23", current: row("1243") }],
  ["genper", { n: 3, tick: 2 }, "Step forward", { pe: "1 1 2 0 2 0" }],
  ["classic", { n: 4, order: "sjt" }, "Next permutation", { current: row("1243") }],
  ["compare", { n: 4 }, "Step forward", { rank: "1" }],
  ["numbers", { items: "00112233", plot: "halves" }, null, { status: "done", total: "2520" }],
  ["parallel", { items: "1..10", workers: 3 }, "Run", { status: "done", generated: "3628800" }],
  ["race", { n: 6 }, "Run", { status: "done" }],
  ["schedule", {}, "Run", { status: "done", best: "8", current: row("3223211") }],
];

for (const [view, keys, button, readouts] of FLOWS) {
  test(`Firefox: #/${view}`, async ({ site }) => {
    await open(site, view, keys);
    if (button) await press(button);
    for (const [name, value] of Object.entries(readouts)) await shows(name, value);
  });
}

test("Firefox: #/list", async ({ site }) => {
  await open(site, "list", { items: "aab", format: "json" });
  await press("Download");
  const saved = () => readdirSync(DOWNLOADS).map((name) => readFileSync(`${DOWNLOADS}/${name}`, "utf8").replace(/\s/g, ""));
  await expect.poll(saved).toContain(`[${["aab", "aba", "baa"].map(row)}]`);
});

test("Firefox: a lesson", async ({ site }) => {
  await open(site, "lessons", {});
  await page.locator(".lessons h2 a").click();
  await shows("total", "24");
});
