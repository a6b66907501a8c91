import type { Page } from "@playwright/test";
import { unzipSync } from "fflate";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { serve } from "../../scripts/lib/server.mjs";
import { App, expect, test, VIEWS } from "./app";

const ZIP = unzipSync(readFileSync("permutarium-site.zip"));
const BUILD = Object.keys(ZIP).join().match(/assets-(\w+)/)![1];

/** Unpacks the zip. Under another name of the same length, it is a working build of its own. */
function deploy(folder: string, build = BUILD): void {
  rmSync(folder, { recursive: true, force: true });
  for (const [name, bytes] of Object.entries(ZIP)) {
    const path = join(folder, name.replace(BUILD, build));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, Buffer.from(bytes).toString("latin1").replaceAll(BUILD, build), "latin1");
  }
}

/** Waits until the service worker holds all of a build. */
async function kept(page: Page, build: string): Promise<void> {
  const holds = async (build: string) => {
    const registration = await navigator.serviceWorker.ready;
    const settled = navigator.serviceWorker.controller?.state === "activated" && !registration.installing && !registration.waiting;
    return settled && (await caches.keys()).some((name) => name.endsWith(build));
  };
  await expect.poll(() => page.evaluate(holds, build)).toBe(true);
}

async function runsWorkers(app: App): Promise<void> {
  await app.open("parallel", { items: "1..7", workers: 2 });
  await app.press("Run");
  await app.shows("generated", 5040);
}

test.describe("with a service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("after one visit, everything works with the server gone", async ({ page }, info) => {
    deploy(info.outputPath("site"));
    const server = await serve(info.outputPath("site"), { base: "/maths/week-1/" });
    const app = new App(page, server.url);
    await app.open("");
    await kept(page, BUILD);
    server.close();
    await page.reload();
    for (const view of VIEWS) await app.open(view);
    await expect(page.locator(".lessons .card")).toHaveCount(6);
    await runsWorkers(app);
    expect(app.faults).toEqual([]);
  });

  test("a new deployment replaces the old, and their files never mix", async ({ page, context }, info) => {
    const [folder, next] = [info.outputPath("site"), "0123456789"];
    deploy(folder);
    const server = await serve(folder);
    const old = new App(page, server.url);
    await old.open("");
    await kept(page, BUILD);

    deploy(folder, next);
    const fresh = new App(await context.newPage(), server.url);
    const builds = new Set<string>();
    fresh.page.on("request", (request) => request.url().replace(/assets-(\w+)/, (_, build) => (builds.add(build), "")));
    await runsWorkers(fresh);
    expect([...builds]).toEqual([next]);
    await kept(fresh.page, next);
    await runsWorkers(old);

    server.close();
    await page.reload();
    await expect(page.locator("script")).toHaveAttribute("src", `assets-${next}/boot.js`);
    await runsWorkers(old);
    expect([...old.faults, ...fresh.faults]).toEqual([]);
  });
});

test("opened from disk, the page says how to serve it", async ({ page }, info) => {
  deploy(info.outputPath("site"));
  await page.goto(pathToFileURL(info.outputPath("site/index.html")).href);
  await expect(page.getByRole("alert")).toContainText("python3 -m http.server");
});

test("the content security policy blocks a script that is not ours", async ({ app, page }) => {
  await app.open("next");
  await expect(page.addScriptTag({ content: "document.title = 'ran'" })).rejects.toThrow(/Content Security Policy/);
  app.faults.length = 0;
});

for (const view of ["", ...VIEWS]) {
  test(`#/${view} as the first view needs at most 350 KB gzipped`, async ({ app, page }) => {
    const paths = new Set<string>();
    page.on("request", (request) => paths.add(request.url().slice(app.site.length).split("#")[0] || "index.html"));
    await app.open(view);
    await page.waitForLoadState("networkidle");
    // #/numbers is drawn first, and then starts a worker, whose program is not counted.
    const size = [...paths].filter((path) => !/worker_.*wasm$/.test(path)).reduce((sum, path) => sum + gzipSync(ZIP[path]).length, 0);
    console.log(`#/${view}: ${Math.round(size / 1000)} KB`);
    expect(size).toBeLessThanOrEqual(350_000);
  });
}
