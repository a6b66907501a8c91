// A seeded random walk in each view. It presses, types and goes Back, and checks that nothing panics
// and that the address, opened afresh, shows the same readouts. WALK_STEPS and WALK_SEED change it.
import type { Page } from "@playwright/test";
import { App, expect, test, VIEWS } from "./app";

const STEPS = Number(process.env.WALK_STEPS ?? 8);
const SEED = Number(process.env.WALK_SEED ?? 1);
const STEPS_BETWEEN_CHECKS = 4;
const ITEMS = ["abc", "abbc", "TEAM", "1..5", "3 1 2", "0012", "x", "Ann, Bob", "🍎🍌🍒", "001122", "", "1..999"];
const VALUES = [
  "0",
  "1",
  "2",
  "2",
  "3",
  "3",
  "4",
  "5",
  "7",
  "23",
  "2 1 3",
  "1.5",
  "x",
  "",
  "-1",
  "99999999999999999999",
];
const KEYS = ["ArrowRight", "ArrowRight", "ArrowLeft", "Home", "End", "+", "PageDown"];
/** An error about a key that the walk did not type, which an earlier input must have left behind. */
const STALE_KEY = /^(rank|step|tick|loop|from|count|base|pe|schedule|best) /;

/** Mulberry32. */
function generator(seed: number): () => number {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let bits = Math.imul(seed ^ (seed >>> 15), seed | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** Runs in the page. Uses one control of the view, in a menu or not, and says what it did. */
function useControl({
  which,
  option,
  items,
  value,
}: {
  which: number;
  option: number;
  items: string;
  value: string;
}): string {
  const name = (control: Element) =>
    (control.getAttribute("aria-label") ?? control.closest("label")?.textContent ?? control.textContent).trim();
  const leavesThePage = /print|save|download|export|copy|import|present|SVG|PNG|GIF/i;
  const all = document.querySelectorAll<HTMLElement>(
    "main :is(button, select, input, textarea, a[href^='#/']):not(:disabled, [readonly], [type=file])",
  );
  // A long table of like controls counts as one.
  const kinds = [
    ...Map.groupBy(
      [...all].filter((control) => !leavesThePage.test(name(control))),
      (control) => name(control).replace(/\d+/g, ""),
    ).values(),
  ];
  const kind = kinds.at(Math.floor(which * kinds.length));
  const control = kind?.[Math.floor(option * kind.length)];
  if (!control) return "nothing";
  if (control instanceof HTMLSelectElement) {
    control.selectedIndex = Math.floor(option * control.length);
    control.dispatchEvent(new Event("change", { bubbles: true }));
    return `choose ${control.value} in ${name(control)}`;
  }
  if ((control instanceof HTMLInputElement && control.type !== "checkbox") || control instanceof HTMLTextAreaElement) {
    control.value = control.id === "items" ? items : value;
    control.dispatchEvent(new Event("input", { bubbles: true }));
    if (control.id !== "items") control.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
    return `type “${control.value}” in ${control.id === "items" ? "Items" : name(control)}`;
  }
  control.click();
  return `press ${name(control)}`;
}

/** Runs in the page. Ends any play or run, so that the page holds still, and reads it. */
async function look() {
  for (const button of document.querySelectorAll<HTMLElement>("main button")) {
    const isRunning = button.textContent === "Stop" && !location.hash.startsWith("#/numbers");
    if (isRunning || button.getAttribute("aria-label") === "Pause") button.click();
  }
  await new Promise(requestAnimationFrame);
  const readouts: Record<string, string> = {};
  for (const { dataset } of document.querySelectorAll<HTMLElement>("main [data-testid][data-value]")) {
    const name = dataset.testid ?? "";
    readouts[name] = `${readouts[name] ?? ""}${dataset.value ?? ""};`;
  }
  return { hash: location.hash, alert: document.querySelector("[role=alert]")?.textContent, readouts };
}

async function shown(page: Page): Promise<void> {
  await page.waitForFunction(
    () => document.querySelector("main")?.dataset.view === location.hash.slice(2).split("?")[0],
  );
}

async function go(page: Page, hash: string): Promise<void> {
  await page.evaluate((hash) => (location.hash = hash), hash);
  await shown(page);
}

async function expectSameAfresh(walker: Page, other: Page): Promise<void> {
  const seen = await walker.evaluate(look);
  await go(other, "#/nowhere");
  await go(other, seen.hash);
  await expect(async () => {
    const fresh = await other.evaluate(look);
    // Bad or blank input keeps the last good picture, which no link can hold.
    if (fresh.alert) return expect(seen.alert, fresh.alert).toBeDefined();
    if (/=(&|$)/.test(seen.hash)) return;
    // A link starts no run, holds no score of predictions, and does not say whether the side panel is open.
    const hasRun = (seen.readouts.status ?? "idle;") !== "idle;";
    const isFound = (name: string) =>
      hasRun && (fresh.readouts[name] === ";" || (name === "current" && seen.hash.startsWith("#/tour")));
    const isKept = (name: string) =>
      name in seen.readouts &&
      name in fresh.readouts &&
      !["status", "generated", "score"].includes(name) &&
      !isFound(name);
    const kept = (readouts: Record<string, string>) =>
      Object.fromEntries(Object.entries(readouts).filter(([name]) => isKept(name)));
    expect(kept(fresh.readouts), seen.hash).toEqual(kept(seen.readouts));
  }).toPass({ timeout: 2000 });
}

for (const [index, view] of VIEWS.entries()) {
  test(`a random walk in ${view} never parts the page from its link`, async ({ app, page, context, site }) => {
    test.setTimeout(90_000 + 1000 * STEPS);
    const random = generator(1000 * SEED + index);
    const pick = (list: string[]) => list[Math.floor(random() * list.length)];
    const other = new App(await context.newPage(), site);
    await Promise.all([other.open(view), app.open(view)]);
    const done: string[] = [];
    let hadAlert = false;
    for (let step = 1; step <= STEPS; step++) {
      const roll = random();
      if (roll < 0.1 || (hadAlert && roll < 0.4)) {
        done.push("open the view again");
        await go(page, `#/${view}`);
      } else if (roll < 0.18) {
        done.push("leave, and go Back");
        await go(page, "#/nowhere");
        await page.goBack();
      } else if (roll < 0.3) {
        const key = pick(KEYS);
        done.push(`key ${key}`);
        await page.locator("main").press(key);
      } else {
        done.push(
          await page.evaluate(useControl, {
            which: random(),
            option: random(),
            items: pick(ITEMS),
            value: pick(VALUES),
          }),
        );
      }
      await shown(page);
      if (!page.url().includes(`#/${view}`)) {
        done.push("go Back");
        await page.goBack();
        await shown(page);
      }
      const { alert, hash } = await page.evaluate(look);
      const message = `${hash} after: ${done.slice(-10).join(" → ")}`;
      expect(app.faults, message).toEqual([]);
      if (!hadAlert && !/^(type (?!.* in Items$)|press Go)/.test(done.at(-1) ?? ""))
        expect(alert ?? "", message).not.toMatch(STALE_KEY);
      hadAlert = alert !== undefined || /=(&|$)/.test(hash);
      // The address may be half a second behind the page.
      if (step % STEPS_BETWEEN_CHECKS === 0)
        await expect(() => expectSameAfresh(page, other.page), message).toPass({ timeout: 10_000 });
    }
    expect(other.faults).toEqual([]);
  });
}
