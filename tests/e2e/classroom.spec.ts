import { GifReader } from "omggif";
import { expect, PICTURE_VIEWS, STEPPING_VIEWS, test } from "./app";

test("predict explains wrong answers, and scores first tries", async ({ app, page }) => {
  await app.open("next", { items: "2431", predict: 1 });
  const verdict = page.locator(".quiz .verdict");
  await app.press("3 in place 3");
  await expect(verdict).toContainText("3 is not smaller than 1");
  await page.locator(".tile", { hasText: "2" }).click();
  await app.shows("score", "0/1");
  await app.field("Speed").selectOption("8");
  await app.press("On to the next question");
  await app.press("3 in place 3");
  await app.press("On to the next question");
  for (const item of "3124") await page.locator(".quiz").getByRole("button", { name: item, exact: true }).click();
  await expect(verdict).toContainText("It is 3 1 2 4");
  await app.shows("score", "2/3");
  await app.isAccessible();
});

test("a move that has been seen does not score", async ({ app }) => {
  await app.open("next", { items: "2431", predict: 1 });
  await app.press("Step forward");
  await app.press("Step back");
  await app.press("2 in place 1");
  await expect(app.page.locator(".quiz .verdict")).toContainText("Right.");
  await app.shows("score", "0/0");
});

test("a GIF loops through the view's own pictures, and can be stopped", async ({ app, page }) => {
  await app.open("next", { items: "12", step: 3, speed: 4 });
  await app.press("Save as GIF");
  await app.field("Steps").fill("61");
  await expect(app.alert).toContainText("from 1 to 60");
  await app.field("Steps").fill("1");
  await expect(app.button("Save")).toHaveCSS(
    "background-color",
    await app.button("Play").evaluate((play) => getComputedStyle(play).backgroundColor),
  );
  const gif = new GifReader((await app.download("Save")).bytes);
  const frames = [...Array(gif.numFrames()).keys()];
  expect(gif.loopCount()).toBe(0);
  expect(frames.map((index) => gif.frameInfo(index).delay)).toEqual([35, 4, 4, 4, 4, 4, 122]);
  // The first item's tile is exactly its colour in every frame, and flies from left to right.
  const pixels = new Uint8Array(4 * gif.width * gif.height);
  const centres = frames.map((index) => {
    gif.decodeAndBlitFrameRGBA(index, pixels);
    let [sum, count] = [0, 0];
    for (let at = 0; at < pixels.length; at += 4) {
      if (pixels[at] === 0x56 && pixels[at + 1] === 0xb4 && pixels[at + 2] === 0xe9)
        [sum, count] = [sum + ((at / 4) % gif.width), count + 1];
    }
    return sum / count / gif.width;
  });
  expect(centres).toEqual(centres.toSorted((a, b) => a - b));
  expect([centres[0] < 0.5, centres[6] > 0.5, new Set(centres).size]).toEqual([true, true, 7]);
  await app.hasKey("step", 3);

  await app.press("Close");
  await app.open("next", { items: "1..9" });
  await app.press("Save as GIF");
  await app.field("Steps").fill("60");
  await app.press("Save");
  await expect(page.getByText(/Frame \d\d+ of/)).toBeVisible();
  await app.press("Stop");
  await expect(app.button("Save")).toBeEnabled();
  await app.hasKey("step", null);
  await app.shows("rank", 0);
});

