// The page object. Every test gets the built site from a sub-path of a plain file server, and fails
// if the page logs an error or asks another origin for anything.
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { serve } from "../../scripts/lib/server.mjs";

/** The views with a picture. */
export const PICTURE_VIEWS =
  "next recursion classic shuffle successor starters genper list compare numbers parallel race schedule queens tour".split(
    " ",
  );
export const STEPPING_VIEWS =
  "next recursion classic shuffle successor starters genper compare parallel queens tour".split(" ");
export const VIEWS = [...PICTURE_VIEWS, "lessons", "practice", "teacher", "author", "about", "program"];
export const PHONES = [
  { width: 360, height: 640 },
  { width: 740, height: 360 },
];

export type Keys = Record<string, string | number | bigint>;

export function link(view: string, keys: Keys = {}): string {
  const query = new URLSearchParams(Object.entries(keys).map(([key, value]) => [key, String(value)]));
  return `#/${view}${query.size ? `?${query}` : ""}`;
}

/** Runs in the page. */
function layoutFaults(): string[] {
  const faults: string[] = [];
  const all = (selector: string) => [...document.querySelectorAll(selector)];
  const [picture] = all("[data-testid=picture]");
  if (!picture?.childElementCount) return ["no picture"];
  if (all("[data-testid=narration]").length !== 1) faults.push("not exactly one sentence");
  const { width, height } = picture.getBoundingClientRect();
  // On a wide screen, a lesson and the code may both stand beside the picture.
  const share = innerWidth > 1000 && document.querySelector(".lesson") ? 1 / 6 : 1 / 3;
  if (width * height < innerWidth * innerHeight * share) faults.push(`the picture is only ${width} × ${height}`);
  if (scrollY > 0 || document.documentElement.scrollWidth > innerWidth)
    faults.push("the page is scrolled, or too wide");
  const needed =
    "[data-testid=picture], [data-testid=narration], [data-testid=question], .transport button, .run > button, .lesson nav > a, .task";
  // Shuffling folds its Run away unless many shuffles are on show, and on a phone the searches do so for a question.
  const isSpare = (element: Element) =>
    element.matches(
      "[data-view=shuffle] .run:not(.in-use) > button, .small :is([data-view=queens], [data-view=tour]) .screen:has(.quiz) .run > button",
    );
  for (const element of all(needed).filter((element) => !isSpare(element))) {
    const name = element.getAttribute("data-testid") ?? element.getAttribute("aria-label") ?? element.textContent;
    const box = element.getBoundingClientRect();
    if (
      box.height === 0 ||
      box.top < -1 ||
      box.left < -1 ||
      box.bottom > innerHeight + 1 ||
      box.right > innerWidth + 1
    ) {
      faults.push(`${name} is off the screen`);
    } else if (getComputedStyle(element).visibility !== "hidden") {
      const points = [0.15, 0.5, 0.85].flatMap((x) =>
        [0.15, 0.5, 0.85].map((y) => [box.left + x * box.width, box.top + y * box.height]),
      );
      if (points.some(([x, y]) => !element.contains(document.elementFromPoint(x, y))))
        faults.push(`${name} is covered`);
    }
    if (element.matches("[data-testid=question]") && element.scrollHeight > element.clientHeight + 2)
      faults.push("the question scrolls");
  }
  return faults;
}

async function expectNoViolation(axe: AxeBuilder): Promise<void> {
  // Legacy mode runs in the page itself, and spares opening a second one.
  const { violations } = await axe.setLegacyMode().analyze();
  const faults = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
  // A folded call shows an item and a count, and its name has both. axe reads the two texts as one word.
  const isFoldedCall = /^label-content-name-mismatch: <g .*role="treeitem".*aria-expanded="false"/;
  expect(faults.filter((fault) => !isFoldedCall.test(fault))).toEqual([]);
}

export class App {
  /** What went wrong in the page, other than what `expectFaults` names. */
  readonly faults: string[] = [];
  private expectedFaults?: RegExp;

  constructor(
    readonly page: Page,
    readonly site: string,
  ) {
    const note = (fault: string) => this.expectedFaults?.test(fault) || this.faults.push(fault);
    page.on("pageerror", (error) => note(error.message));
    page.on("console", (message) => message.type() === "error" && note(message.text()));
    page.on("request", (request) => {
      const url = request.url();
      if (!/^(blob:|data:|file:|http:\/\/127\.0\.0\.1:)/.test(url)) this.faults.push(`request to ${url}`);
    });
  }

  /** Names the errors that a test is about to cause. They may arrive at any time, even after its last step. */
  expectFaults(pattern: RegExp): void {
    this.expectedFaults = pattern;
  }

  async open(view: string, keys: Keys = {}): Promise<void> {
    await this.page.goto(this.site + link(view, keys));
    await expect(this.page.locator("main")).toHaveAttribute("data-view", view);
  }

