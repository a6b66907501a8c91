import { type App, expect, PHONES, test } from "./app";

const FACTORIAL_21 = 51090942171709440000n;

const listing = (app: App) => app.page.locator(".listing");
const row = (app: App, rank: number | bigint) => app.page.locator(`[data-rank="${rank}"]`);
const clipboard = (app: App) => app.page.evaluate(() => navigator.clipboard.readText());

async function ranksShown(app: App): Promise<bigint[]> {
  const ranks = await app.page
    .locator("[data-rank]")
    .evaluateAll((all) => all.map((one) => one.getAttribute("data-rank")));
  return ranks.map((rank) => BigInt(rank ?? "")).sort((a, b) => (a < b ? -1 : 1));
}

async function topRank(app: App): Promise<bigint> {
  return (await ranksShown(app))[0];
}

async function enter(app: App, field: string, text: string): Promise<void> {
  await app.fill(field, text);
  await app.field(field).press("Enter");
}

/** Turns the wheel by a whole number of rows. */
async function wheel(app: App, rows: number): Promise<void> {
  const band = await app.page.locator(".band").first().boundingBox();
  await listing(app).hover();
  await app.page.mouse.wheel(0, rows * (band?.height ?? 0));
}

/** Puts the scroll bar's thumb at a share of its way. */
function drag(app: App, share: number): Promise<void> {
  return listing(app).evaluate((frame, share) => frame.scrollTo(0, share * frame.scrollHeight), share);
}

test.describe("the listing", () => {
  test("shows all of abbc, and marks what changed from the row above", async ({ app }) => {
    await app.open("list");
    await app.shows("total", 12);
    await expect(app.page.locator("[data-rank]")).toHaveCount(12);
    await expect(row(app, 0).locator(".changed")).toHaveCount(0);
    await expect(row(app, 3).locator(".changed")).toHaveText(["b", "a", "c"]);
    await expect(row(app, 3).locator(".kept")).toHaveText(["b"]);
    await row(app, 11).click();
    await app.showsRow("c b b a");
    await app.hasKey("rank", 11);
  });

  test("starts at the arrangement as typed, in any order", async ({ app }) => {
    await app.open("list", { items: "4213", order: "heap" });
    await app.shows("rank", 6);
    await app.field("Order").selectOption("langdon");
    await app.shows("rank", 15);
    await expect(row(app, 15)).toBeInViewport();
  });

  test("scrolls 21! rows by single rows, with only a screenful in the page", async ({ app }) => {
    await app.open("list", { items: "1..21", rank: 2n ** 64n });
    await expect(row(app, 2n ** 64n)).toBeInViewport();
    let top = await topRank(app);
    for (const rows of [1, 30, -2, 1500, -3000]) {
      await wheel(app, rows);
      top += BigInt(rows);
      await expect.poll(() => topRank(app)).toBe(top);
    }
    const shown = await ranksShown(app);
    expect(shown.length).toBeLessThan(20);
    expect(shown).toEqual(shown.map((_, index) => top + BigInt(index)));
    await expect.poll(() => shown.includes(BigInt(app.key("rank") ?? ""))).toBe(true);
  });

  test("has a scroll bar that spans the whole listing", async ({ app }) => {
    await app.open("list", { items: "1..21" });
    await expect(row(app, 0)).toBeVisible();
    await drag(app, 0.5);
    await expect.poll(async () => Math.round(Number(await topRank(app)) / Number(FACTORIAL_21 / 100n))).toBe(50);
    await drag(app, 1);
    await expect(row(app, FACTORIAL_21 - 1n)).toBeInViewport({ ratio: 0.9 });
    await drag(app, 0);
    await expect(row(app, 0)).toBeInViewport({ ratio: 0.9 });
  });

  test("takes a drag of the thumb in the page's first moments", async ({ app }) => {
    await app.page.addInitScript(() => (performance.now = () => 0));
    await app.open("list", { items: "1..21" });
    await expect(row(app, 0)).toBeVisible();
    await drag(app, 1);
    await expect(row(app, FACTORIAL_21 - 1n)).toBeInViewport();
  });

  test("meets no false end on the way to the first row or the last", async ({ app }) => {
    for (const [start, rows] of [
      [2700n, -900],
      [FACTORIAL_21 - 2700n, 900],
    ] as const) {
      await app.open("list", { items: "1..21", rank: start });
      await expect(row(app, start)).toBeInViewport();
      for (let turn = 0; turn < 3; turn++) {
        const top = await topRank(app);
        await wheel(app, turn < 2 ? rows : 2 * rows);
        await expect.poll(() => topRank(app)).not.toBe(top);
      }
      await expect(row(app, rows < 0 ? 0 : FACTORIAL_21 - 1n)).toBeInViewport();
    }
  });

  test("follows the keyboard", async ({ app }) => {
    await app.open("list", { items: "1..21" });
    await row(app, 0).click();
    for (const [key, rank] of [
      ["ArrowDown", 1n],
      ["End", FACTORIAL_21 - 1n],
      ["ArrowDown", FACTORIAL_21 - 1n],
      ["ArrowUp", FACTORIAL_21 - 2n],
      ["Home", 0n],
    ] as const) {
      await app.page.keyboard.press(key);
      await app.shows("rank", rank);
      await expect(row(app, rank)).toBeInViewport({ ratio: 0.9 });
    }
    await app.page.keyboard.press("PageDown");
    await expect.poll(async () => Number(await app.value("rank"))).toBeGreaterThan(8);
    for (let step = 0; step < 3; step++) await app.page.keyboard.press("ArrowDown");
    await expect(app.page.locator(".row.present")).toBeInViewport({ ratio: 0.9 });
  });

  test("opens 200 items where the rows differ", async ({ app }) => {
    await app.open("list", { items: "1..200", rank: 10n ** 300n });
    await app.shows("rank", 10n ** 300n);
    await expect(
      row(app, 10n ** 300n + 1n)
        .locator(".changed")
        .last(),
    ).toBeInViewport();
    expect(
      await row(app, 10n ** 300n)
        .locator("text")
        .count(),
    ).toBeLessThan(60);
    await app.isAccessible();
  });

  test("hides the rows to come from a learner who predicts", async ({ app }) => {
    await app.open("list", { items: "aab", predict: 1 });
    await expect(row(app, 1).locator(".unknown")).toHaveCount(3);
    for (const item of "aba") await app.page.locator(".quiz").getByRole("button", { name: item, exact: true }).click();
    await app.shows("score", "1/1");
    await expect(row(app, 1).locator(".changed")).toHaveText(["b", "a"]);
  });
});

