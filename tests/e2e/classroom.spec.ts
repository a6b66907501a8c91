import { readFileSync } from "node:fs";
import { expect, test, VIEWS } from "./app";

const STEPPING = ["next", "successor", "starters", "genper", "classic", "compare", "parallel"];

type Lesson = { title: string; stops: { title: string; link: string; answers?: { text: string; right?: boolean }[] }[] };
const read = (name: string) => JSON.parse(readFileSync(`public/lessons/${name}.json`, "utf8"));

for (const name of read("index")) {
  test(`every stop of the lesson ${name} opens`, async ({ app, page }) => {
    const lesson: Lesson = read(name);
    expect(lesson.stops.some((stop) => stop.answers)).toBe(true);
    await app.open("lessons");
    await page.getByRole("link", { name: lesson.title, exact: true }).click();
    const panel = page.locator(".lesson");
    for (const stop of lesson.stops) {
      await expect(panel.getByRole("heading", { level: 2 })).toHaveText(stop.title);
      await expect(page.locator("main")).toHaveAttribute("data-view", stop.link.match(/\w+/)![0]);
      await expect(page.locator(".stage")).toBeVisible();
      await expect(app.alert).toHaveCount(0);
      expect(stop.answers?.filter((answer) => answer.right).length ?? 1).toBe(1);
      for (const answer of stop.answers ?? []) {
        await panel.getByRole("button", { name: answer.text, exact: true }).click();
        await expect(panel.locator(".verdict")).toContainText(answer.right ? "Right." : "Not quite.");
      }
      await panel.getByRole("link", { name: /^(Continue|Finish)$/ }).click();
    }
    await expect(page).toHaveURL(/#\/lessons$/);
  });
}

test("a stop has a link of its own, and a faulty lesson is named", async ({ app, page }) => {
  await page.goto(`${app.site}#/lessons?lesson=next-permutation&stop=3`);
  await expect(app.narration).toContainText("p = 2");
  await app.isAccessible();
  await page.route("**/mine.json", (route) => route.fulfill({ json: { title: "Mine" } }));
  await app.open("next", { lesson: "mine" });
  await expect(app.alert).toContainText(/mine.json.*summary/);
  await app.open("next", { lesson: "missing" });
  await expect(app.alert).toContainText("no lesson “missing”");
  expect(app.faults.splice(0)).toEqual([expect.stringContaining("404")]);
});

test("a lesson goes on while presenting, and leaving it keeps the focus in the view", async ({ app, page }) => {
  await app.open("next", { lesson: "next-permutation", stop: 2 });
  await app.press("Present");
  await page.getByRole("link", { name: "Continue" }).click();
  await expect.poll(() => app.key("stop")).toBe("3");
  await app.button("Leave the lesson").press("Enter");
  await expect(page.locator("main")).toBeFocused();
});

test("predict explains wrong answers, and scores first tries", async ({ app, page }) => {
  await app.open("next", { items: "2431", predict: 1 });
  const verdict = page.locator(".quiz .verdict");
  await app.press("3 in place 3");
  await expect(verdict).toContainText("3 ≥ 1 is no rise");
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

for (const view of STEPPING) {
  test(`#/${view} asks a question, and saves its picture`, async ({ app, page, context }) => {
    await app.open(view, { predict: 1, speed: 8, play: 1 });
    await expect(page.locator(".quiz .prompt")).toBeVisible();
    expect((await app.download("Save as PNG")).bytes.subarray(1, 4).toString()).toBe("PNG");
    const svg = (await app.download("Save as SVG")).bytes.toString();
    expect(svg).not.toMatch(/var\(|class=|href=/);
    expect(svg).toContain("data:font/woff2;base64,d09GMg");
    const viewer = await context.newPage();
    await viewer.goto(`data:image/svg+xml,${encodeURIComponent(svg)}`);
    await expect(viewer.locator("svg text")).toHaveCount(await page.locator(".stage .picture > svg").first().locator("text").count());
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
  await expect.poll(() => app.key("step")).toBe("1");
  await app.press("Leave");
  await expect.poll(size).toBe(usual);
});

test("a clicker moves the point of a plot", async ({ app, page }) => {
  await app.open("numbers");
  await app.press("Present");
  for (const key of ["PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  await app.shows("rank", 1);
});

test("on a phone, a step uncovers the picture, and every answer is in sight", async ({ app, page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await app.open("starters");
  await expect(app.narration).not.toBeInViewport();
  await app.button("Step forward").dispatchEvent("click");
  await expect(app.narration).toBeInViewport({ ratio: 1 });
  await app.open("next", { items: "654321", predict: 1 });
  await expect(app.button("Nowhere: p = 0")).toBeVisible();
  expect(await page.locator(".asking").evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
});

test("Share's snippet embeds a view that loops", async ({ app, page }) => {
  await app.open("next", { items: "abbc", speed: 64, rank: 3 });
  await app.press("Share");
  await expect(app.field("Link to this moment")).toHaveValue(page.url());
  await page.getByLabel("Loop the embedded view over").fill("3..99");
  await expect(app.alert).toContainText("0 to 11");
  await expect(app.field("Snippet to embed it in a page")).not.toHaveValue(/loop/);
  await page.getByLabel("Loop the embedded view over").fill("3..5");
  await expect(app.alert).toHaveCount(0);
  await expect(app.field("Snippet to embed it in a page")).toHaveValue(/loop=3\.\.5/);
  await app.isAccessible();
  const snippet = await app.field("Snippet to embed it in a page").inputValue();
  await page.route("**/course.html", (route) => route.fulfill({ contentType: "text/html", body: `<link rel="icon" href="data:,">${snippet}` }));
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
  for (const view of VIEWS.filter((view) => view !== "lessons")) {
    await page.emulateMedia({ media: "screen" });
    await app.open(view, { embed: 1 });
    await expect(page.locator(".stage > .main")).toBeInViewport();
    await expect(page.locator("header, .below, .top > .controls").filter({ visible: true })).toHaveCount(0);
    await page.emulateMedia({ media: "print" });
    await app.open(view);
    await expect(page.locator("h1")).toBeVisible();
    await expect(page.locator("header, .transport, .save").filter({ visible: true })).toHaveCount(0);
  }
});
