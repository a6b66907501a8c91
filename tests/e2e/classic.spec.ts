import { expect, PHONES, test } from "./app";

const CLASSICS = {
  heap: "123 213 312 132 231 321",
  sjt: "123 132 312 321 231 213",
  langdon: "123 231 312 213 132 321",
  zaks: "123 213 312 132 231 321",
};
for (const [order, rows] of Object.entries(CLASSICS)) {
  test(`#/classic steps through ${order}`, async ({ app, page }) => {
    await app.open("classic", { n: 3, order });
    for (const [rank, row] of rows.split(" ").entries()) {
      while ((await app.value("rank")) !== String(rank)) await page.keyboard.press("ArrowRight");
      await app.showsRow([...row]);
    }
    await app.fill("n", "65");
    await expect(app.alert).toContainText("1 to 64");
  });
}

test("Zaks reverses a prefix, where Heap swaps", async ({ app }) => {
  await app.open("classic", { order: "zaks", rank: 5, step: 2 });
  await app.press("Step forward");
  await app.showsRow([..."4123"]);
  await expect(app.narration).toContainText("reverse the prefix 3 2 1 4");
  await app.shows("work", "0 2");
  await app.choose("Order", "heap");
  await app.press("Next permutation");
  await app.showsRow([..."4213"]);
  await expect(app.narration).toContainText("reset to 0");
});

test("it takes the user's items, and offers a way out of repeated ones", async ({ app, page }) => {
  await app.open("classic", { order: "sjt", items: "Carol,Alice,Bob" });
  await app.shows("rank", 2);
  await app.press("Step forward");
  await expect(app.narration).toContainText("Carol is at the end");
  await app.field("Items").fill("abb");
  await expect(app.alert).toContainText("all differ");
  await page.getByText("Use the lexicographic order").click();
  await expect(page.locator("main")).toHaveAttribute("data-view", "next");
  await app.showsRow([..."abb"]);
});

test("with real code, places count from 0", async ({ app }) => {
  await app.open("classic", { rank: 1, step: 2, code: "python" });
  await expect(app.narration).toContainText("k is even, so its partner is j = 0");
  await expect(app.readout("code").locator("[aria-current]")).toContainText("j = 0 if k % 2 == 0 else c[k]");
});

test("the picture and its question fit a phone", async ({ app, page }) => {
  for (const phone of PHONES) {
    await page.setViewportSize(phone);
    for (const order of Object.keys(CLASSICS)) {
      await app.open("classic", { order, predict: 1 });
      await app.showsPictureFirst();
    }
  }
});