test.describe("looking up", () => {
  test("goes to a rank", async ({ app }) => {
    await app.open("list", { items: "1..10", order: "genper" });
    await enter(app, "Go to rank", "1,000,000");
    await app.showsRow("4 6 3 7 5 9 2 8 1 10");
    await expect(row(app, 1_000_000)).toBeInViewport();
  });

  test("finds an arrangement, and shows the working", async ({ app }) => {
    await app.open("list", { items: "AAABNN" });
    await enter(app, "Find an arrangement", "BANANA");
    await app.shows("rank", 34);
    await expect(app.page.locator(".terms td:last-child")).toHaveText([
      "3 × 5! / (3! × 2!) = 30",
      "0",
      "2 × 3! / (2! × 2!) = 3",
      "0",
      "1 × 1! = 1",
      "0",
      "34",
    ]);
    await enter(app, "Find an arrangement", "BANANAS");
    await expect(app.alert).toContainText("“S” is not one of the items");
    await app.shows("rank", 34);
    await app.isAccessible();
  });

  test("goes to a random rank", async ({ app }) => {
    await app.open("list", { items: "1..21", order: "swap" });
    await app.press("Random");
    await expect(app.readout("rank")).not.toHaveAttribute("data-value", "0");
    await expect(app.page.locator(".row.present")).toBeInViewport();
  });

  test("links a row to its rank in the other orders", async ({ app }) => {
    await app.open("list", { items: "1..4", order: "sjt", rank: 3 });
    await app.page.getByRole("link", { name: "Lexicographic, with working" }).click();
    await app.shows("rank", 18);
    await app.showsRow("4 1 2 3");
  });

  test("settles whether aab has three permutations or six", async ({ app }) => {
    await app.open("list", { items: "aab" });
    await expect(app.page.locator(".count")).toContainText("3! divided by 2! = 3 distinct permutations");
    await expect(app.page.locator(".count")).toContainText("3! = 6");
    await expect(app.page.locator(".versions .chips")).toHaveText(["a₁a₂b", "a₂a₁b"]);
    await app.page.getByRole("link", { name: "List them all" }).click();
    await app.shows("total", 6);
    await app.showsRow("a₁ a₂ b");
  });
});

