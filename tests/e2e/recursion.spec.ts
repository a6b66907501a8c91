import { expect, PHONES, test } from "./app";

const LISTINGS = [
  [{ items: "abc" }, "abc acb bac bca cab cba"],
  [{ items: "abb" }, "abb bab bba"],
  [{ items: "abc", method: "swap" }, "abc acb bac bca cba cab"],
  [{ items: "abc", method: "heap" }, "abc bac cab acb bca cba"],
  [{ items: "abbc", k: 2 }, "ab ac ba bb bc ca cb"],
  [{ items: "abbc", k: 2, pick: "combinations" }, "ab ac bb bc"],
] as const;
for (const [keys, rows] of LISTINGS) {
  test(`#/recursion steps through ${Object.values(keys).join(" ")}`, async ({ app, page }) => {
    await app.open("recursion", keys);
    await app.shows("total", rows.split(" ").length);
    for (const [rank, row] of rows.split(" ").entries()) {
      while ((await app.value("rank")) !== String(rank)) await page.keyboard.press("ArrowRight");
      await app.showsRow([...row]);
    }
  });
}

test("undoing, choosing and going down are steps, in the code and on the stack", async ({ app, page }) => {
  await app.open("recursion", { items: "abc", code: "python", step: 1 });
  for (const [row, words, line, frames] of [
    ["a", "b leaves place 1", "path.pop()", 2],
    ["ac", "Choose c for place 1", "path.append", 2],
    ["ac", "Go down", "yield from extend()", 3],
  ] as const) {
    await app.press("Step forward");
    await app.showsRow([...row]);
    await expect(app.narration).toContainText(words);
    await expect(app.readout("code").locator("[aria-current]")).toContainText(line);
    await expect(page.locator(".stack .frame")).toHaveCount(frames);
  }
  await app.shows("work", "5 0");
  await app.press("Step back", 2);
  await app.showsRow(["a"]);
});

test("the first descent can be stepped through, and leaps stop at outputs", async ({ app, page }) => {
  await app.open("recursion", { items: "abc", rank: 1 });
  await app.press("Previous permutation");
  await app.showsRow([..."abc"]);
  await app.press("Previous permutation");
  await app.hasKey("step", -7);
  await app.shows("work", "1 0");
  await expect(page.locator(".recent-outputs [role=option]")).toHaveCount(0);
  await app.press("Step forward");
  await app.showsRow(["a"]);
  await app.press("Next permutation");
  await app.showsRow([..."abc"]);
  await app.shows("rank", 0);
});

test("the program runs on the items and the k that were typed", async ({ app }) => {
  await app.open("recursion", { items: "WXYZ", k: 3, code: "python" });
  expect(await app.value("code")).toContain('arrangements(["W", "X", "Y", "Z"], 3)');
});

test("a click on a node goes there", async ({ app, page }) => {
  await app.open("recursion", { items: "abb" });
  await page.locator(".node.omitted").first().click();
  await expect(app.narration).toContainText("skip it");
  await app.open("recursion", { items: "abc" });
  await expect(page.locator(".node")).toHaveCount(16);
  await page.locator(".node").last().click();
  await app.shows("rank", 5);
  await app.showsRow([..."cba"]);
  await expect(page.locator(".outputs .cell")).toHaveCount(18);
});

test("a screen reader and a keyboard can walk the tree", async ({ app, page }) => {
  await app.open("recursion", { items: "abc" });
  const focused = page.locator(":focus");
  await expect(page.getByRole("tree").getByRole("treeitem", { level: 2 })).toHaveCount(3);
  await app.readout("picture").focus();
  for (const [key, name] of [
    ["Tab", "c, running, output: a b c"],
    ["ArrowLeft", "b, on the path"],
    ["ArrowLeft", "a, on the path"],
    ["End", "a, not reached"],
    ["Home", "The first call, on the path"],
    ["ArrowRight", "a, on the path"],
    ["End", "a, not reached"],
    ["Enter", "a, running, output: c b a"],
    ["ArrowUp", "b, on the path"],
  ]) {
    await page.keyboard.press(key);
    await expect(focused).toHaveAccessibleName(name);
  }
  await app.shows("rank", 5);
  await page.keyboard.press("Tab");
  await expect(focused).not.toHaveRole("treeitem");
  await page.getByRole("treeitem").first().click();
  await page.keyboard.press("ArrowRight");
  await app.showsRow(["a"]);
  await app.isAccessible();
});

test("a folded tree works the rank out, also at 200 items", async ({ app, page }) => {
  await app.open("recursion", { items: "abcdef", rank: 400 });
  await expect(page.locator(".working text")).toHaveText([
    /left/,
    "360",
    "+ 24",
    "+ 12",
    "+ 4",
    "+ 0",
    "+ 0",
    "rank 400",
  ]);
  for (const method of ["choose", "swap", "heap"]) {
    await app.open("recursion", { items: "1..200", method, rank: 10n ** 300n });
    await app.press("Previous permutation");
    await app.shows("rank", 10n ** 300n - 1n);
    await app.press("Step forward");
    await expect(app.narration).toContainText("returns");
  }
});

test("predict shows nothing that lies ahead, and hints after a wrong answer", async ({ app, page }) => {
  await app.open("recursion", { items: "abc", rank: 1, predict: 1 });
  await expect(page.locator(".node")).toHaveCount(6);
  await app.press("Place 2");
  await expect(page.getByText("The call for place 2 has nothing left to try.")).toBeVisible();
  await app.press("Place 1");
  await app.hasKey("step", 1);
});

test("a rule cuts a branch and is named, counted and in the program", async ({ app, page }) => {
  await app.open("recursion", { items: "1234", rules: "deranged", code: "python" });
  await app.shows("total", 9);
  await app.showsRow([..."2143"]);
  await app.shows("cut-calls", 31);
  await app.shows("filter-calls", 65);
  await page.getByRole("treeitem", { name: "1, left out (deranged)" }).click();
  await expect(app.narration).toContainText("the rule “deranged” cannot hold");
  await expect(app.readout("code").locator("[aria-current]")).toContainText("if not allowed(");
  await app.isAccessible();
  await app.open("recursion", { items: "abc", rules: "first: a\nfirst: b" });
  await app.shows("total", 0);
  await expect(app.alert).toHaveCount(0);
  await expect(app.narration).toContainText("Nothing obeys all the rules.");
  await app.press("Step back");
  await app.hasKey("step", -1);
  await app.field("Items").fill("ac");
  await expect(app.alert).toContainText("not one of the items");
});

test("k, pick and the method are checked", async ({ app, page }) => {
  await app.open("recursion", { items: "MISSISSIPPI" });
  await app.fill("k", "4");
  await app.shows("total", 176);
  await app.choose("Pick", "combinations");
  await app.shows("total", 21);
  await app.fill("k", "12");
  await expect(app.alert).toContainText("from 0 to 11");
  await app.fill("k", "0");
  await app.shows("current", "[]");
  await app.choose("Method", "heap");
  await expect(app.alert).toContainText("all differ");
  await page.getByText("Use the lexicographic order").click();
  await app.shows("total", 34650);
  await app.isAccessible();
});

for (const phone of PHONES) {
  test(`the tree, its outputs and a question fit ${phone.width} × ${phone.height}`, async ({ app, page }) => {
    await page.setViewportSize(phone);
    await app.open("recursion", { items: "abcd", predict: 1 });
    await app.showsPictureFirst();
    await expect(page.locator(".outputs")).toBeVisible();
  });
}