for (const view of STEPPING_VIEWS) {
  test(`#/${view} asks a question, and saves its picture`, async ({ app, page, context }) => {
    await app.open(view, { predict: 1, speed: 8, play: 1 });
    await expect(page.locator(".quiz .prompt")).toBeVisible();
    expect((await app.download("Save as PNG")).bytes.subarray(1, 4).toString()).toBe("PNG");
    const svg = (await app.download("Save as SVG")).bytes.toString();
    expect(svg).not.toMatch(/var\(|class=|href=/);
    expect(svg).toContain("data:font/woff2;base64,d09GMg");
    const viewer = await context.newPage();
    await viewer.goto(`data:image/svg+xml,${encodeURIComponent(svg)}`);
    await expect(viewer.locator("svg text")).toHaveCount(await app.readout("picture").locator("text").count());
  });
}

test("users' text stays text in a saved picture", async ({ app }) => {
  await app.open("next", { items: "<i>, &" });
  const svg = (await app.download("Save as SVG")).bytes.toString();
  expect(svg).toContain("&lt;i&gt;");
  expect(svg).not.toContain("<i>");
});

test("Present enlarges the type, and follows a clicker", async ({ app, page }) => {
  await app.open("next");
  const size = () => app.narration.evaluate((narration) => parseFloat(getComputedStyle(narration).fontSize));
  const usual = await size();
  await app.press("Present");
  await expect.poll(size).toBeGreaterThan(1.2 * usual);
  for (const key of ["PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  await app.hasKey("step", 1);
  await app.press("Leave");
  await expect.poll(size).toBe(usual);
});

for (const [width, height] of [
  [1024, 768],
  [1920, 1080],
]) {
  test(`a lecture at ${width} px goes through every view without leaving Present`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await app.open("next");
    await app.press("Present");
    for (const view of PICTURE_VIEWS) {
      await app.press("Menu");
      await page.getByRole("dialog").locator(`a[href="#/${view}"]`).click();
      await expect(page.locator("main")).toHaveAttribute("data-view", view);
      await app.showsPictureFirst();
      await expect(app.field("Items")).toBeHidden();
    }
    await expect(app.button("Leave")).toBeVisible();
  });
}

test("a clicker moves the point of a plot", async ({ app, page }) => {
  await app.open("numbers");
  await app.press("Present");
  for (const key of ["PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  await app.shows("rank", 1);
});

test("Share's snippet embeds a view that loops", async ({ app, page }) => {
  await app.open("next", { items: "abbc", speed: 64, rank: 3 });
  await app.press("Share");
  await expect(app.field("Link to this moment")).toHaveValue(`${page.url()}&code=pseudo`);
  await page.getByLabel("Loop the embedded view over").fill("3..99");
  await expect(app.alert).toContainText("0 to 11");
  await expect(app.field("Snippet to embed it in a page")).not.toHaveValue(/loop/);
  await page.getByLabel("Loop the embedded view over").fill("3..5");
  await expect(app.alert).toHaveCount(0);
  await expect(app.field("Snippet to embed it in a page")).toHaveValue(/loop=3\.\.5/);
  await app.isAccessible();
  const snippet = await app.field("Snippet to embed it in a page").inputValue();
  await page.route("**/course.html", (route) =>
    route.fulfill({ contentType: "text/html", body: `<link rel="icon" href="data:,">${snippet}` }),
  );
  await page.goto(`${app.site}course.html`);
  const frame = page.frameLocator("iframe");
  await expect(frame.getByRole("button", { name: "Pause" })).toBeInViewport();
  await expect(frame.getByRole("navigation")).toBeHidden();
  const seen = await frame.getByTestId("rank").evaluate(async (rank) => {
    const ranks: string[] = [];
    while (ranks.length < 7) {
      await new Promise((changed) => new MutationObserver(changed).observe(rank, { attributeFilter: ["data-value"] }));
      ranks.push(rank.getAttribute("data-value")!);
    }
    return ranks.join("");
  });
  expect("345345345").toContain(seen);
});

test("every view embeds, and prints without its controls", async ({ app, page }) => {
  for (const view of PICTURE_VIEWS) {
    await page.emulateMedia({ media: "screen" });
    await app.open(view, { embed: 1 });
    await expect(page.locator(".stage .main")).toBeInViewport();
    await expect(page.locator("header, .below, .controls").filter({ visible: true })).toHaveCount(0);
    await page.emulateMedia({ media: "print" });
    await app.open(view);
    await expect(page.locator("h1")).toBeVisible();
    // The fields in a table's cells are its data.
    await expect(
      page.locator("header, .transport, .save, :not(td) > input, textarea, select").filter({ visible: true }),
    ).toHaveCount(0);
  }
});
