// The pages that the build writes, with and without the program.
import type { Page } from "@playwright/test";
import { type App, expect, PHONES, PICTURE_VIEWS, VIEWS } from "./app";
import { BUILD, LESSONS, redirect, test, ZIP } from "./host";

const text = (path: string) => Buffer.from(ZIP[path]).toString();
const PAGES = text("sitemap.txt").trim().split("\n");
const LESSON_PAGES = LESSONS.map((name) => `lesson-${name}.html`);
const PICTURE_PAGES = ["index.html", ...PICTURE_VIEWS.map((view) => `${view}.html`), ...LESSON_PAGES];
const SCREENS = [{ width: 1280, height: 720 }, PHONES[0]];

/** Holds a file back, and gives the function that lets it through. */
async function hold(page: Page, file: string): Promise<() => void> {
  let release = () => {};
  const held = new Promise<void>((done) => (release = done));
  await page.route(`**/${file}`, (route) => held.then(() => route.continue()));
  return release;
}

/** Opens a page, and holds its program back. */
async function openHeld({ page, site }: App, path: string): Promise<() => void> {
  const release = await hold(page, "app_bg.wasm");
  await page.goto(site + path, { waitUntil: "domcontentloaded" });
  await expect(page.getByText("Loading…", { exact: true })).toBeVisible();
  return release;
}

const picture = (page: Page) => page.locator(".picture > svg").filter({ visible: true }).first();

/** The edges of the picture's box, as shares of the screen. */
function edges(page: Page): Promise<number[]> {
  return page.locator("#prerendered .picture, [data-testid=picture]").evaluate((box) => {
    const { left, right, top, bottom } = box.getBoundingClientRect();
    return [left / innerWidth, right / innerWidth, top / innerHeight, bottom / innerHeight];
  });
}

test.describe("with no JavaScript", () => {
  test.use({ javaScriptEnabled: false, viewport: PHONES[0] });

  test("every view and lesson has a page of its own, which reads on a phone and leads to the others", async ({
    site,
    page,
  }) => {
    expect(PAGES).toEqual(expect.arrayContaining([...PICTURE_PAGES, ...VIEWS.map((view) => `${view}.html`)]));
    const [own, linked] = [new Set<string>(), new Set<string>()];
    for (const path of PAGES) {
      await page.goto(site + path);
      const meta = async (name: string) => (await page.locator(`meta[${name}]`).getAttribute("content"))!;
      const preview = Buffer.from(ZIP[await meta('property="og:image"')]);
      expect([preview.readUInt32BE(16), preview.readUInt32BE(20)]).toEqual([1200, 630]);
      own
        .add(await page.title())
        .add(await meta("name=description"))
        .add(preview.toString("base64"));
      await expect(page.getByRole("heading", { level: 1 })).toBeInViewport();
      if (PICTURE_PAGES.includes(path)) await expect(picture(page), path).toBeInViewport({ ratio: 0.9 });
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(PHONES[0].width);
      expect(text(path)).not.toContain("could not start");
      for (const href of await page
        .locator("a")
        .evaluateAll((links) => links.map((link) => link.getAttribute("href")!))) {
        if (href && !href.startsWith("https:")) linked.add(href.split("#")[0]);
      }
    }
    expect(own.size).toBe(3 * PAGES.length);
    expect([...linked].filter((path) => !ZIP[path])).toEqual([]);
    expect(PAGES.filter((path) => !linked.has(path))).toEqual([]);
  });

  test("a lesson's page holds the text of all its stops", async ({ site, page }) => {
    await page.goto(site + LESSON_PAGES[0]);
    for (const stop of JSON.parse(text(`lessons/${LESSONS[0]}.json`)).stops)
      await expect(page.locator("body")).toContainText(stop.text.split("\n")[0]);
  });
});

