import { expect, PHONES, PICTURE_VIEWS, STEPPING_VIEWS, test } from "./app";

for (const size of PHONES) {
  test.describe(`at ${size.width} × ${size.height}`, () => {
    test.use({ viewport: size, hasTouch: true });

    for (const view of PICTURE_VIEWS) {
      test(`#/${view} opens on its picture, and so do its questions`, async ({ app, page }) => {
        await app.open(view);
        await app.showsPictureFirst();
        if (!STEPPING_VIEWS.includes(view)) return;
        await app.open(view, { predict: 1 });
        for (let step = 0; step < 10; step++) {
          await expect(page.locator(".quiz")).toBeVisible();
          await app.showsPictureFirst();
          await page.keyboard.press("ArrowRight");
        }
      });
    }

    test("the code and the settings are one tap away", async ({ app, page }) => {
      await app.open("next", { step: 9 });
      await expect(app.button("Code")).toHaveAttribute("aria-pressed", String(size.width > size.height));
      if (size.width < size.height) await app.press("Code");
      await expect(page.locator(".code [aria-current]")).toBeInViewport({ ratio: 0.9 });
      await app.showsPictureFirst();
      await expect(app.field("Items")).toBeVisible({ visible: size.width < size.height });
      await app.press("Settings");
      await app.field("Items").fill("abc");
      await app.showsRow([..."abc"]);
    });

    test("an error is in sight while its field is typed in", async ({ app }) => {
      await app.open("list");
      await app.press("Settings");
      await app.field("How many to choose, k").fill("7");
      await expect(app.alert).toBeInViewport({ ratio: 0.9 });
    });

    test("an alert leaves the step buttons in sight", async ({ app }) => {
      await app.open("next", { rank: 9999 });
      for (const part of [app.alert, app.button("Step forward")]) await expect(part).toBeInViewport({ ratio: 0.9 });
    });

    test("a practice question and its buttons are in sight together", async ({ app }) => {
      for (const topic of ["next", "count", "orders", "genper", "split"]) {
        await app.open("practice", { topic, level: 3 });
        for (const part of [app.readout("question"), app.field("Answer"), app.button("Check")]) {
          await expect(part).toBeInViewport({ ratio: 1 });
        }
      }
    });
  });
}