  /**
   * Opens a view whose time moves only by `page.clock.runFor`. The false clock must come first: it
   * cannot cancel a real timer, which would then fire into a closure that the page has dropped.
   */
  async openFrozen(view: string, keys: Keys = {}): Promise<void> {
    await this.page.clock.install({ time: 0 });
    await this.open(view, keys);
    await this.page.clock.pauseAt(3_600_000);
  }

  /** Runs `script` in every worker that starts from now on, before its program. */
  async beforeWorkers(script: string): Promise<void> {
    await this.page.route("**/worker-boot.js", async (route) => {
      await route.fulfill({ contentType: "text/javascript", body: script + (await (await route.fetch()).text()) });
    });
  }

  get alert(): Locator {
    return this.page.getByRole("alert");
  }

  get narration(): Locator {
    return this.page.getByTestId("narration");
  }

  readout(name: string): Locator {
    return this.page.getByTestId(name);
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  field(name: string): Locator {
    return this.page.getByLabel(name, { exact: true });
  }

  async press(name: string, times = 1): Promise<void> {
    await this.reveal(this.page.getByRole("button", { name, exact: true, includeHidden: true }));
    for (let i = 0; i < times; i++) await this.button(name).click();
  }

  /** Opens the menu that holds `control`, if it is in one, and closes any other. */
  async reveal(control: Locator): Promise<void> {
    const opener = '> button[aria-expanded="true"]';
    for (const other of await this.page.locator(".popover", { hasNot: control }).locator(opener).all())
      await other.click();
    for (const menu of await this.page
      .locator(".popover:not(.inline):has(> .panel[hidden])", { has: this.page.locator(".panel").locator(control) })
      .all()) {
      await menu.locator("> button").click();
    }
  }

  /** Types into a field, which may be under More. */
  async fill(name: string, text: string): Promise<void> {
    await this.reveal(this.field(name));
    await this.field(name).fill(text);
  }

  /** Chooses from a drop-down list, which may be under More. */
  async choose(name: string, option: string): Promise<void> {
    await this.reveal(this.field(name));
    await this.field(name).selectOption(option);
  }

  /** The size of the program's WebAssembly memory. */
  memoryBytes(): Promise<number> {
    return this.page.evaluate(async () => {
      const program = await import(document.querySelector("script")!.src.replace("boot.js", "app.js"));
      return (await program.default()).memory.buffer.byteLength;
    });
  }

  async value(name: string): Promise<string> {
    return (await this.readout(name).getAttribute("data-value")) ?? "";
  }

  values(name: string): Promise<string[]> {
    return this.readout(name).evaluateAll((all) => all.map((one) => one.getAttribute("data-value") ?? ""));
  }

  async shows(name: string, value: string | number | bigint): Promise<void> {
    await expect(this.readout(name)).toHaveAttribute("data-value", String(value));
  }

  /** Waits for `current`, given as a list or as labels between spaces. */
  async showsRow(row: string | string[]): Promise<void> {
    await this.shows("current", JSON.stringify(typeof row === "string" ? row.split(" ") : row));
  }

  /** A key of the present address. */
  key(name: string): string | null {
    return new URLSearchParams(new URL(this.page.url()).hash.split("?")[1]).get(name);
  }

  async download(button = "Download"): Promise<{ name: string; bytes: Buffer }> {
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.press(button)]);
    return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
  }

  /** Waits for a key of the address, which may be half a second behind the page. */
  async hasKey(name: string, value: string | number | bigint | null): Promise<void> {
    await expect.poll(() => this.key(name)).toBe(value === null ? null : String(value));
  }

  /** With no scrolling, the picture, its sentence, any question and the buttons are whole and uncovered. */
  async showsPictureFirst(): Promise<void> {
    await expect.poll(() => this.page.evaluate(layoutFaults), { message: this.page.url() }).toEqual([]);
  }

  /** No axe-core violation at WCAG 2.2 AA, and no sideways scroll. */
  async isAccessible(): Promise<void> {
    const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
    const rules = { "label-content-name-mismatch": { enabled: true } };
    await expectNoViolation(new AxeBuilder({ page: this.page }).options({ rules }).withTags(tags));
    expect(await this.page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
  }

  /** The part of `isAccessible` that a change of theme can break. */
  async hasEnoughContrast(): Promise<void> {
    await expectNoViolation(new AxeBuilder({ page: this.page }).withRules(["color-contrast", "link-in-text-block"]));
  }
}

export const test = base.extend<{ app: App }, { site: string }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await serve("dist", { base: "/a/sub-path/" });
      await use(server.url);
      server.close();
    },
    { scope: "worker" },
  ],
  app: async ({ page, site }, use) => {
    const app = new App(page, site);
    await use(app);
    // A route may still be fetching for a worker that the test did not wait for.
    await page.unrouteAll({ behavior: "ignoreErrors" });
    expect(app.faults).toEqual([]);
  },
});

export { expect };
