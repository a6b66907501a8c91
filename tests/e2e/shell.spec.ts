import { expect, test, VIEWS } from "./app";

test("the home page moves, and leads to every view", async ({ app, page }) => {
  await app.open("");
  const first = await app.narration.textContent();
  await expect(app.narration).not.toHaveText(first!);
  for (const view of VIEWS) await expect(page.locator(`main a[href="#/${view}"]`).first()).toBeVisible();
  await page.getByText("Explore").first().click();
  await page.locator("header").getByRole("link", { name: "Compare orders" }).click();
  await expect(page).toHaveTitle("Compare orders · Permutarium");
  await app.open("nowhere");
  await expect(app.alert).toContainText("no view called “nowhere”");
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

for (const [file, says] of [["app_bg.wasm", "could not load"], ["split_compute.wasm", "could not be loaded"]]) {
  test(`says so when ${file} does not arrive`, async ({ app, page }) => {
    await page.route(`**/${file}`, (route) => route.abort());
    await page.goto(`${app.site}#/race`);
    await expect(app.alert).toContainText(says);
    app.faults.length = 0;
  });
}

test("says so when the program panics", async ({ app, page }) => {
  await app.open("next");
  await page.evaluate(() => dispatchEvent(new CustomEvent("permutarium-panic", { detail: "the cause" })));
  await expect(app.alert).toContainText(/reload the page.*the cause/);
});

test("each promised name picks out at most one thing in a view", async ({ app, page }) => {
  const buttons = ["Play", "Pause", "Step forward", "Step back", "Next permutation", "Previous permutation", "Run", "Stop", "Download"];
  const readouts = ["current", "rank", "total", "tick", "generated", "best", "status", "digest"];
  for (const view of VIEWS) {
    await app.open(view);
    const named = [page.getByLabel("Items"), ...buttons.map((name) => page.getByRole("button", { name })), ...readouts.map((name) => app.readout(name))];
    for (const locator of named) expect.soft(await locator.count(), `${locator} in #/${view}`).toBeLessThanOrEqual(1);
  }
});

for (const [width, height] of [[375, 740], [1280, 720], [1920, 1080]]) {
  for (const view of ["", ...VIEWS]) {
    test(`#/${view} is accessible at ${width} px, light and dark`, async ({ app, page }) => {
      await page.setViewportSize({ width, height });
      await page.emulateMedia({ reducedMotion: "reduce" });
      await app.open(view);
      await expect(page.locator("main :is(.foot button, .card)").filter({ visible: true }).first()).toBeVisible();
      await expect(app.alert).toHaveCount(0);
      await app.isAccessible();
      await page.emulateMedia({ colorScheme: "dark" });
      await app.isAccessible();
      if (width === 375 || ["", "lessons"].includes(view)) return;
      const stage = await page.locator(".stage").boundingBox();
      expect(stage!.y + stage!.height).toBeLessThanOrEqual(height);
    });
  }
}