for (const path of PICTURE_PAGES) {
  test(`the program takes ${path} over, and leaves its picture in place`, async ({ app, page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    const release = await openHeld(app, path);
    // Nothing can be pressed in vain.
    await expect(page.locator(":is(button, input, select, textarea):enabled")).toHaveCount(0);
    const [title, before] = [await page.title(), [] as number[][]];
    for (const screen of SCREENS) {
      await page.setViewportSize(screen);
      await page.evaluate(() => new Promise(requestAnimationFrame));
      before.push(await edges(page));
    }
    release();
    await expect(page.locator("main[data-view]")).toBeVisible();
    await expect(page.locator("#prerendered")).toHaveCount(0);
    await expect(app.alert).toHaveCount(0);
    await expect(page).toHaveTitle(title);
    for (const [index, screen] of SCREENS.entries()) {
      await page.setViewportSize(screen);
      const shift = async () =>
        Math.max(...(await edges(page)).map((edge, side) => Math.abs(edge - before[index][side])));
      await expect.poll(shift, { message: `at ${screen.width} px` }).toBeLessThan(0.1);
    }
  });
}

for (const path of ["index.html", "next.html", LESSON_PAGES[0]]) {
  test(`${path} is accessible before the program comes`, async ({ app }) => {
    await openHeld(app, path);
    await app.isAccessible();
  });
}

test("no frame is empty while the view's own code is on its way", async ({ app, page }) => {
  const release = await hold(page, "split_genper.wasm");
  await page.goto(`${app.site}genper.html`, { waitUntil: "domcontentloaded" });
  await expect(page.locator("main")).toBeAttached();
  await expect(picture(page)).toBeVisible();
  await page.evaluate(() => {
    const watch = () => {
      if (!document.querySelector(".picture > svg")) console.error("A frame had no picture.");
      requestAnimationFrame(watch);
    };
    watch();
  });
  release();
  await app.shows("tick", 0);
  await expect(app.readout("picture").locator("svg")).toBeVisible();
});

test("a plot stays until a worker has drawn it again", async ({ app, page }) => {
  const release = await hold(page, "worker-boot.js");
  await page.goto(`${app.site}numbers.html`, { waitUntil: "domcontentloaded" });
  await app.shows("status", "running");
  await expect(page.locator("#prerendered .dots").first()).toBeVisible();
  release();
  await expect(page.locator("#prerendered")).toHaveCount(0);
  await app.shows("status", "done");
});

test("a visitor who reads on keeps the page, until they come back up", async ({ app, page }) => {
  const release = await openHeld(app, LESSON_PAGES[0]);
  const recap = page.getByRole("heading", { name: "What to remember" });
  await recap.scrollIntoViewIfNeeded();
  release();
  await expect(page.locator("#boot-message")).toBeEmpty();
  await expect(recap).toBeInViewport();
  await page.evaluate(() => scrollTo(0, 0));
  await expect(page.locator("main .lesson")).toBeVisible();
});

test("any link opens from any page, with no glimpse of the wrong picture, and Share names the site", async ({
  app,
  page,
}) => {
  const release = await openHeld(app, "genper.html#/next?items=abc&rank=3");
  await expect(page.locator(".picture")).toHaveCount(0);
  release();
  await app.showsRow("b c a");
  await app.press("Share");
  await expect(app.field("Link to this moment")).toHaveValue(new RegExp(`^${app.site}index.html#/next\\?`));
});

test("a page works on a host that leaves “.html” out", async ({ host, page }) => {
  host.middleware = (path, read) =>
    path === "/site/next.html" ? redirect("next") : read(path === "/site/next" ? "/site/next.html" : path);
  await page.goto(`${host.url}next.html`);
  await expect(page.locator("main")).toHaveAttribute("data-view", "next");
});

test("a page whose program is missing says so, and can still be read", async ({ host, visitor, page }) => {
  host.remove(`assets-${BUILD}/app_bg.wasm`);
  await page.goto(`${host.url}next.html`);
  await expect(visitor.alert).toContainText("could not load");
  await expect(visitor.alert).toBeInViewport();
  await expect(picture(page)).toBeVisible();
});
