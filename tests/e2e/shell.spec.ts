import { expect, PICTURE_VIEWS, test, VIEWS } from "./app";

test("the home page moves, and leads to every view", async ({ app, page }) => {
  await app.open("");
  const first = await app.narration.textContent();
  await expect(app.narration).not.toHaveText(first!);
  for (const view of VIEWS) await expect(page.locator(`header a[href="#/${view}"]`)).toHaveCount(1);
  for (const picture of await page.locator("a.card img").all()) {
    await picture.scrollIntoViewIfNeeded();
    await expect(picture).toHaveJSProperty("naturalWidth", 480);
  }
  await expect(page.locator("a.card img")).toHaveCount(6);
  await page.getByText("Explore").first().click();
  await page.locator("header").getByRole("link", { name: "Compare orders" }).click();
  await expect(page).toHaveTitle("Compare orders · Permutarium");
  await app.open("nowhere");
  await expect(app.alert).toContainText("no view called “nowhere”");
});

test("the home page permutes a name, and hands it on", async ({ app, page }) => {
  await app.open("");
  await app.field("Type your name").fill("Anna-B");
  await app.shows("total", 30);
  await app.shows("rank", 10);
  await page.getByRole("link", { name: "Step through it" }).click();
  await app.showsRow([..."ANNAB"]);
});

test("the theme is remembered, and ? shows the keys", async ({ app, page }) => {
  await app.open("next");
  await app.press("Switch theme");
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(17, 21, 29)");
  await expect(app.button("Play")).toBeVisible();
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Keys" })).toContainText("play or pause");
  await app.isAccessible();
});

test("says so when WebAssembly is missing", async ({ app, page }) => {
  await page.addInitScript("delete window.WebAssembly");
  await page.goto(app.site);
  await expect(app.alert).toContainText("needs WebAssembly");
});

for (const [file, says] of [
  ["app_bg.wasm", "could not load"],
  ["split_race.wasm", "could not be loaded"],
]) {
  test(`says so when ${file} does not arrive`, async ({ app, page }) => {
    await page.route(`**/${file}`, (route) => route.abort());
    app.expectFaults(/Failed to (load|fetch)/);
    await page.goto(`${app.site}#/race`);
    await expect(app.alert).toContainText(says);
  });
}

test("says so when the program panics", async ({ app, page }) => {
  await app.open("next");
  app.expectFaults(/./);
  // The program cannot draw a picture without this, and panics.
  await page.evaluate(() => {
    document.createElementNS = () => {
      throw new Error("refused");
    };
  });
  await page.keyboard.press("ArrowRight");
  await expect(app.alert).toContainText(/reload the page.*panicked.*refused/s);
});

const STEP_BUTTONS = ["Play", "Step forward", "Step back", "Next permutation", "Previous permutation"];
const RUN_BUTTONS = ["Run", "Stop"];
/** For each view, the buttons, readouts and fields that docs/links.md promises. */
const PROMISED: Record<string, [string[], string, string]> = {
  next: [STEP_BUTTONS, "current rank total work code", "Items"],
  recursion: [STEP_BUTTONS, "current rank total code", "Items"],
  classic: [STEP_BUTTONS, "current rank total work code", "Items"],
  shuffle: [[...STEP_BUTTONS.slice(0, 3), ...RUN_BUTTONS], "current ways status code", "Items"],
  successor: [STEP_BUTTONS, "current rank total code", "Items"],
  starters: [STEP_BUTTONS, "current rank total seat code", "Items"],
  genper: [STEP_BUTTONS, "tick code", "Items"],
  list: [["Download"], "current rank total", "Items"],
  compare: [STEP_BUTTONS, "rank total", "Items"],
  numbers: [[], "total status", "Items"],
  parallel: [[...STEP_BUTTONS, ...RUN_BUTTONS], "total generated digest status tick", "Items"],
  race: [RUN_BUTTONS, "status", ""],
  schedule: [RUN_BUTTONS, "total status", "Import tasks"],
  queens: [[...STEP_BUTTONS, ...RUN_BUTTONS], "current rank total solutions status code", ""],
  tour: [[...STEP_BUTTONS, ...RUN_BUTTONS], "current total best status code", "Import cities"],
  practice: [["Check"], "question score", "Answer"],
};

test("each promised name picks out exactly one thing in its view", async ({ app, page }) => {
  for (const [view, [buttons, readouts, field]] of Object.entries(PROMISED)) {
    await app.open(view);
    const names = [...readouts.split(" "), ...(PICTURE_VIEWS.includes(view) ? ["picture", "narration"] : [])];
    const named = [
      ...buttons.map((name) => page.getByRole("button", { name })),
      ...names.map((name) => app.readout(name)),
    ];
    for (const locator of field ? [...named, page.getByLabel(field)] : named) {
      await expect(locator, `${locator} in #/${view}`).toHaveCount(1);
    }
  }
});

for (const [width, height] of [
  [375, 740],
  [1280, 720],
]) {
  for (const view of ["", ...VIEWS]) {
    test(`#/${view} is accessible at ${width} px, light and dark`, async ({ app, page }) => {
      await page.setViewportSize({ width, height });
      await page.emulateMedia({ reducedMotion: "reduce" });
      await app.open(view);
      await expect(
        page.locator("main :is(.foot button, .card, .about)").filter({ visible: true }).first(),
      ).toBeVisible();
      await expect(app.alert).toHaveCount(0);
      await app.isAccessible();
      await page.emulateMedia({ colorScheme: "dark" });
      await app.hasEnoughContrast();
      if (width === 375 || !PICTURE_VIEWS.includes(view)) return;
      const stage = await page.locator(".stage").boundingBox();
      expect(stage!.y + stage!.height).toBeLessThanOrEqual(height);
    });
  }
}
