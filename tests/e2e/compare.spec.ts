import { type App, PHONES, expect, test } from "./app";

async function showsRows(app: App, rows: string[]): Promise<void> {
  await expect.poll(() => app.values("row")).toEqual(rows.map((row) => JSON.stringify([...row])));
}

async function build(app: App, row: string): Promise<void> {
  for (const item of row) await app.page.locator(".quiz").getByRole("button", { name: item, exact: true }).click();
}

test("one player moves every order", async ({ app }) => {
  await app.open("compare", { n: 4, orders: "lex,heap,sjt,langdon" });
  await expect(app.page.locator(".strand")).toHaveCount(16);
  await app.press("Step forward", 2);
  await showsRows(app, ["1324", "3124", "1423", "3412"]);
  await expect(app.narration).toContainText("Lexicographic 3, Heap 2, SJT 2, Langdon 4");
  await app.page.locator(".column").nth(23).click();
  await showsRows(app, ["4321", "2341", "2134", "4321"]);
  await expect.poll(() => app.key("rank")).toBe("23");
  await app.isAccessible();
});

test("play crosses from one page of the weave to the next", async ({ app }) => {
  await app.open("compare", { n: 6, orders: "lex,sjt", rank: 700, speed: 256 });
  await app.press("Play");
  await app.shows("rank", 719);
  await showsRows(app, ["654321", "213456"]);
  await app.open("compare", { n: 6, orders: "lex,sjt", rank: 60 });
  await expect(app.page.locator(".axis text").first()).toHaveText("0");
  await app.press("Step forward");
  await expect(app.page.locator(".axis text").first()).toHaveText("60");
});

test("the table gives the mean, the worst and the adjacent swaps", async ({ app }) => {
  await app.open("compare", { n: 4, orders: "lex,heap,sjt" });
  await expect.poll(() => app.values("figures")).toEqual(["2.52 4 12", "2.00 2 13", "2.00 2 23"]);
  await expect(app.readout("figures")).toContainText(["No, only 12 of 23", "No, only 13 of 23", "Yes, every step"]);
});

test("64 items get exact figures and far ranks", async ({ app }) => {
  let steps = 1n;
  for (let k = 2n; k <= 64n; k++) steps *= k;
  steps -= 1n;
  await app.open("compare", { n: 64, orders: "sjt,genper", rank: steps });
  await expect.poll(() => app.values("figures")).toEqual([`2.00 2 ${steps}`, expect.stringMatching(/ 64 0$/)]);
  await expect(app.page.locator(".strand")).toHaveCount(128);
});

test("only Steinhaus–Johnson–Trotter keeps to the permutohedron's edges", async ({ app }) => {
  await app.open("compare", { n: 4, orders: "lex,heap,sjt,langdon" });
  await expect.poll(() => app.values("edges")).toEqual(["12 11", "13 10", "23 0", "0 23"]);
  await expect(app.page.locator(".solid .edge")).toHaveCount(4 * 36);
  const edge = app.page.locator(".solid .edge").first();
  const before = (await edge.getAttribute("d")) ?? "";
  await app.fill("Turn", "60");
  await expect(edge).not.toHaveAttribute("d", before);

  await app.press("One fewer");
  await expect(app.page.locator(".solid .edge")).toHaveCount(4 * 6);
  await app.choose("Show", "paths");
  await expect(app.page.locator(".strand")).toHaveCount(0);
  await app.readout("edges").nth(2).getByText("321").click();
  await app.shows("rank", 3);

  await app.fill("n", "5");
  await expect(app.page.locator(".solid")).toHaveCount(0);
  await expect(app.page.locator(".strand")).toHaveCount(20);
});

test("two to four orders can be chosen", async ({ app }) => {
  await app.open("compare", { orders: "lex,heap", rank: 7 });
  await app.press("Heap");
  await expect(app.alert).toContainText("needs two orders");
  for (const name of ["GENPER", "SJT", "PGuES", "Lexicographic"]) await app.press(name);
  await expect.poll(() => app.key("orders")).toBe("heap,genper,pgues");
  await expect(app.alert).toHaveCount(0);
  await app.shows("rank", 7);
});

test("a bad link names its fault", async ({ app }) => {
  for (const [keys, cause] of [
    [{ orders: "lex" }, "two to four"],
    [{ orders: "lex,zig" }, "“zig”"],
    [{ n: 65 }, "1 to 64"],
    [{ n: 3, rank: 6 }, "0 to 5"],
  ] as const) {
    await app.open("compare", keys);
    await expect(app.alert).toContainText(cause);
  }
});

test("one item has no steps", async ({ app }) => {
  await app.open("compare", { rank: 23 });
  await app.fill("n", "1");
  await showsRows(app, ["1", "1", "1", "1"]);
  await expect(app.readout("figures").first()).toContainText("No steps");
});

test("a learner builds the next permutation of each order in turn, and cannot read it off", async ({ app }) => {
  await app.open("compare", { n: 3, orders: "sjt,langdon", predict: 1 });
  await expect(app.page.locator(".quiz")).toContainText(
    "Steinhaus–Johnson–Trotter: build the permutation after 1 2 3.",
  );
  await expect(app.page.locator(".along, .across, .strand[d*=C]")).toHaveCount(0);
  await build(app, "213");
  await expect(app.page.locator(".verdict")).toContainText("The largest item sweeps");
  await app.shows("rank", 0);
  await build(app, "132");
  await expect(app.page.locator(".quiz")).toContainText("Langdon: build the permutation after 2 3 1.");
  await build(app, "312");
  await app.shows("score", "1/2");
  await expect.poll(() => app.values("edges")).toEqual(["2 0", "0 2"]);
  await app.isAccessible();
});

test("the picture saves with its weaves and paths", async ({ app }) => {
  await app.open("compare");
  const svg = (await app.download("Save as SVG")).bytes.toString();
  for (const part of ["Langdon", "23 edges", "stroke-dasharray"]) expect(svg).toContain(part);
});

test("the orders swap and zaks take the user's own items", async ({ app }) => {
  await app.open("compare", { items: "d,c,b,a", sort: "typed", orders: "swap,zaks", rank: 5 });
  await showsRows(app, ["dacb", "bcda"]);
  await app.press("Step forward");
  await expect(app.readout("row").last()).toContainText("reverses all the items");
  await app.open("compare", { items: "aab" });
  await expect(app.alert).toContainText("all differ");
});

test("on a phone, all four weaves are in sight with the question", async ({ app, page }) => {
  for (const size of PHONES) {
    await page.setViewportSize(size);
    await app.open("compare", { predict: 1 });
    await expect(page.locator(".strand")).toHaveCount(16);
    await app.showsPictureFirst();
  }
});