test.describe("selections", () => {
  const spoken = (app: App) =>
    listing(app)
      .getByRole("listitem")
      .evaluateAll((all) => all.map((one) => one.ariaLabel));

  test("are listed, found and downloaded", async ({ app }) => {
    await app.open("list", { items: "abbc", rank: 9 });
    await app.fill("How many to choose, k", "2");
    await expect
      .poll(() => spoken(app))
      .toEqual(["0: a b", "1: a c", "2: b a", "3: b b", "4: b c", "5: c a", "6: c b"]);
    await app.choose("Pick", "combinations");
    await app.shows("total", 4);
    await enter(app, "Find an arrangement", "cb");
    await app.shows("rank", 3);
    await app.showsRow("b c");
    const { name, bytes } = await app.download();
    expect([name, bytes.toString()]).toEqual(["combinations-2-of-4.txt", "a b\na c\nb b\nb c\n"]);
    await app.isAccessible();
  });

  test("show the working of their count", async ({ app }) => {
    await app.open("list", { items: "MISSISSIPPI", k: 4 });
    await expect(app.page.locator(".cases td:last-child")).toHaveText([
      "2 × 1 = 2",
      "6 × 4 = 24",
      "3 × 6 = 18",
      "9 × 12 = 108",
      "1 × 24 = 24",
      "176",
    ]);
    await app.open("list", { items: "1..52", k: 5, pick: "combinations" });
    await expect(app.page.locator(".count")).toContainText("52! divided by 5! × (52 − 5)! = 2,598,960 combinations");
  });

  test("may be empty, but not longer than the items or in another order", async ({ app }) => {
    await app.open("list", { items: "abc", k: 0 });
    await app.shows("total", 1);
    await app.showsRow([]);
    await app.open("list", { items: "abc", k: 4 });
    await expect(app.alert).toContainText("from 0 to 3");
    await app.open("list", { items: "abc", k: 2, order: "zaks" });
    await app.page.getByRole("link", { name: "Use the lexicographic order" }).click();
    await app.shows("total", 6);
  });
});

test.describe("the clipboard", () => {
  test.use({ permissions: ["clipboard-read", "clipboard-write"] });

  for (const [keys, column, rank] of [
    [{}, "950\n1,200\n7\n", 5],
    [{ k: 2 }, "950\n1,200\n", 5],
  ] as const) {
    test(`a pasted column is found, with ${JSON.stringify(keys)}`, async ({ app }) => {
      await app.open("list", { items: '7 "1,200" 950', sort: "typed", ...keys });
      await app.page.evaluate((text) => navigator.clipboard.writeText(text), column);
      await app.reveal(app.field("Find an arrangement"));
      await app.field("Find an arrangement").press("ControlOrMeta+v");
      await app.field("Find an arrangement").press("Enter");
      await app.shows("rank", rank);
    });
  }

  test("a permutation is shown and copied in every notation", async ({ app }) => {
    const line = (name: string) => app.page.getByRole("group", { name, exact: true });
    await app.open("list", { items: "31254" });
    await expect(line("Cycles")).toHaveCount(0);
    await app.page.getByText("This permutation in every notation").click();
    await line("Inversions").hover();
    await expect(app.page.locator(".meaning .connector")).toHaveCount(3);
    await line("Lehmer code").focus();
    await expect(app.page.locator(".meaning .numbers text")).toHaveText(["2", "0", "0", "1", "0"]);
    for (const [name, text] of [
      ["Copy", "(1 3 2)(4 5)"],
      ["Copy LaTeX", "(1\\;3\\;2)(4\\;5)"],
    ]) {
      await line("Cycles").getByRole("button", { name, exact: true }).click();
      await expect.poll(() => clipboard(app)).toBe(text);
    }
    await app.isAccessible();
    await app.field("Items").fill("aab");
    await expect(app.page.locator(".notation")).toBeHidden();
  });
});

test("a handout holds a small listing whole, and says when it cuts a long one", async ({ app }) => {
  await app.open("list", { items: "1234" });
  await app.page.emulateMedia({ media: "print" });
  await expect(app.page.locator(".handout li:visible")).toHaveCount(24);
  await expect(app.page.locator(".handout")).toContainText(/This is the whole listing.*Order: Lexicographic/);
  await expect(app.page.locator("input:visible, select:visible, textarea:visible")).toHaveCount(0);
  await app.open("list", { items: "1..7" });
  await expect(app.page.locator(".handout")).toContainText("only 720 of its 5,040 rows");
});

