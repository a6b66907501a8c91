import { expect, test } from "./app";

test("rules are built from the tiles, read back, removed and brought back", async ({ app }) => {
  await app.open("list", { items: "LEADER", rank: 300 });
  await app.press("Rules");
  for (const button of ["A", "E", "Add rule"]) await app.press(button);
  await app.shows("total", 72);
  await app.hasKey("rules", "together: A, E");
  await app.shows("probability", "1/5");
  await expect(app.page.getByRole("list", { name: "The rules" })).toHaveText(
    "All the copies of A and E stand together.",
  );
  await app.isAccessible();
  await app.press("Remove this rule");
  await app.shows("total", 360);
  await app.press("Undo");
  await app.shows("total", 72);
});

test("a bad rule stays as typed, and rules that nothing passes are no error", async ({ app }) => {
  await app.open("list", { items: "abc" });
  await app.press("Rules");
  const field = app.field("Rules, one on each line");
  await field.fill("place 4: a");
  await expect(app.page.getByRole("alert")).toContainText("the last place is 3");
  await expect(field).toHaveValue("place 4: a");
  await field.fill("first: a\nfirst: b");
  await app.shows("total", 0);
  await expect(app.page.getByRole("alert")).toHaveCount(0);
  await field.fill("first: c");
  await app.showsRow("c a b");
});

test("Find marks the broken rule, and a download has only the rows that pass", async ({ app }) => {
  await app.open("list", { items: "1234", rules: "deranged" });
  const find = app.field("Find an arrangement");
  await app.fill("Find an arrangement", "1324");
  await find.press("Enter");
  await expect(app.page.getByRole("alert")).toContainText("It breaks the rule “deranged”");
  await expect(app.page.locator(".fault .marked")).toHaveText(["1", "4"]);
  await find.fill("3412");
  await find.press("Enter");
  await app.shows("rank", 4);
  await expect(app.page.locator(".fault")).toHaveCount(0);
  const { bytes } = await app.download();
  expect(bytes.toString().replaceAll(" ", "").trim().split("\n").join(" ")).toBe(
    "2143 2341 2413 3142 3412 3421 4123 4312 4321",
  );
});

test("necklaces are drawn as rings", async ({ app }) => {
  await app.open("list", { items: "aabbc", shape: "necklace", rank: 3 });
  await app.showsRow("a b b a c");
  await expect(app.page.locator(".necklace")).toHaveCount(4);
});

test("a hard count runs on a worker, which can be stopped, and keeps the link's rank", async ({ app }) => {
  await app.open("list", { items: "1..40", rules: "deranged\nfirst: 2" });
  await app.shows("status", "running");
  await app.press("Stop");
  await app.shows("status", "stopped");
  await app.open("list", { items: "1..20", rules: "deranged\nfirst: 2", rank: 5 });
  await app.shows("total", 895014631192902121n / 19n);
  await app.shows("rank", 5);
});

test("a lesson's task is done by building its rule", async ({ app }) => {
  await app.page.goto(`${app.site}#/lessons?lesson=counting-with-rules&stop=complement`);
  await app.shows("task", "open");
  for (const button of ["Rules", "Not", "a", "b", "Add rule"]) await app.press(button);
  await app.shows("task", "done");
  await app.shows("total", 12);
});
