// Predict's score, the keys, copied programs and Present, in the views that share them.
import { expect, test } from "./app";

test("a move scores once, whatever the language, and not after it was seen", async ({ app, page }) => {
  const answer = async (number: string) => {
    await app.field("Your answer").fill(number);
    await app.press("Check");
  };
  await app.open("shuffle", { items: "abcd" });
  await app.press("Step forward");
  await app.press("Step back");
  await app.press("Predict");
  await expect(page.locator("[aria-live=polite] [data-testid=question]")).toBeVisible();
  await answer("4");
  await expect(page.locator(".verdict")).toContainText("does not score");
  await app.shows("score", "0/0");
  await app.press("Step forward");
  await answer("3");
  await app.shows("score", "1/1");
  await app.press("Step back");
  await app.field("Language").selectOption("python");
  await answer("3");
  await app.hasKey("step", 3);
  await app.shows("score", "1/1");
});

test("the way to the next question ends at the end of the listing", async ({ app, page }) => {
  await app.open("classic", { n: 2, order: "heap", rank: 1, step: 1, predict: 1 });
  await app.press("On to the next question");
  await expect(page.getByText("That was the last move.")).toBeVisible();
  await app.shows("rank", 1);
  await app.open("genper", { predict: 1 });
  await expect(app.narration).not.toContainText("Play");
});

test("Space plays after a click on Step, and presses a button that Tab reached", async ({ app, page }) => {
  await app.openFrozen("next");
  await app.press("Step forward");
  await page.keyboard.press("Space");
  await expect(app.button("Pause")).toBeVisible();
  await page.keyboard.press("Space");
  await app.hasKey("step", 1);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("Space");
  await app.hasKey("step", 2);
  await expect(app.button("Play")).toBeVisible();
});

test("every view's program runs on the items that were typed", async ({ app }) => {
  for (const view of ["next", "recursion", "classic", "shuffle", "successor", "starters", "genper"]) {
    await app.open(view, { items: "wxyz", code: "python" });
    await expect(app.readout("code"), view).toHaveAttribute("data-value", /\["w", "x", "y", "z"\]/);
    await expect(app.readout("code").locator(".keyword").first()).toBeAttached();
  }
});

test("Present keeps Go to and the comparison's table, and survives a reload", async ({ app, page }) => {
  await app.open("compare");
  await app.press("Present");
  await page.reload();
  await expect(app.button("Leave")).toBeVisible();
  await expect(app.field("Go to rank")).toBeInViewport();
  await expect(page.locator(".figures table")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(app.button("Present")).toBeVisible();
  await page.reload();
  await expect(app.button("Present")).toBeVisible();
});

test("nothing is saved from an input that is in error", async ({ app, page }) => {
  const links = {
    list: { rank: "x" },
    genper: { tick: "x" },
    race: { n: 99 },
    numbers: { base: "x" },
    schedule: { tasks: "x" },
  };
  for (const [view, keys] of Object.entries(links)) {
    await app.open(view, keys);
    await expect(app.alert).toBeVisible();
    await expect(page.getByRole("button", { name: "Download", exact: true, includeHidden: true }), view).toBeDisabled();
  }
  await app.open("shuffle", { seed: "x" });
  await app.press("Save");
  await expect(app.button("Save as GIF")).toBeDisabled();
});

test("a double click on Download saves one file", async ({ app, page }) => {
  for (const view of ["list", "genper", "numbers"]) {
    await app.open(view);
    const files: string[] = [];
    page.removeAllListeners("download").on("download", (file) => files.push(file.suggestedFilename()));
    await app.button("Download").dblclick();
    await expect.poll(() => files.length, { message: view }).toBeGreaterThan(0);
    await app.button("Download").hover();
    expect(files, view).toHaveLength(1);
  }
});

test("a phone on its side has the comparison's table beside the picture", async ({ app, page }) => {
  await page.setViewportSize({ width: 740, height: 360 });
  await app.open("compare");
  await expect(page.locator(".figures table")).toBeInViewport({ ratio: 1 });
  await app.showsPictureFirst();
});

test("in print, no part of the notation panel covers another", async ({ app, page }) => {
  await app.open("list", { items: "abcd", rank: 9 });
  await page.getByText("This permutation in every notation").click();
  await expect(page.locator(".notation .picture > svg")).toHaveCount(2);
  await page.emulateMedia({ media: "print" });
  const parts = page.locator(".notation :is(.picture > svg, .meaning p, .value)");
  const boxes = await parts.evaluateAll((all) => all.map((part) => part.getBoundingClientRect().toJSON() as DOMRect));
  expect(boxes.length).toBeGreaterThan(8);
  expect(boxes.filter((box, index) => index > 0 && box.top < boxes[index - 1].bottom - 1)).toEqual([]);
});
