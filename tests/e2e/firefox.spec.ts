// The main flows in Firefox. Playwright cannot drive a stock Firefox, so Puppeteer does.
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import type { Browser, Page } from "puppeteer-core";
import { launch } from "../../scripts/lib/browsers.mjs";
import { expect } from "./app";
import { type Driver, open, press, testFlows } from "./flows";
import { test } from "./host";
import { testWalls } from "./walls";

const DOWNLOADS = `${process.cwd()}/test-results/firefox`;
let browser: Browser;
let page: Page | undefined;
const faults: string[] = [];

/**
 * Firefox logs an error for each download that leaving a page cuts short, whether a service worker
 * has it or not. So each visit gets a tab of its own, which is listened to only until it is left.
 */
async function leave(): Promise<void> {
  await page?.removeAllListeners().close();
  page = undefined;
}

const firefox: Driver = {
  async visit(url) {
    await leave();
    page = await browser.newPage();
    page.on("pageerror", (error) => faults.push(String(error)));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    await page.goto(url);
  },
  evaluate: (expression) => page!.evaluate(expression),
  click: (xpath) => page!.locator(`::-p-xpath(${xpath})`).click(),
};

test.describe.configure({ mode: "default" });
test.beforeAll(async () => {
  mkdirSync(DOWNLOADS, { recursive: true });
  browser = await launch("firefox", DOWNLOADS);
});
test.afterEach(async () => {
  await leave();
  expect(faults.splice(0)).toEqual([]);
});
test.afterAll(() => browser.close());

test("Firefox: a download", async ({ site }) => {
  await open(firefox, site, "list", { items: "aab", format: "json" });
  await press(firefox, "Download");
  const saved = () =>
    readdirSync(DOWNLOADS).map((name) => readFileSync(`${DOWNLOADS}/${name}`, "utf8").replace(/\s/g, ""));
  await expect.poll(saved).toContain('[["a","a","b"],["a","b","a"],["b","a","a"]]');
});

testFlows("Firefox", firefox);
testWalls("Firefox", firefox, () => faults.splice(0));
