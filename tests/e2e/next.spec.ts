import { expect, test } from "./app";

test("steps from a row to the next and back, saying what it does", async ({ app }) => {
  await app.open("next", { items: "1 3 5 4 2" });
  await app.shows("rank", 11);
  await app.shows("total", 120);
  await app.press("Step forward", 3);
  await expect(app.narration).toContainText("3 < 5 is a rise");
  await app.press("Step forward", 4);
  await app.showsRow("1 4 5 3 2");
  await expect(app.page.locator(".code [aria-current]")).toContainText("swap");
  await app.press("Step forward");
  await app.showsRow("1 4 2 3 5");
  await app.shows("work", "6 2");
  await app.press("Step forward");
  await app.shows("rank", 12);
  await app.press("Step back", 2);
  await app.showsRow("1 4 5 3 2");
  await app.hasKey("rank", 11);
  await app.hasKey("step", 7);
  await app.page.reload();
  await app.showsRow("1 4 5 3 2");
});

test("lists abbc as the paper does, and ends with p = 0", async ({ app }) => {
  await app.open("next", { items: "(1*a, 2*b, 1*c)" });
  for (const row of "abbc abcb acbb babc bacb bbac bbca bcab bcba cabb cbab cbba".split(" ")) {
    await app.showsRow([...row]);
    await app.press("Next permutation");
  }
  await app.press("Step forward", 5);
  await expect(app.narration).toContainText("p = 0");
  await app.shows("rank", 11);
});

test("tiles fly between their places", async ({ app, page }) => {
  await app.openFrozen("next", { items: "12", step: 3 });
  const tile = page.locator(".tile", { hasText: "1" });
  await expect(tile).toBeVisible();
  const before = await tile.boundingBox();
  await page.keyboard.press("ArrowRight");
  await page.clock.runFor(500);
  const during = await tile.boundingBox();
  await page.clock.runFor(2000);
  const after = await tile.boundingBox();
  expect(before!.x < during!.x && during!.x < after!.x && during!.y < before!.y).toBe(true);
});

test("follows the keys, the scrubber, the rank field and the neighbouring rows", async ({ app, page }) => {
  await app.open("next", { items: "1..21" });
  await page.keyboard.press("Shift+ArrowRight");
  await app.shows("rank", 1);
  await page.keyboard.press("End");
  await app.shows("rank", 51090942171709439999n);
  await page.keyboard.press("+");
  await expect(app.field("Speed")).toHaveValue("2");
  await page.keyboard.press("Home");
  await app.shows("rank", 0);
  await app.field("Position").fill("5000");
  await app.shows("rank", 25545471085854720000n);
  await app.field("Go to rank").fill(String(2n ** 64n));
  await page.keyboard.press("Enter");
  await app.showsRow("8 13 15 5 4 21 6 10 7 12 1 19 11 17 2 3 9 18 20 14 16");
  await page.locator(".neighbours [aria-selected=true] + [role=option]").click();
  await app.shows("rank", 2n ** 64n + 1n);
});

test("plays to the end without filling the history, and a link pauses it", async ({ app, page }) => {
  await app.open("classic");
  await app.open("next", { items: "1..4", speed: 256 });
  await app.press("Play");
  await app.shows("rank", 23);
  await expect(app.button("Play")).toBeVisible();
  await app.hasKey("rank", 23);
  await page.goBack();
  await expect(page.locator("main")).toHaveAttribute("data-view", "classic");
  await app.open("next", { items: "1..9", speed: 256 });
  await app.press("Play");
  await app.open("next", { items: "1..9", speed: 256, rank: 5 });
  await expect(app.button("Play")).toBeVisible();
  await app.shows("rank", 5);
});

test("a view that is playing can be left, by Back or by a link", async ({ app, page }) => {
  await app.open("list", { items: "BANANA" });
  for (const leave of [() => page.goBack(), () => page.getByRole("link", { name: "Practice", exact: true }).click()]) {
    await app.open("next", { items: "1..9", speed: 256 });
    await app.press("Play");
    await expect(app.readout("rank")).not.toHaveAttribute("data-value", "0");
    await leave();
    await expect(page.locator("main")).toHaveAttribute("data-view", /list|practice/);
    await expect(page).toHaveURL(/#\/(list\?items=BANANA|practice\?topic=next)$/);
  }
});

test("the page's memory stays the same during play", async ({ app, page }) => {
  await app.open("next", { items: "1..12", speed: 256, play: 1 });
  const memoryAfter = async (rank: number) => {
    await expect.poll(async () => Number(await app.value("rank")), { timeout: 60_000 }).toBeGreaterThan(rank);
    return [await app.memoryBytes(), await page.locator(".code *, .neighbours *").count()];
  };
  expect(await memoryAfter(60)).toEqual(await memoryAfter(400));
});

for (const [items, total] of [
  ["x", "1"],
  ["aaaa", "1"],
  ["100*a, 100*b", "90548514656103281165404177077484163874504589675413336841320"],
]) {
  test(`works on ${items}`, async ({ app, page }) => {
    await app.open("next", { items });
    await app.shows("total", total);
    await page.keyboard.press("End");
    await page.keyboard.press("ArrowRight");
    await app.hasKey("step", 1);
    await expect(app.alert).toHaveCount(0);
  });
}

test("bad input names its cause, and keeps the text and the picture", async ({ app, page }) => {
  await app.open("next", { items: "abbc", rank: 3 });
  await app.field("Items").fill("1..99999999999");
  await expect(app.alert).toContainText("200 items");
  await expect(app.field("Items")).toHaveValue("1..99999999999");
  await app.showsRow([..."babc"]);
  await app.field("Items").fill("");
  await expect(page.getByText("Type some items")).toBeVisible();
  await expect(app.alert).toHaveCount(0);
  await app.field("Items").fill("New York\nParis\n<b>");
  await app.showsRow(["New York", "Paris", "<b>"]);
  await app.field("Items").fill("5");
  await app.press("1..5");
  await app.shows("total", 120);
  for (const [key, value] of [
    ["rank", "120"],
    ["rank", "-1"],
    ["step", "99"],
    ["speed", "3"],
    ["loop", "5..2"],
  ]) {
    await app.open("next", { items: "1..5", [key]: value });
    await expect(app.alert).toContainText(key);
    await app.showsRow("1 2 3 4 5");
  }
  await app.open("next", { items: "1..5", unknown: "x" });
  await expect(app.alert).toHaveCount(0);
});

test("real code counts from 0, is copied whole, and is remembered", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("next", { items: "136542", step: 4 });
  await expect(app.narration).toContainText("p = 2");
  await app.field("Language").selectOption("python");
  await expect(app.narration).toContainText("p = 1");
  await expect(page.locator(".place").first()).toHaveText("0");
  await expect(page.locator(".code [aria-current]")).toContainText("while p >= 0");
  await app.press("Copy");
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(await app.value("code"));
  await app.open("classic");
  await expect(app.field("Language")).toHaveValue("python");
  await app.open("next", { code: "verilog" });
  await expect(app.alert).toContainText("code must be one of pseudo, python, javascript, cpp");
});

test("Random goes to a rank, and a term explains itself", async ({ app, page }) => {
  await app.open("next", { items: "1..30" });
  await app.press("Random");
  await expect(app.readout("rank")).toHaveAttribute("data-value", /^\d{20,33}$/);
  await app.narration.getByText("rise", { exact: true }).focus();
  await expect(page.getByRole("tooltip")).toContainText("smaller than its right-hand neighbour");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("tooltip")).toBeHidden();
});
