import { expect, PICTURE_VIEWS, test } from "./app";

/** Runs in the page. A table of fields counts as one control, and so does a group of tabs. */
function survey() {
  const isInSight = (element: Element) =>
    element.checkVisibility({ visibilityProperty: true }) && element.getBoundingClientRect().top < innerHeight;
  const all = (selector: string) => [...document.querySelectorAll(`main ${selector}`)].filter(isInSight);
  const controls = all(":is(button, a, input, select, textarea, summary, [role=listbox])").filter(
    (control) => !control.closest(".player, .picture"),
  );
  const accent = getComputedStyle(document.querySelector(".related a")!).color;
  const middle = (element: Element) => element.getBoundingClientRect().top + element.getBoundingClientRect().height / 2;
  const heights = all(":is(h1, .preface > .controls > *)").map(middle);
  return {
    controls: [...new Set(controls.map((control) => control.closest("table") ?? control))].map(
      (control) => control.ariaLabel ?? control.textContent,
    ),
    mainActions: all("button").filter((button) => getComputedStyle(button).backgroundColor === accent).length,
    isOneRow: Math.max(...heights) - Math.min(...heights) < 8,
  };
}

for (const view of PICTURE_VIEWS) {
  test(`#/${view} has one row of settings, one main action, few controls, a lesson and practice`, async ({
    app,
    page,
  }) => {
    await app.open(view);
    await app.showsPictureFirst();
    const { controls, ...rest } = await page.evaluate(survey);
    expect(rest).toEqual({ mainActions: 1, isOneRow: true });
    expect(controls.length, controls.join(" | ")).toBeLessThanOrEqual(12);
    const related = (name: string) => page.locator(".related").getByRole("link", { name });
    const practice = await related("Practice").getAttribute("href");
    await related("Lesson").click();
    await expect(page.locator(".lesson")).toBeVisible();
    await page.goto(app.site + practice);
    await expect(app.readout("question")).toBeVisible();
  });
}

test("Sort shows only when it can matter", async ({ app }) => {
  await app.open("next", { items: "abc" });
  await expect(app.field("Sort")).toHaveCount(0);
  await app.field("Items").fill("cab");
  await app.choose("Sort", "typed");
  await app.shows("rank", 0);
});

test("Save holds every way out, and closes on Escape", async ({ app, page }) => {
  await app.open("list");
  await app.press("Save");
  await expect(page.locator(".save .panel button")).toHaveText(["Save as SVG", "Save as PNG", "Save as GIF", "Print"]);
  await page.keyboard.press("Escape");
  await expect(app.button("Print")).toBeHidden();
  await expect(app.button("Save")).toBeFocused();
});

test("a lesson folds the settings away, unless its stop uses them", async ({ app }) => {
  await app.open("next", { lesson: "next-permutation" });
  await expect(app.field("Items")).toBeHidden();
  await app.press("Settings");
  await expect(app.field("Items")).toBeVisible();
  await app.open("numbers", { items: "0012", lesson: "permutation-numbers", stop: "task" });
  await expect(app.field("Items")).toBeVisible();
  await expect(app.button("Settings")).toHaveCount(0);
});

test("a view leads to its paper's corrections on the About page", async ({ app, page }) => {
  await app.open("genper");
  await page.getByRole("link", { name: "Read the corrections" }).click();
  await expect(page.locator("#lin")).toBeInViewport();
});