for (const size of PHONES) {
  test(`the view shows the picture first at ${size.width} × ${size.height}`, async ({ app }) => {
    await app.page.setViewportSize(size);
    for (const keys of [{}, { predict: 1 }, { items: "1..21" }, { k: 2, predict: 1 }] as Record<
      string,
      string | number
    >[]) {
      await app.open("list", keys);
      await app.showsPictureFirst();
    }
  });
}

test.describe("keeping rows", () => {
  test.use({ permissions: ["clipboard-read", "clipboard-write"] });

  test("copies the listing, a chosen range, or the rows in view", async ({ app }) => {
    await app.open("list", { items: "aab" });
    await app.press("Copy 3 rows");
    await expect.poll(() => clipboard(app)).toBe("a a b\na b a\nb a a\n");

    await app.open("list", { items: "1..4" });
    await row(app, 2).click();
    await row(app, 4).click({ modifiers: ["Shift"] });
    await app.page.keyboard.press("Shift+ArrowUp");
    await expect(app.page.locator(".row.chosen")).toHaveCount(2);
    await app.page.keyboard.press("ControlOrMeta+c");
    await expect.poll(() => clipboard(app)).toBe("1 3 2 4\n1 3 4 2\n");

    await app.open("list", { items: "a..z" });
    await app.press("Copy rows in view");
    await expect.poll(() => clipboard(app)).toMatch(/^(a b c [a-z ]+\n){10,14}$/);
  });

  test("downloads a range in each format", async ({ app }) => {
    await app.open("list", { items: "1..4", order: "heap" });
    await app.fill("From", "2");
    await app.fill("Count", "2");
    for (const [format, extension, text] of [
      ["Text", "txt", "3 1 2 4\n1 3 2 4\n"],
      ["CSV", "csv", "\ufeff3,1,2,4\r\n1,3,2,4\r\n"],
      ["JSON", "json", '[\n["3","1","2","4"],\n["1","3","2","4"]\n]\n'],
    ]) {
      await app.press(format);
      const { name, bytes } = await app.download();
      expect([name, bytes.toString()]).toEqual([`permutations-heap-4-ranks-2-3.${extension}`, text]);
    }
    await app.shows("status", "done");
    await app.isAccessible();
  });

  test("downloads all 3,628,800 rows of 1..10", async ({ app }) => {
    await app.open("list", { items: "1..10" });
    await expect(app.readout("status")).toHaveText("3,628,800 rows, 76.2 MB");
    const { bytes } = await app.download();
    expect(bytes.length).toBe(3_628_800 * 21);
    const line = (rank: number) => bytes.toString("utf8", rank * 21, rank * 21 + 21);
    expect([0, 999_999, 3_628_799].map(line)).toEqual([
      "1 2 3 4 5 6 7 8 9 10\n",
      "3 8 9 4 10 2 6 5 7 1\n",
      "10 9 8 7 6 5 4 3 2 1\n",
    ]);
  });

  test("keeps accents and formulas as text, in the page and in CSV", async ({ app }) => {
    await app.open("list", { items: "<b>, =1+1, é", format: "csv", count: 1 });
    await expect(row(app, 0).locator(".kept")).toHaveText(["<b>", "=1+1", "é"]);
    expect((await app.download()).bytes.toString()).toBe("\ufeff<b>,'=1+1,é\r\n");
  });

  test("refuses more than 500 MB with the size, and offers a range", async ({ app }) => {
    await app.open("list", { items: "1..21" });
    await expect(app.alert).toHaveCount(0);
    await app.field("Items").fill("1..12");
    await app.press("Download");
    await expect(app.alert).toContainText("12.9 GB, and the limit is 500 MB");
    expect(app.page.workers()).toEqual([]);
    await app.page.getByRole("link", { name: "Take the first 10,000,000 rows (270 MB)" }).click();
    await expect(app.field("Count")).toHaveValue("10000000");
    await expect(app.alert).toHaveCount(0);
  });

  test("shows progress, and saves nothing when stopped", async ({ app }) => {
    const saved: string[] = [];
    app.page.on("download", (file) => saved.push(file.suggestedFilename()));
    await app.open("list", { items: "1..11", count: 20_000_000 });
    await app.press("Download");
    // Pressed from inside the page, so that the file cannot be finished in between.
    await app.page.waitForFunction(() => {
      const begun = (document.querySelector("progress")?.value ?? 0) > 0;
      if (begun) [...document.querySelectorAll("button")].find((button) => button.textContent === "Stop")?.click();
      return begun;
    });
    await app.shows("status", "stopped");
    await app.fill("Count", "1");
    expect((await app.download()).bytes.toString()).toBe("1 2 3 4 5 6 7 8 9 10 11\n");
    expect(saved).toEqual(["permutations-lex-11-ranks-0-0.txt"]);
  });

  test("says so when the browser cannot store the file", async ({ app }) => {
    await app.page.addInitScript(() => (Blob.prototype.arrayBuffer = () => Promise.reject(new Error("no room"))));
    await app.open("list");
    await app.press("Download");
    await expect(app.alert).toContainText("no room for a file of this size");
    await app.shows("status", "failed");
  });

  test("has nothing to download while there are no items", async ({ app }) => {
    await app.open("list");
    await app.field("Items").fill("");
    await expect(app.button("Download")).toBeDisabled();
    await app.field("Items").fill("ab");
    await expect(app.button("Download")).toBeEnabled();
  });

  test("names what is wrong with a range or a format", async ({ app }) => {
    for (const [keys, cause] of [
      [{ from: 12 }, "0 to 11"],
      [{ from: 10, count: 3 }, "1 to 2 rows"],
      [{ count: 0 }, "1 to 12 rows"],
      [{ format: "xls" }, "txt, csv, json"],
    ] as const) {
      await app.open("list", keys);
      await expect(app.alert).toContainText(cause);
      await expect(app.button("Download")).toBeDisabled();
      await app.shows("status", "idle");
    }
  });
});

