import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { type App, expect, PHONES, test } from "./app";
import { testWalls } from "./walls";

const sample = (name: string) => ({
  task: name.split("-")[0],
  lang: name.endsWith(".py") ? "python" : "javascript",
  source: readFileSync(`tests/programs/${name}`, "utf8"),
});

/** Python takes some seconds to start. */
async function run(app: App, verdict: string): Promise<void> {
  await app.press("Run");
  await expect(app.readout("status")).toHaveAttribute("data-value", "done", { timeout: 80_000 });
  await app.shows("verdict", verdict);
}

const editor = (app: App) => app.page.getByRole("textbox", { name: "Program" });
const litLine = (app: App) => app.page.locator(".editor [aria-current]");

test("a wrong program gets its input, rows and cause, and plays to its first wrong output", async ({ app }) => {
  const requests: string[] = [];
  app.page.on("request", (request) => requests.push(request.url()));
  await app.open("program", sample("all-wrong-no-swap-back.js"));
  await expect(editor(app)).toContainText("function fill(k)");
  expect(app.page.workers()).toEqual([]);
  await run(app, "wrong");
  await app.shows("case", "[1,2,3]");
  await expect(app.readout("missing").locator(".chips")).toHaveText(["213", "231"]);
  await expect(app.readout("repeated").locator(".chips")).toHaveText(["123", "132"]);
  await expect(app.page.locator(".cause")).toContainText("The array was not restored.");
  await app.press("First wrong output");
  await expect(app.narration).toHaveText("Line 4 gives [1, 2, 3], which was given before.");
  await expect(litLine(app)).toContainText("found.push");
  for (const part of [litLine(app), app.readout("picture"), app.narration, app.button("Step back")])
    await expect(part).toBeInViewport({ ratio: 0.9 });
  await app.isAccessible();
  await app.press("Step back", 3);
  await expect(app.narration).toHaveText("Line 7 calls fill.");
  await expect(litLine(app)).toContainText("fill(k + 1)");
  expect(requests.filter((url) => url.includes("extras/python"))).toEqual([]);
  await app.page.setViewportSize(PHONES[0]);
  await app.isAccessible();
});

test("Python is checked, and goes on after each limit", async ({ app }) => {
  test.slow();
  await app.open("program", sample("next-wrong-strict.py"));
  await run(app, "wrong");
  await app.shows("case", "[1,2,1]");
  // Running out of memory ends Python, which then starts again from the copy that was kept.
  await app.page.route("**/extras/python*", (route) => route.abort());
  for (const [body, verdict, words] of [
    ["while True: print('<b>' * 99)", "timeout", "2,000,000 characters"],
    ["return step(a)", "error", "1,000 calls"],
    ["return [0] * 10**8", "error", "256 MB"],
    ["while True: pass", "timeout", "3 seconds"],
  ]) {
    await editor(app).fill(`def step(a):\n    ${body}`);
    await app.shows("status", "idle");
    await run(app, verdict);
    await expect(app.page.locator(".findings")).toContainText(words);
    await expect(litLine(app)).toContainText(body);
    await expect(app.page.locator(".printed b")).toHaveCount(0);
  }
});

test("JavaScript ends at each limit, and Stop ends it sooner", async ({ app }) => {
  for (const [body, verdict, words] of [
    ["for (;;) try { console.log(a); } catch {}", "timeout", /too much output|3 seconds/],
    ["for (const all = []; ; ) all.push(new Array(1e6).fill(0));", "error", /too much memory/],
    ["for (;;) a = [...a, ...a];", "error", /too much memory/],
    ["return new Float64Array(1e9);", "error", /too much memory/],
    ["return a.(1);", "error", /Error in line 2.*SyntaxError/],
  ] as const) {
    await app.open("program", { lang: "javascript", call: "f(items)", source: `function f(a) {\n  ${body}\n}` });
    await expect(editor(app)).toContainText(body);
    await run(app, verdict);
    await expect(app.page.locator(".findings")).toContainText(words);
  }
  await editor(app).fill("const f = (a) => /(a+)+$/.test('a'.repeat(99) + '!');");
  await app.press("Run");
  await expect.poll(() => app.page.workers().length).toBe(1);
  await app.press("Stop");
  await app.shows("status", "stopped");
  await expect.poll(() => app.page.workers().length).toBe(0);
});

test("a pasted program sets the language, and outlasts a reload and a closed tab", async ({ app }) => {
  const { source } = sample("shuffle-wrong-comparator.js");
  await app.open("program", { task: "shuffle" });
  await editor(app).fill(source);
  await app.hasKey("lang", "javascript");
  await app.page.reload();
  await expect(editor(app)).toHaveText(source);
  await app.page.goto("about:blank");
  await app.open("program");
  await expect(editor(app)).toHaveText(source);
  await run(app, "wrong");
  await expect(app.readout("histogram").locator(".cell")).toHaveCount(18);
});

test("a code panel opens its program in the editor", async ({ app }) => {
  await app.open("classic", { order: "heap", code: "javascript" });
  await app.page.getByRole("link", { name: "Edit and run" }).click();
  await expect(editor(app)).toContainText("function* permutations(items)");
  await run(app, "right");
  await expect(app.page.locator(".findings")).toContainText("in this order: Heap");
});

test("a site without Python, the editor and the parser says so, and still checks JavaScript", async ({ app }) => {
  app.expectFaults(/404/);
  await app.page.route("**/extras/*", (route) => route.fulfill({ status: 404 }));
  await app.open("program");
  await app.press("Run");
  await expect(app.alert).toContainText("does not include Python");
  await editor(app).fill(sample("all-right-copies.js").source);
  await run(app, "right");
  await expect(app.page.locator(".findings")).toContainText("in this order");
});

test.describe(() => {
  let page: Page;
  test.beforeEach(({ page: opened }) => void (page = opened));
  testWalls("Chromium", {
    visit: async (url) => (await page.goto("about:blank"), page.goto(url)),
    evaluate: (expression) => page.evaluate(expression),
    click: (xpath) => page.locator(`xpath=${xpath}`).click(),
  });
});
