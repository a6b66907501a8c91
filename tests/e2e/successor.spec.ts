import { PHONES, expect, test } from "./app";

test("the heads count the tail, and the bins write it anew", async ({ app, page }) => {
  await app.open("successor", { items: "13542" });
  await app.shows("rank", 11);
  await app.shows("total", 120);
  await app.press("Step forward", 7);
  await expect(app.narration).toContainText("3 drops in too");
  await expect(page.locator(".bin text:last-child")).toHaveText(["0", "1", "1", "1", "1"]);
  await app.press("Step forward", 5);
  await expect(app.narration).toContainText("this is the next permutation");
  await app.showsRow("1 4 2 3 5");
  await app.shows("work", "3 0");
  await app.press("Step forward");
  await app.shows("rank", 12);
  await app.press("Step back", 13);
  await app.showsRow("1 3 5 4 2");
});

test("a gap in the alphabet is crossed, and the printed fault is told", async ({ app, page }) => {
  await app.open("successor", { items: "03", step: 4 });
  await expect(app.narration).toContainText("from 1 to 2 are empty");
  await app.press("Step forward", 3);
  await app.showsRow("3 0");
  await expect(page.locator(".misprint")).toContainText("writes 2");
  await app.isAccessible();
});

test("one click shows the same permutation by swap and reversal", async ({ app, page }) => {
  await app.open("successor", { items: "BANANA" });
  await app.press("Next permutation", 2);
  await app.shows("rank", 36);
  const row = await app.value("current");
  await page.getByRole("link", { name: "Same permutation, by swap and reversal" }).click();
  await expect(page.locator("main")).toHaveAttribute("data-view", "next");
  await app.shows("current", row);
});

test("one item, equal items and 200 items all reach their last row", async ({ app, page }) => {
  for (const items of ["a", "aaaa", "1..200"]) {
    await app.open("successor", { items });
    await expect(app.field("Items")).toHaveValue(items);
    await page.keyboard.press("End");
    await app.open("successor", { items, rank: await app.value("rank"), step: { a: 1, aaaa: 7 }[items] ?? 399 });
    await expect(app.narration).toContainText("This is the last permutation");
  }
});

test("predicting asks where the heads stop, and explains a wrong answer", async ({ app, page }) => {
  await app.open("successor", { items: "13542", predict: 1 });
  const quiz = page.locator(".quiz");
  await expect(quiz).toContainText("Where will the left head stop?");
  await app.press("1 in place 1");
  await expect(quiz).toContainText("another further right");
  await app.open("successor", { items: "13542", predict: 1, step: 7 });
  await app.press("Bin 5");
  await expect(quiz).toContainText("This would skip permutations");
  await app.isAccessible();
});

test("real code counts places from 0", async ({ app }) => {
  await app.open("successor", { items: "13542", step: 7, code: "python" });
  await expect(app.narration).toContainText("Place 1 needs");
  await expect(app.readout("code").locator("[aria-current]")).toContainText("bins[a[left]] += 1");
});

test("on a phone, every question is in sight with the machine", async ({ app, page }) => {
  for (const size of PHONES) {
    await page.setViewportSize(size);
    for (const step of [0, 10, 11, 14]) {
      await app.open("successor", { predict: 1, step });
      await expect(app.readout("question")).toBeVisible();
      await app.showsPictureFirst();
    }
  }
});