test.describe("the usual faults", () => {
  async function rows(app: App): Promise<string[]> {
    const all: string[][] = JSON.parse((await app.download()).bytes.toString());
    return all.map((items) => items.join(" "));
  }

  for (const [fault, items, expected] of [
    ["repeated items", "aba", ["a a b", "a b a", "b a a"]],
    ["one item", "x", ["x"]],
    ["numbers as numbers", "1 2 10", ["1 2 10", "1 10 2", "2 1 10", "2 10 1", "10 1 2", "10 2 1"]],
    ["joined emoji", "👨‍👩‍👧🇻🇳", ["🇻🇳 👨‍👩‍👧", "👨‍👩‍👧 🇻🇳"]],
    ["decomposed accents", "ée\u0301e", ["e é é", "é e é", "é é e"]],
  ] as const) {
    test(fault, async ({ app }) => {
      await app.open("list", { items, format: "json" });
      await app.shows("total", expected.length);
      const shown = await app.page
        .locator(".listing")
        .getByRole("listitem")
        .evaluateAll((all) => all.map((one) => one.ariaLabel));
      expect(shown).toEqual(expected.map((text, rank) => `${rank}: ${text}`));
      expect(await rows(app)).toEqual(expected);
    });
  }

  test("repeated items in an order that cannot take them", async ({ app }) => {
    await app.open("list", { items: "aab", order: "heap" });
    await expect(app.alert).toContainText("Heap needs items that all differ");
    await app.page.getByRole("link", { name: "Use the lexicographic order" }).click();
    await app.shows("total", 3);
    await expect(app.alert).toHaveCount(0);
  });

  for (const rank of [2n ** 53n, 2n ** 64n]) {
    test(`neighbouring ranks at ${rank}`, async ({ app }) => {
      await app.open("list", { items: "1..21", rank: rank - 1n, from: rank - 1n, count: 3, format: "json" });
      const three = await rows(app);
      expect(new Set(three).size).toBe(3);
      for (const [index, text] of three.entries()) {
        await app.shows("rank", rank - 1n + BigInt(index));
        await app.showsRow(text);
        await app.press("Next permutation");
      }
      await enter(app, "Find an arrangement", three[2]);
      await app.shows("rank", rank + 1n);
      await app.hasKey("rank", rank + 1n);
    });
  }

  test("13! past 32 bits", async ({ app }) => {
    await app.open("list", { items: "1..13", rank: 6_227_020_799 });
    await app.shows("total", 6_227_020_800);
    await app.showsRow("13 12 11 10 9 8 7 6 5 4 3 2 1");
    await expect(row(app, 6_227_020_799)).toBeInViewport({ ratio: 0.9 });
  });

  for (const [rank, cause] of [
    ["12", "0 to 11"],
    ["-1", "0 or more"],
  ]) {
    test(`rank ${rank} of 12`, async ({ app }) => {
      await app.open("list", { items: "abbc", rank });
      await expect(app.alert).toContainText(cause);
      await app.open("list", { items: "abbc", rank: 5 });
      await expect(app.alert).toHaveCount(0);
      await enter(app, "Go to rank", rank);
      await expect(app.alert).toContainText(cause);
      await app.shows("rank", 5);
    });
  }
});
