import { type App, expect, PHONES, test } from "./app";

/** Three PEs, each as C K T X Y Z, from tick 0 to the end. */
const TICKS = [
  "1 3 1 0 0 0 | 2 3 2 0 0 0 | 3 3 3 0 0 0",
  "1 3 1 0 0 0 | 2 3 2 0 0 0 | 3 1 3 0 2 1",
  "1 3 1 0 0 0 | 2 1 1 0 2 0 | 1 2 3 1 0 0",
  "1 1 2 0 2 0 | 3 2 1 0 0 0 | 2 3 3 0 0 0",
  "2 2 2 0 0 0 | 1 3 1 0 0 0 | 3 1 3 0 2 1",
  "3 3 2 0 0 0 | 1 1 2 0 2 0 | 1 2 3 1 0 0",
  "2 1 1 0 2 0 | 2 2 2 0 1 1 | 2 3 3 0 0 0",
  "3 2 1 0 1 0 | 3 3 2 1 0 0 | 3 1 3 0 2 1",
  "1 3 1 0 0 1 | 2 1 1 0 2 0 | 1 2 3 1 0 0",
];

/** Holds both the readouts and the numbers that are drawn to the tick table. */
async function showsTick(app: App, tick: number): Promise<void> {
  await app.shows("tick", tick);
  await expect.poll(async () => (await app.values("pe")).join(" | ")).toBe(TICKS[tick]);
  await expect(app.readout("pe").locator(".value")).toHaveText(TICKS[tick]!.replaceAll(" |", "").split(" "));
}

function rows(app: App): Promise<(string | null)[]> {
  return app.page.locator("[data-row]").evaluateAll((all) => all.map((row) => row.getAttribute("data-row")));
}

function register(app: App, name: string, pe: number) {
  return app
    .readout("pe")
    .nth(pe - 1)
    .locator(`[data-register=${name}]`);
}

test.describe("without motion", () => {
  test.use({ contextOptions: { reducedMotion: "reduce" } });

  test("the registers follow the tick table, forwards and backwards", async ({ app }) => {
    await app.open("genper", { n: 3 });
    for (let tick = 0; tick <= 8; tick++) {
      await showsTick(app, tick);
      await app.press("Step forward");
    }
    for (let tick = 8; tick >= 0; tick--) {
      await showsTick(app, tick);
      await app.press("Step back");
    }
  });

  test("a learner predicts registers, and gets a hint after a wrong answer", async ({ app }) => {
    await app.open("genper", { n: 3, tick: 1, predict: 1 });
    await expect(app.page.locator(".quiz .prompt")).toHaveText("What will T of PE(2) hold after the next tick?");
    await expect(register(app, "T", 2)).toHaveClass(/asked/);
    await app.page.getByRole("table", { name: "Registers by tick" }).scrollIntoViewIfNeeded();
    await expect(app.page.locator("tbody tr").nth(2)).toHaveText("2");
    await app.field("Your answer").fill("3");
    await app.press("Check");
    await expect(app.page.locator(".verdict.wrong")).toContainText("Look at Y on the right");
    await showsTick(app, 1);
    await app.isAccessible();
    for (const [answer, tick] of [
      ["1", 2],
      ["3", 3],
    ] as const) {
      await app.field("Your answer").fill(answer);
      await app.press("Check");
      await showsTick(app, tick);
    }
    await app.shows("score", "1/2");
  });
});

test("a link opens any tick", async ({ app }) => {
  for (const tick of [6, 0, 8, 3, 1, 7, 4, 2, 5]) {
    await app.open("genper", { n: 3, tick });
    await showsTick(app, tick);
  }
  await app.open("genper", { n: 3, tick: 9 });
  await expect(app.alert).toContainText("0 to 8");
});

test("a wave travels leftwards, and the register that it changes shows both values", async ({ app }) => {
  await app.openFrozen("genper", { n: 3, tick: 1 });
  await expect(app.page.locator(".pe.waiting")).toHaveCount(2);
  await app.press("Step forward");
  const wave = app.page.locator(".wire.Y circle");
  const start = Number(await wave.getAttribute("cx"));
  await expect(register(app, "T", 2).locator(".value")).toHaveText("2");
  await app.page.clock.runFor(3000);
  expect(Number(await wave.getAttribute("cx"))).toBeLessThan(start);
  await expect(register(app, "T", 2)).toHaveText("T2→1");
  await expect(app.page.locator(".pe.waiting")).toHaveCount(1);
});

