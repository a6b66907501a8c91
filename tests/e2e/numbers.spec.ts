import { type App, expect, type Keys, test } from "./app";

const plot = (app: App) => app.page.getByRole("application");
const pixels = (app: App) =>
  plot(app)
    .locator("canvas")
    .evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());

async function draw(app: App, keys: Keys): Promise<void> {
  await app.page.goto("about:blank");
  await app.open("numbers", keys);
  await app.shows("status", "done");
}

/** A place on the plot, from fractions of its width and height. */
async function spot(app: App, x: number, y: number): Promise<[number, number]> {
  const box = await plot(app).boundingBox();
  if (!box) throw new Error("The plot is not on show.");
  return [box.x + x * box.width, box.y + y * box.height];
}

async function lastColumn(app: App): Promise<string> {
  const lines = (await app.download()).bytes.toString().trim().split("\r\n");
  return lines.map((line) => line.split(",").at(-1)).join(" ");
}

test("every plot draws a picture of its own, and the gallery has thumbnails", async ({ app, page }) => {
  await draw(app, { items: "000011112222", plot: "number" });
  const seen = [await pixels(app)];
  for (const name of ["Difference", "Log", "Halves", "Thirds", "Quarters"]) {
    await app.field("Plot").selectOption({ label: name });
    await expect(plot(app)).toHaveAttribute("data-plot", name.toLowerCase());
    await app.shows("status", "done");
    seen.push(await pixels(app));
  }
  expect(new Set(seen).size).toBe(6);
  await expect(page.locator(".gallery canvas[width]")).toHaveCount(9);
  await page.getByRole("link", { name: "City" }).click();
  await app.shows("total", 3628800);
  await app.shows("status", "done");
});

test("the data downloads as CSV, and the picture as PNG", async ({ app }) => {
  await draw(app, { items: "0012", plot: "difference" });
  expect(await lastColumn(app)).toBe("difference 2 4 4 4 2 8 4 12 10 2 6");
  await app.fill("Base", "10");
  await app.choose("Plot", "number");
  await expect(plot(app)).toHaveAttribute("data-plot", "number");
  expect(await lastColumn(app)).toContain("number 12 21 102 120 ");
  const { name, bytes } = await app.download("Save as PNG");
  expect([name, bytes.subarray(1, 4).toString()]).toEqual(["permutarium-number.png", "PNG"]);
  expect(bytes.readUInt32BE(16)).toBeGreaterThan(1500);
});

test("pointing at a spike among millions names it, and links to its walkthrough", async ({ app, page }) => {
  await draw(app, { items: "001122334455", plot: "difference" });
  await app.shows("total", 7484400);
  await page.mouse.move(...(await spot(app, 0.245, 0.1)));
  await expect(app.readout("rank")).not.toHaveAttribute("data-value", "0");
  const [number, difference] = (await app.values("value")).map(BigInt);
  const row = await app.value("current");
  expect(number).toBe(BigInt(parseInt((JSON.parse(row) as string[]).join(""), 6)));
  expect(difference).toBeGreaterThan(10_000_000n);
  await page.getByRole("link", { name: "Walk through this row" }).click();
  await expect(page.locator("main")).toHaveAttribute("data-view", "successor");
  await app.shows("current", row);
});

test("the keyboard reaches points, whose values are exact past 64 bits", async ({ app, page }) => {
  await draw(app, { items: "1..21", plot: "number", from: 2n ** 64n - 2n, count: 50 });
  await plot(app).focus();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press(".");
  await app.shows("rank", 2n ** 64n);
  const row = "8 13 15 5 4 21 6 10 7 12 1 19 11 17 2 3 9 18 20 14 16";
  await app.showsRow(row);
  await app.shows(
    "value",
    row.split(" ").reduce((value, item) => value * 21n + BigInt(item) - 1n, 0n),
  );
  await expect(page.locator(".marker")).toBeAttached();
  await app.isAccessible();
});

test("zooming and panning a series redraw a range of ranks", async ({ app, page }) => {
  await draw(app, { items: "01234567", plot: "log" });
  const whole = await pixels(app);
  await page.mouse.move(...(await spot(app, 0.5, 0.5)));
  await page.mouse.wheel(0, -300);
  await expect.poll(() => Number(app.key("count"))).toBe(20160);
  const from = Number(app.key("from"));
  await page.mouse.down();
  await page.mouse.move(...(await spot(app, 0.3, 0.5)), { steps: 4 });
  await page.mouse.up();
  await expect.poll(() => Number(app.key("from"))).toBeGreaterThan(from + 3000);
  await app.shows("status", "done");
  await expect.poll(async () => (await pixels(app)) === whole).toBe(false);
  await app.press("Reset the view");
  await expect.poll(() => pixels(app)).toBe(whole);
});

test("a cube turns by drag and by key, and its link restores the picture", async ({ app, page }) => {
  await draw(app, { items: "000111222", plot: "thirds" });
  const [x, y] = (await spot(app, 0.5, 0.5)).map(Math.round);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 100, y + 40, { steps: 5 });
  await page.mouse.up();
  // The cube starts at 32 degrees, and turns by 0.4 for each pixel.
  const turn = 32 + 40;
  await app.hasKey("turn", turn);
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("+");
  await expect.poll(() => [app.key("turn"), app.key("zoom")]).toEqual([String(turn - 10), "200"]);
  await app.shows("status", "done");
  const turned = await pixels(app);
  await page.reload();
  await app.shows("status", "done");
  await expect.poll(async () => (await pixels(app)) === turned).toBe(true);
});

