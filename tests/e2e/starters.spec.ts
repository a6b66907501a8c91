import { PHONES, expect, test } from "./app";

test("fills the columns of Figure 4, and grows the tree between starters", async ({ app, page }) => {
  await app.open("starters", { n: 4 });
  for (const [rank, row] of "1234 4321 2134 4312 2314 4132 2341 1432 1324 4231".split(" ").entries()) {
    while ((await app.value("rank")) !== String(rank)) await page.keyboard.press("ArrowRight");
    await app.showsRow([...row]);
  }
  await expect(page.getByText("Coverage: 10 of 24 hit, 0 twice")).toBeVisible();
  await expect(page.locator(".tree .made")).toHaveCount(3);
});

test("changing the method keeps the place", async ({ app }) => {
  await app.open("starters", { n: 4, rank: 8 });
  await app.showsRow("1 3 2 4");
  await app.press("PERMUT1");
  await app.showsRow("1 3 4 2");
  await app.shows("rank", 8);
});

test("finds the starter of a typed row, and goes where a click says", async ({ app, page }) => {
  await app.open("starters", { n: 5 });
  await app.fill("Which starter makes this?", "3 1 5 2 4");
  await app.press("Find");
  await app.shows("seat", "10 4 B");
  await app.fill("Which starter makes this?", "31522");
  await app.press("Find");
  await expect(app.alert).toContainText("“2”");
  await page.locator(".tree .entry", { hasText: "Starter 12" }).click();
  await app.showsRow("1 4 5 3 2");
  await page.locator(".columns .entry", { hasText: "row 2, column B" }).click();
  await app.shows("seat", "12 2 B");
});

test("stage one alone stops at each starter of Figure 3", async ({ app, page }) => {
  await app.open("starters", { n: 5, stage: 1 });
  const rows = new Set<string>();
  for (let step = 0; step < 25; step++) {
    rows.add(JSON.parse(await app.value("current")).join(""));
    await page.keyboard.press("ArrowRight");
  }
  expect([...rows].join(" ")).toBe("12345 13245 13425 13452 12435 14235 14325 14352 12453 14253 14523 14532");
});

test("works from one item to 64", async ({ app, page }) => {
  for (const [n, total] of [
    [1, 1],
    [2, 2],
    [3, 6],
  ]) {
    await app.open("starters", { n, speed: 256, play: 1 });
    await expect(page.getByText(`Coverage: ${total} of ${total} hit`)).toBeVisible();
  }
  await app.open("starters", { n: 10, rank: 1_000_000 });
  await app.showsRow("1 8 4 6 3 9 2 5 10 7");
  await app.open("starters", { n: 64, method: "permut1", rank: 128n * 63n * 62n - 1n });
  await app.press("Step forward", 4);
  await app.shows("rank", 128n * 63n * 62n);
});

test("opens with every row in pale colours, and hides them while it asks", async ({ app, page }) => {
  await app.open("starters");
  await expect(page.locator(".upcoming")).toHaveCount(13 + 9);
  await app.isAccessible();
  await app.open("starters", { predict: 1 });
  await expect(app.readout("question")).toBeVisible();
  await expect(page.locator(".upcoming, .equivalent")).toHaveCount(0);
});

test("takes the user's own items, and starts as they were typed", async ({ app, page }) => {
  await app.open("starters", { items: "Bob,Alice,Carol,Dan" });
  await app.shows("seat", "1 2 A");
  await app.press("Step forward", 3);
  await expect(app.narration).toContainText("slide Alice right, past Carol");
  await app.open("starters", { items: "aab" });
  await expect(app.alert).toContainText("all differ");
  await expect(page.getByRole("link", { name: "Use the lexicographic order" })).toBeVisible();
});

test("on a phone, the picture fits for any number of items", async ({ app, page }) => {
  for (const size of PHONES) {
    await page.setViewportSize(size);
    for (const items of ["1..3", "1..5", "1..9", "1..200"]) {
      await app.open("starters", { items, rank: 5 });
      await expect(app.narration).toContainText("row 3 of column B");
      await app.showsPictureFirst();
      const overflow = (box: Element) => box.scrollWidth - box.clientWidth + box.scrollHeight - box.clientHeight;
      await expect.poll(() => app.readout("picture").evaluate(overflow)).toBe(0);
    }
  }
});