test("play runs to the last row, and stops", async ({ app }) => {
  await app.open("genper", { speed: 256 });
  await app.shows("length", 27);
  await app.press("Play");
  await app.shows("tick", 27);
  await expect(app.button("Play")).toBeVisible();
  await expect(app.narration).toContainText("ends the run");
  expect(await rows(app)).toEqual([
    "3 2 1 4",
    "4 3 2 1",
    "1 4 3 2",
    "2 1 4 3",
    "1 3 2 4",
    "2 4 3 1",
    "3 1 4 2",
    "4 2 1 3",
  ]);
});

test("the next header forms in T", async ({ app }) => {
  await app.open("genper", { tick: 4 });
  await expect(app.page.locator(".draft")).toHaveText(["2", "3", "1", "4"]);
  expect(await rows(app)).toEqual(["1 2 3 4"]);
});

test("jumps reach the next header, the next carry and the end", async ({ app }) => {
  await app.open("genper");
  for (const [jump, tick] of [
    ["Next header", 4],
    ["Next header", 8],
    ["Next carry", 11],
    ["Next carry", 23],
    ["End", 27],
  ] as const) {
    await app.press(jump);
    await app.shows("tick", tick);
  }
  await expect(app.button("Next carry")).toBeDisabled();
});

test("a selected PE shows its branches, and replays its statements", async ({ app }) => {
  await app.open("genper", { n: 3, tick: 6, pe: 1 });
  await app.button("PE(2)").press("Enter");
  await expect(app.page.locator(".taken small").last()).toHaveText("Y = 1, Z = 1");
  await expect(app.page.locator(".taken")).toHaveCount(9);
  const pe = app.readout("pe").nth(1);
  for (const registers of ["1 1 2 0 2 0", "2 1 2 0 2 0", "2 2 2 0 2 0"]) {
    await app.press("Next statement");
    await expect(pe).toHaveAttribute("data-value", registers);
  }
  await app.press("Next statement", 5);
  await expect(pe).toHaveAttribute("data-value", "2 2 2 0 0 0");
  await app.page.reload();
  await expect(app.narration).toHaveText("The flag has come from PE(3), and T = 2 is this PE’s number.");
  await app.isAccessible();
  await app.press("Step forward");
  await showsTick(app, 7);
});

test("a register explains itself on hover and on focus", async ({ app }) => {
  await app.open("genper", { tick: 5 });
  const purpose = app.page.locator(".genper-purpose");
  await register(app, "T", 1).hover();
  await expect(purpose).toContainText("T: this PE’s item of the next header");
  await app.button("PE(3)").focus();
  await app.page.keyboard.press("Tab");
  await expect(purpose).toContainText("C: the item that this PE outputs");
});

test("the space-time table shows chosen registers, and a click seeks", async ({ app }) => {
  await app.open("genper", { n: 3 });
  for (const name of ["C", "K", "X"]) await app.press(name);
  const table = app.page.getByRole("table", { name: "Registers by tick" });
  await table.scrollIntoViewIfNeeded();
  await expect(table.locator("tbody td")).toHaveText(TICKS.join(" ").replaceAll(" |", "").split(" "));
  await table.locator("tbody tr").nth(7).locator("td").first().click();
  await showsTick(app, 7);
  await expect(app.button("PE(1)")).toHaveAttribute("aria-pressed", "true");
  await app.open("genper", { n: 5 });
  await app.press("Later");
  await app.shows("tick", 28);
});

test("a run starts from a header, and any other row gets the header of its cycle", async ({ app }) => {
  await app.open("genper", { tick: 9 });
  await app.fill("Header", "4231");
  await expect(app.alert).toContainText("A header ends in 4");
  await app.page.getByRole("link", { name: "the header of its cycle" }).click();
  await expect(app.alert).toHaveCount(0);
  await app.shows("length", 19);
  await app.press("Next header");
  await expect.poll(() => rows(app)).toEqual(["3 1 2 4"]);

  await app.fill("Header", "1 1 2 4");
  await expect(app.alert).toContainText("not an arrangement of 1 to 4");
  await app.open("genper", { header: "213" });
  await expect(app.field("n")).toHaveValue("3");
  await app.press("End");
  await expect.poll(() => rows(app)).toEqual(["2 1 3", "3 2 1", "1 3 2"]);
});