test("the mirror says whether the differences are symmetric", async ({ app }) => {
  await draw(app, { items: "001122", plot: "difference" });
  await app.press("Mirror");
  await app.shows("mirror", "symmetric");
  await app.field("Items").fill("0012");
  await app.shows("mirror", "asymmetric");
  await expect(app.readout("mirror")).toContainText("2 at rank 0, but 6");
});

test("items that do not divide get an example, and a small base is refused", async ({ app, page }) => {
  await app.open("numbers", { items: "01234", plot: "halves" });
  await expect(app.alert).toContainText("multiple of 2");
  await app.isAccessible();
  await page.getByRole("link", { name: "Try 0123" }).click();
  await app.shows("status", "done");
  await expect(app.alert).toHaveCount(0);
  await app.fill("Base", "3");
  await expect(app.alert).toContainText("at least 4");
  await expect(app.narration).toContainText("base 4");
  await expect(plot(app)).toBeVisible();
});

test("a long plot waits for Run and can be stopped, and a longer one needs a range", async ({ app, page }) => {
  await app.open("numbers", { items: "1..12", plot: "halves" });
  await expect(page.locator(".notice")).toContainText("Press Run");
  await app.shows("status", "idle");
  await app.press("Run");
  await expect.poll(async () => Number(await page.getByRole("progressbar").getAttribute("value"))).toBeGreaterThan(0);
  await app.press("Stop");
  await app.shows("status", "stopped");
  await app.press("Download");
  await expect(app.alert).toContainText("too much for one file");

  await app.field("Items").fill("1..14");
  await expect(page.locator(".notice")).toContainText("Choose a range");
  await app.fill("From rank", "1,000,000");
  await app.fill("Count", "5040");
  await app.shows("status", "done");
  await expect(app.alert).toHaveCount(0);
});

test("the split is a table and LaTeX, a page at a time", async ({ app, page }) => {
  await draw(app, { items: "012", plot: "split" });
  await expect(page.locator(".split td")).toHaveText([
    "01",
    "2",
    "0",
    "21",
    "10",
    "2",
    "1",
    "20",
    "20",
    "1",
    "",
    "210",
  ]);
  await expect(app.field("LaTeX")).toHaveValue(/\$\\\{0, 1\\\}, \\\{2\\\} \\rightarrow\$/);
  await app.isAccessible();
  await app.field("Items").fill("01234");
  await app.press("Later rows");
  await app.showsRow("1 0 2 3 4");
  await expect(app.field("LaTeX")).toHaveValue(/^.*\n\$\\\{1, 0, 2, 3\\\}/);
  expect((await app.download("Save all as LaTeX")).bytes.toString().trim().split("\n")).toHaveLength(122);
});

test("a zoom stays out of other plots and of a download of all, and the point on show is in the link", async ({
  app,
  page,
}) => {
  const rows = async (button: string) => (await app.download(button)).bytes.toString().trim().split("\n").length - 1;
  await draw(app, { items: "001122", plot: "number" });
  await plot(app).hover();
  await expect(page.locator(".marker")).toHaveCount(1);
  await app.press("Zoom in", 2);
  await app.hasKey("rank", await app.value("rank"));
  expect(await rows("Download")).toBe(Number(app.key("count")));
  expect(await rows("Download all")).toBe(90);
  await app.open("numbers", { items: "001122", plot: "split", from: 5, count: 23 });
  expect([await rows("Save all as LaTeX"), await rows("Save this range")]).toEqual([91, 24]);
  await app.field("Items").fill("0123");
  await app.hasKey("count", null);
});

test("progress leaves the picture's size alone, so that drawing comes to an end", async ({ app, page }) => {
  for (const [width, embed] of [
    [375, 1],
    [800, 1],
    [900, 0],
  ] as const) {
    await page.setViewportSize({ width, height: 720 });
    await page.goto("about:blank");
    await app.open("numbers", { items: "1..12", plot: "halves", embed });
    await app.shows("status", "idle");
    const size = () => page.locator(".plot-area").boundingBox();
    const idle = await size();
    await app.press("Run");
    await app.shows("status", "running");
    expect(await size()).toEqual(idle);
  }
});

test("the picture follows the theme", async ({ app }) => {
  await draw(app, { items: "0123", plot: "halves" });
  const red = () =>
    plot(app)
      .locator("canvas")
      .evaluate((canvas: HTMLCanvasElement) => canvas.getContext("2d")?.getImageData(0, 0, 1, 1).data[0]);
  await expect.poll(red).toBe(255);
  await app.press("Switch theme");
  await expect.poll(red).toBeLessThan(50);
});

test("a bare link opens the plainest plot, and a link with keys keeps the logarithms", async ({ app, page }) => {
  await draw(app, {});
  await expect(plot(app)).toHaveAttribute("data-plot", "number");
  await expect(app.narration).toContainText("Press +");
  await expect(page.locator(".marker")).toContainText("342,391");
  await draw(app, { count: 24 });
  await expect(plot(app)).toHaveAttribute("data-plot", "log");
});

test("Random picks the rank to start from", async ({ app }) => {
  await draw(app, { items: "1..30", count: 24 });
  await app.press("Random");
  await expect.poll(() => app.key("from")).toMatch(/^\d{20,}$/);
  await app.shows("rank", app.key("from") ?? "");
});

test("the lesson covers the later dots until its question is answered", async ({ app, page }) => {
  await app.open("numbers", { items: "0012", plot: "number", lesson: "permutation-numbers", stop: 2 });
  await expect(page.locator(".cover")).toBeVisible();
  await app.press("No");
  await expect(page.locator(".cover")).toHaveCount(0);
});

test("the plot is printed", async ({ app, page }) => {
  await draw(app, { items: "0123", plot: "difference" });
  await page.emulateMedia({ media: "print" });
  await expect.poll(async () => (await plot(app).boundingBox())?.height).toBeGreaterThan(400);
});
