// The main flow of each view, for browsers that Playwright cannot drive. They use only the names
// that docs/links.md promises.
import { expect, type Keys, link, VIEWS } from "./app";
import { LESSONS, test, ZIP } from "./host";

export interface Driver {
  /** Loads a page afresh, even if only its fragment is new. */
  visit(url: string): Promise<unknown>;
  /** The value of a JavaScript expression in the page. */
  evaluate(expression: string): Promise<unknown>;
  click(xpath: string): Promise<unknown>;
}

const row = (items: string) => JSON.stringify([...items]);
const FLOWS: [view: string, keys: Keys, button: string | null, readouts: Record<string, string>][] = [
  ["next", { items: "acbb" }, "Next permutation", { current: row("babc") }],
  ["successor", { items: "03" }, "Next permutation", { current: row("30") }],
  ["starters", { n: 4, speed: 64 }, "Play", { rank: "23", current: row("1243") }],
  ["genper", { n: 3, tick: 2 }, "Step forward", { pe: "1 1 2 0 2 0" }],
  ["classic", { n: 4, order: "sjt" }, "Next permutation", { current: row("1243") }],
  ["list", { items: "aab", rank: 2 }, null, { current: row("baa"), total: "3" }],
  ["compare", { n: 4 }, "Step forward", { rank: "1" }],
  ["numbers", { items: "00112233", plot: "halves" }, null, { status: "done", total: "2520" }],
  ["parallel", { items: "1..10", workers: 3 }, "Run", { status: "done", generated: "3628800" }],
  ["race", { n: 6 }, "Run", { status: "done" }],
  ["schedule", {}, "Run", { status: "done", best: "8", current: row("3223211") }],
];

function poll(driver: Driver, expression: string) {
  return expect.poll(() => driver.evaluate(expression), { timeout: 60_000, message: expression });
}

const attribute = (selector: string, name: string) => `document.querySelector("${selector}")?.getAttribute("${name}")`;

export async function open(driver: Driver, site: string, view: string, keys: Keys = {}): Promise<void> {
  await driver.visit(site + link(view, keys));
  await poll(driver, attribute("main", "data-view")).toBe(view);
}

export async function press(driver: Driver, name: string): Promise<void> {
  const xpath = `//main//button[not(@disabled)][normalize-space()='${name}' or @aria-label='${name}']`;
  await poll(driver, `document.evaluate("boolean(${xpath})", document).booleanValue`).toBe(true);
  await driver.click(xpath);
}

export function testFlows(browser: string, driver: Driver): void {
  for (const [view, keys, button, readouts] of FLOWS) {
    test(`${browser}: #/${view}`, async ({ site }) => {
      await open(driver, site, view, keys);
      if (button) await press(driver, button);
      for (const [name, value] of Object.entries(readouts))
        await poll(driver, attribute(`[data-testid=${name}]`, "data-value")).toBe(value);
    });
  }

  test(`${browser}: the other views open with no error`, async ({ site }) => {
    for (const view of ["", ...VIEWS].filter((view) => !FLOWS.some(([name]) => name === view))) {
      await open(driver, site, view);
      expect(await driver.evaluate(`document.querySelector("[role=alert]")?.textContent ?? null`)).toBeNull();
    }
  });

  test(`${browser}: a lesson`, async ({ site }) => {
    const { title } = JSON.parse(Buffer.from(ZIP[`lessons/${LESSONS[0]}.json`]).toString());
    await open(driver, site, "next", { lesson: LESSONS[0] });
    await poll(driver, "document.body.textContent").toContain(title);
  });

  test(`${browser}: both themes have their colours, and no file is downloaded twice`, async ({ host }) => {
    await open(driver, host.url, "genper");
    const ink = (theme: string) =>
      driver.evaluate(`(document.documentElement.dataset.theme = "${theme}", getComputedStyle(document.body).color)`);
    expect(new Set([await ink("light"), await ink("dark"), "rgb(0, 0, 0)", "rgb(255, 255, 255)"]).size).toBe(4);
    // The service worker, which starts later, fetches its own copy.
    const visit = host.requests.slice(0, [...host.requests, "/site/sw.js"].indexOf("/site/sw.js"));
    const assets = visit.filter((path) => path.includes("assets-"));
    expect(assets.join()).toContain("app_bg.wasm");
    expect(assets).toEqual([...new Set(assets)]);
  });
}