test("one PE and two PEs work", async ({ app }) => {
  for (const [n, tick, listing] of [
    [1, 1, ["1"]],
    [2, 3, ["1 2", "2 1"]],
  ] as const) {
    await app.open("genper", { n });
    await expect(app.readout("pe")).toHaveCount(n);
    await app.press("End");
    await app.shows("tick", tick);
    expect(await rows(app)).toEqual(listing);
  }
});

test("a long array scrolls within the picture, at any tick", async ({ app }) => {
  await app.open("genper", { n: 10, tick: 1_000_010 });
  await expect.poll(async () => (await rows(app)).at(-1)).toBe("4 6 3 7 5 9 2 8 1 10");
  await app.open("genper", { n: 20, tick: 10n ** 17n });
  await app.press("Step back");
  await app.shows("tick", 10n ** 17n - 1n);
  await expect(app.button("PE(19)")).toBeInViewport();
  await expect(app.page.locator(".register")).toHaveCount(120);
  await app.press("Step back");
  const saved = (await app.download("Save as SVG")).bytes.toString();
  expect(new Set(saved.match(/>PE\(\d+\)</g)).size).toBe(20);
  expect(saved.match(/>[CKTXYZ]</g)).toHaveLength(120);
  await app.open("genper", { n: 64 });
  await app.press("End");
  await expect(app.narration).toContainText("ends the run");
  await expect(app.readout("pe")).toHaveCount(64);
  expect(await app.page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
});

test("four PEs fit a projector and a phone", async ({ app }) => {
  await app.open("genper", { tick: 11 });
  await expect(app.button("Play")).toBeInViewport({ ratio: 1 });
  await expect(app.button("Next statement")).toBeInViewport({ ratio: 1 });
  for (const width of [1280, 375]) {
    await app.page.setViewportSize({ width, height: 720 });
    const overflow = (picture: Element) =>
      picture.scrollWidth - picture.clientWidth + picture.scrollHeight - picture.clientHeight;
    await expect.poll(() => app.page.locator(".picture").evaluate(overflow)).toBe(0);
    await app.isAccessible();
  }
});

test("items label the output, and the registers stay numbers", async ({ app }) => {
  await app.open("genper", { items: "Cy, Bo, Al" });
  await showsTick(app, 7);
  await app.showsRow("Cy Bo Al");
  await expect(app.readout("current").locator(".cell")).toHaveText(["Cy", "Bo", "Al"]);
  await expect(app.field("n")).toHaveValue("3");
  await app.field("Items").fill("aab");
  await expect(app.alert).toContainText("all differ");
});

test("the opening shows what is to come, unless the learner is being asked", async ({ app }) => {
  await app.open("genper");
  await expect(app.narration).toContainText("all 24 permutations");
  await expect(app.field("Header")).not.toHaveValue("");
  await expect(app.page.locator(".cycles .preview")).toHaveText([..."1234234134124123"]);
  await app.press("Predict");
  await expect(app.page.locator(".preview")).toHaveCount(0);
});

test("real code lights the lines that ran", async ({ app }) => {
  await app.open("genper", { n: 3, tick: 6, code: "verilog", step: 9 });
  await expect(app.readout("code")).toHaveAttribute("data-value", /module genper/);
  await expect(app.readout("code").locator("[aria-current]")).toContainText("y <= I - 1; z <= 1;");
  await expect(app.readout("code").locator("[aria-current]")).toBeInViewport();
  await app.field("Language").selectOption("python");
  await expect(app.readout("code").locator("[aria-current]")).toContainText("self.y, self.z = self.i - 1, 1");
});

test("selecting another PE keeps the score", async ({ app }) => {
  await app.open("genper", { n: 3, tick: 1, predict: 1 });
  await app.field("Your answer").fill("1");
  await app.press("Check");
  await app.shows("score", "1/1");
  await app.press("PE(3)");
  await expect(app.readout("question")).toContainText("of PE(3)");
  await app.shows("score", "1/1");
});

test("on a phone, the register that is asked for is in sight", async ({ app }) => {
  for (const phone of PHONES) {
    await app.page.setViewportSize(phone);
    for (const [n, tick] of [
      [4, 0],
      [6, 5],
      [6, 0],
      [20, 0],
    ] as const) {
      await app.open("genper", { n, tick, predict: 1 });
      await expect(app.readout("pe")).toHaveCount(n);
      await app.shows("tick", tick);
      await expect(app.page.locator(".asked")).toBeInViewport({ ratio: 0.99 });
      await app.showsPictureFirst();
    }
  }
});

test("eight PEs, the host and the output fit a small projector", async ({ app }) => {
  await app.page.setViewportSize({ width: 1024, height: 768 });
  await app.open("genper", { n: 8, tick: 60 });
  await app.press("Present");
  await app.press("Code");
  await expect.poll(() => app.readout("picture").evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  for (const part of [".host", ".cycles"]) await expect(app.page.locator(part)).toBeInViewport({ ratio: 0.99 });
});

test("the lesson builds the machine up", async ({ app }) => {
  for (const [stop, registers] of Object.entries({ 1: 1, count: 2, headers: 0, 4: 4, flag: 6 })) {
    await app.page.goto(`${app.site}#/lessons?lesson=genper&stop=${stop}`);
    await expect(app.page.locator("main")).toHaveAttribute("data-view", "genper");
    await expect(app.page.locator(".register")).toHaveCount(4 * registers);
  }
});

test("rank and unrank are worked through", async ({ app }) => {
  await app.open("genper");
  await app.field("Permutation").fill("2413");
  await app.shows("working", "11: 2 4 1 3");
  await expect(app.page.getByText("4 × 2 + 3 = 11")).toBeVisible();
  await app.field("or rank").fill("23");
  await app.shows("working", "23: 4 2 1 3");
  await expect(app.field("Permutation")).toHaveValue("");
  await app.press("Go to its tick");
  await app.shows("tick", 27);
  await app.field("or rank").fill("24");
  await expect(app.alert).toContainText("0 to 23");
});

test("an error stays in sight of the field far below that caused it", async ({ app, page }) => {
  const repeated = () => app.alert.evaluate((alert) => getComputedStyle(alert, "::after").content);
  await app.open("genper");
  await app.field("or rank").evaluate((field) => field.scrollIntoView());
  await app.field("or rank").fill("24");
  await expect(app.alert).not.toBeInViewport();
  await expect.poll(repeated).toContain("0 to 23");
  await page.evaluate(() => scrollTo(0, 0));
  await expect(app.alert).toBeInViewport();
  await expect.poll(repeated).toBe("none");
});

test("the trace is saved as CSV and as VCD", async ({ app }) => {
  const lines = TICKS.map((line, tick) => `${tick},${line.replaceAll(" |", "").replaceAll(" ", ",")}`);
  const body = ({ bytes }: { bytes: Buffer }) => bytes.toString().trim().split("\n").slice(1);
  await app.open("genper", { n: 3 });
  expect(body(await app.download())).toEqual(lines);
  await app.field("From").fill("5");
  await app.field("Count").fill("2");
  expect(body(await app.download())).toEqual(lines.slice(5, 7));
  await app.press("VCD waveform");
  const { name, bytes } = await app.download();
  expect([name, bytes.toString().match(/^#\d+$/gm)]).toEqual(["genper-3.vcd", ["#5", "#6", "#7"]]);
});

test("a long trace arrives whole, and one past the limit is refused", async ({ app }) => {
  await app.open("genper", { n: 20 });
  await app.press("Download");
  await expect(app.alert).toContainText("the limit for 20 PEs is 200,000");
  await app.field("Count").fill("20,000");
  await expect(app.alert).toHaveCount(0);
  const lines = (await app.download()).bytes.toString().trim().split("\n").slice(1);
  expect(lines.filter((line, tick) => line.startsWith(`${tick},`))).toHaveLength(20_000);
});

test("a screen reader finds the PEs as a list, each with its registers, and the finished rows", async ({ app }) => {
  await app.open("genper", { n: 3, tick: 4 });
  const picture = app.readout("picture");
  const parts = picture.getByRole("list", { name: "The array" }).getByRole("listitem");
  await expect(parts).toHaveCount(4);
  await expect(parts.nth(1).getByRole("img", { name: "of PE(2) is" })).toHaveCount(6);
  await expect(parts.last()).toContainText("Host");
  await expect(picture.getByRole("img", { name: "Rank 0: 1 2 3" })).toBeVisible();
  await app.isAccessible();
});
