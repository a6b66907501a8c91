import { PHONES, expect, test, type App } from "./app";

/** Pastes `text` into a field through the real clipboard. */
async function paste(app: App, field: string, text: string): Promise<void> {
  await app.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await app.reveal(app.field(field));
  await app.field(field).selectText();
  await app.field(field).press("ControlOrMeta+v");
}

const doubt = (app: App) => app.readout("doubt");
const acceptDoubt = (app: App) => doubt(app).getByRole("button").first().click();

test("an ellipsis and a list from code are read as meant, with no doubt", async ({ app }) => {
  await app.open("next", { items: "1,2,...,6" });
  await app.shows("total", 720);
  await app.field("Items").fill("nums = [3, 1, 2];");
  await app.shows("rank", 4);
  await expect(doubt(app)).toHaveCount(0);
  await app.field("Items").fill("1, 2, ..., n");
  await expect(app.alert).toContainText("The value of “n” is missing");
  await app.showsRow("3 1 2");
});

test("one press rewrites the field into the other reading", async ({ app }) => {
  await app.open("next", { items: "1-6", rank: 2 });
  await app.shows("total", 6);
  await app.isAccessible();
  await app.press("Read as 1..6");
  await expect(app.field("Items")).toHaveValue("1..6");
  await app.showsRow("1 2 3 4 5 6");
  await expect(doubt(app)).toHaveCount(0);

  await app.field("Items").fill("(1 3)(2 4)");
  await acceptDoubt(app);
  await app.showsRow("3 4 1 2");
});

test("a dismissed doubt changes nothing, and the next one is shown", async ({ app }) => {
  await app.open("next", { items: "a-e" });
  await app.press("Dismiss");
  await expect(doubt(app)).toHaveCount(0);
  await app.showsRow("a - e");
  await app.field("Items").fill("a-f");
  await expect(doubt(app)).toBeVisible();
});

test("the order is shown, and can be chosen", async ({ app }) => {
  await app.open("next", { items: "Jan Feb Mar" });
  await expect(app.readout("item-order")).toHaveText("Feb<Jan<Mar");
  await app.shows("rank", 2);
  await app.press("Keep the order as typed");
  await app.hasKey("sort", "typed");
  await expect(app.readout("item-order")).toHaveText("Jan<Feb<Mar");
  await app.shows("rank", 0);

  await app.field("Items").fill("x10 x2 x1");
  await app.choose("Sort", "natural");
  await expect(app.readout("item-order")).toHaveText("x1<x2<x10");
  await app.shows("rank", 5);

  await app.press("BANANA");
  await app.hasKey("sort", null);
  await expect(app.readout("item-order")).toHaveText("A×3<B<N×2");
});

test("Enter separates items, and alone it changes nothing", async ({ app, page }) => {
  await app.open("next", { items: "" });
  await expect(page.getByText("Type some items")).toBeVisible();
  await app.field("Items").pressSequentially("10\n20\n30");
  await expect(app.field("Items")).toHaveValue("10, 20, 30");
  await app.showsRow("10 20 30");
  await app.field("Items").fill("cab");
  await app.field("Items").press("Enter");
  await app.hasKey("items", "cab\t");
  await app.showsRow("c a b");
});

test("pasted cells are one item each, and the paste can be undone", async ({ app }) => {
  await app.open("next", { items: "abc" });
  await paste(app, "Items", "1,200\r\n950\r\n");
  await app.showsRow(["1,200", "950"]);
  await app.field("Items").press("ControlOrMeta+z");
  await app.showsRow("a b c");
});

test("right-to-left labels are shown from the smallest on the left", async ({ app }) => {
  await app.open("next", { items: "אגב" });
  const chips = app.readout("item-order").locator("span");
  await expect(chips).toHaveText(["א", "ב", "ג"]);
  const lefts = await chips.evaluateAll((all) => all.map((chip) => chip.getBoundingClientRect().left));
  expect(lefts).toEqual([...lefts].sort((a, b) => a - b));
});

test("the settings stay on one line for ordinary items", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  for (const items of ["abbc", "MISSISSIPPI", "1..12", "1..200", "Zoë, Christopher, Christina, Alice"]) {
    await app.open("next", { items });
    await expect(app.field("Items")).toHaveValue(items);
    await expect.poll(async () => (await page.locator(".controls").boundingBox())?.height, items).toBeLessThan(60);
  }
});

for (const size of PHONES) {
  test(`a doubt shows while the settings are folded, at ${size.width} × ${size.height}`, async ({ app, page }) => {
    await page.setViewportSize(size);
    await app.open("next", { items: "1-6" });
    await expect(app.button("Settings")).toHaveAttribute("aria-expanded", "false");
    await expect(doubt(app)).toBeInViewport({ ratio: 1 });
    await app.showsPictureFirst();
    await acceptDoubt(app);
    await app.shows("total", 720);
    await app.showsPictureFirst();
  });
}

test("items and their order follow the user to the next view", async ({ app, page }) => {
  await page.setViewportSize(PHONES[0]);
  await app.open("next", { items: "Jan Feb Mar", sort: "typed", rank: 3 });
  await app.press("Menu");
  await page.getByRole("dialog").locator('a[href^="#/shuffle"]').click();
  await expect(page.locator("main")).toHaveAttribute("data-view", "shuffle");
  await expect(app.field("Items")).toHaveValue("Jan Feb Mar");
  await expect(app.readout("item-order")).toHaveText("Jan<Feb<Mar");
  await app.hasKey("rank", null);
});

test("an arrangement may be pasted as cells, or typed in another notation", async ({ app }) => {
  await app.open("list", { items: '"1,200", 950, 7', sort: "natural" });
  const find = app.field("Find an arrangement");
  await paste(app, "Find an arrangement", "1,200\r\n950\r\n7\r\n");
  await find.press("Enter");
  await app.shows("rank", 5);
  await find.fill("950\n7\n1,200");
  await find.press("Enter");
  await app.shows("rank", 2);
  await find.fill("7 | 8");
  await find.press("Enter");
  await expect(app.alert).toContainText("is not one of the items");
});
