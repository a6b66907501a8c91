// The site on hosts with quirks. offline.spec.ts adds the service worker.
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import type { FrameLocator, Page } from "@playwright/test";
import type { Middleware } from "../../scripts/lib/server.mjs";
import { expect, VIEWS } from "./app";
import {
  BUILD,
  homePageForMissing,
  type Host,
  NEXT,
  plain,
  redirect,
  runsBuild,
  runsWorkers,
  test,
  withHeaders,
  ZIP,
} from "./host";

for (const type of ["application/octet-stream", "text/html"]) {
  test(`everything works when .wasm is served as ${type}`, async ({ host, visitor }) => {
    host.middleware = withHeaders({ "Content-Type": type }, /\.wasm$/);
    await runsWorkers(visitor);
    for (const view of VIEWS) await visitor.open(view);
    expect(visitor.faults).toEqual([]);
  });
}

const SLASHLESS: Record<string, Middleware> = {
  "serves /site as well": (path, read) => read(path === "/site" ? "/site/" : path),
  "redirects /site/ to /site": (path, read) =>
    path === "/site/" ? redirect("/site") : read(path === "/site" ? "/site/" : path),
  "answers every other path with the page": homePageForMissing,
};
for (const [name, middleware] of Object.entries(SLASHLESS)) {
  test(`a link without its slash works on a host that ${name}`, async ({ host, visitor, page }) => {
    host.middleware = middleware;
    await page.goto(`${host.url.slice(0, -1)}#/parallel?items=1..5`);
    await visitor.press("Run");
    await visitor.shows("generated", 120);
    await expect(page.locator("body")).toHaveCSS("font-family", /Source Sans 3/);
  });
}

for (const [name, middleware] of Object.entries({ "an error": plain, "the home page": homePageForMissing })) {
  for (const file of ["boot.js", "app.js", "app.css", "app_bg.wasm"]) {
    test(`says so when the host answers ${file} with ${name}`, async ({ host, visitor, page }) => {
      host.middleware = middleware;
      host.remove(`assets-${BUILD}/${file}`);
      await page.goto(host.url);
      await expect(visitor.alert).toContainText("could not load");
    });
  }

  test(`a cached old page moves to the new build, where old files get ${name}`, async ({ host, visitor, page }) => {
    host.middleware = (path, read) =>
      withHeaders({ "Cache-Control": "max-age=3600" })(path, (path) => middleware(path, read));
    await visitor.open("next");
    await page.goto("about:blank");
    host.deploy(NEXT);
    await page.goto(`${host.url}#/next?items=abc&rank=3`);
    await runsBuild(page, NEXT);
    await visitor.showsRow("b c a");
    await runsWorkers(visitor);
  });

  test(`an open tab moves to the new build, where old files get ${name}`, async ({ host, visitor, page }) => {
    host.middleware = middleware;
    await visitor.open("");
    host.deploy(NEXT);
    await runsWorkers(visitor);
    await runsBuild(page, NEXT);
  });
}

test("a page that stays out of date is reloaded only once", async ({ host, visitor, page }) => {
  let pages = 0;
  // Visits get the old page, and the checks between them get the new one.
  host.middleware = async (path, read) =>
    path === "/site/" && pages++ % 2 === 0 ? { ...(await read(path)), body: ZIP["index.html"] } : read(path);
  host.deploy(NEXT);
  await page.goto(host.url);
  await expect(visitor.alert).toContainText("could not load");
  expect(pages).toBe(3);
});

test("a download that stalls is reported, and the page still starts when it ends", async ({ host, visitor, page }) => {
  let resume = () => {};
  const stalled = new Promise<void>((done) => (resume = done));
  host.middleware = async (path, read) => (path.endsWith("app_bg.wasm") ? stalled.then(() => read(path)) : read(path));
  await page.clock.install();
  await page.goto(`${host.url}#/next?items=ab`, { waitUntil: "domcontentloaded" });
  await expect(page.getByText("Loading…")).toBeVisible();
  await page.clock.fastForward(30_000);
  await expect(visitor.alert).toContainText("still not loaded");
  resume();
  await visitor.showsRow("a b");
  await expect(visitor.alert).toHaveCount(0);
});

test("works under a host's own policy that forbids inline scripts", async ({ host, visitor }) => {
  host.middleware = withHeaders({
    "Content-Security-Policy": "default-src 'self' 'wasm-unsafe-eval'; img-src 'self' data: blob:",
  });
  await runsWorkers(visitor);
});

async function embed(host: Host, page: Page, sandbox: string): Promise<FrameLocator> {
  host.write(
    "course.html",
    `<iframe sandbox="${sandbox}" width="900" height="600" src="./#/next?embed=1&amp;items=abc"></iframe>`,
  );
  await page.goto(`${host.url}course.html`);
  return page.frameLocator("iframe");
}

test.describe("in a sandboxed frame", () => {
  // Playwright's way of blocking service workers throws in such a frame.
  test.use({ serviceWorkers: "allow" });

  test("the page names the sandbox, and links to the full page", async ({ host, page }) => {
    const frame = await embed(host, page, "allow-scripts");
    await expect(frame.getByRole("alert")).toContainText(/sandboxed frame.*allow-same-origin/);
    await expect(frame.getByRole("link")).toHaveAttribute("href", `${host.url}#/next?items=abc`);
  });

  test("with no scripts, the page names the sandbox too", async ({ host, page }) => {
    const frame = await embed(host, page, "");
    await expect.poll(() => frame.locator("body").innerText()).toMatch(/JavaScript[^]*sandbox/);
    await expect(frame.getByRole("link", { name: "open Permutarium on its own" })).toBeInViewport();
  });

  for (const [sandbox, middleware] of [
    ["allow-scripts allow-same-origin", plain],
    ["allow-scripts", withHeaders({ "Access-Control-Allow-Origin": "*" })],
  ] as const) {
    test(`“${sandbox}” is enough on ${middleware === plain ? "any host" : "a host that shares its files"}`, async ({
      host,
      page,
    }) => {
      host.middleware = middleware;
      const frame = await embed(host, page, sandbox);
      await frame.getByRole("button", { name: "Next permutation", exact: true }).click();
      await expect(frame.getByTestId("current")).toHaveAttribute("data-value", '["a","c","b"]');
    });
  }
});

test("opened from disk, the page says how to serve it", async ({ host, visitor, page }) => {
  await page.goto(pathToFileURL(`${host.folder}/index.html`).href);
  await expect(visitor.alert).toContainText("python3 -m http.server");
});

test("the content security policy blocks a script that is not ours", async ({ app, page }) => {
  await app.open("next");
  app.expectFaults(/Content Security Policy/);
  await expect(page.addScriptTag({ content: "document.title = 'ran'" })).rejects.toThrow(/Content Security Policy/);
});

test("the site ships the licences of what is compiled into it", () => {
  const notices = Buffer.from(ZIP["licences.txt"]).toString();
  for (const name of ["leptos", "num-bigint", "wasm-bindgen", "fearless_simd"])
    expect(notices).toMatch(new RegExp(`^${name} \\d.*MIT`, "m"));
  expect(notices).toContain("SIL OPEN FONT LICENSE");
  expect(notices).toContain("Permission is hereby granted");
  expect(notices.match(/^(proptest|leptos_macro) \d/m)).toBeNull();
});

for (const view of ["", ...VIEWS]) {
  test(`#/${view} as the first view asks for all its code at once, and needs at most 850 KB gzipped`, async ({
    host,
    visitor,
    page,
  }) => {
    // The core is held back, so whatever is asked for by then does not wait for it.
    let resume = () => {};
    const held = new Promise<void>((done) => (resume = done));
    host.middleware = async (path, read) => (path.endsWith("app_bg.wasm") ? held.then(() => read(path)) : read(path));
    await page.addInitScript(
      "window.fetched = []; const send = fetch; fetch = (url, options) => (fetched.push(String(url)), send(url, options));",
    );
    await page.goto(`${host.url}#/${view}`, { waitUntil: "domcontentloaded" });
    const early = await page.evaluate<string[]>("fetched");
    resume();
    await expect(page.locator("main")).toHaveAttribute("data-view", view);
    await page.waitForLoadState("networkidle");

    // A view is drawn before it starts any worker, and does not wait for small pictures, QR codes or the editor.
    const paths = host.requests
      .map((path) => path.slice("/site/".length) || "index.html")
      .filter((path) => !/(worker[^/]*|split_(covers|qr).wasm)$|^(pictures|extras)\//.test(path));
    expect(paths.filter((path) => path.endsWith(".wasm")).sort()).toEqual(
      early.map((url) => url.slice(host.url.length)).sort(),
    );
    const size = [...new Set(paths)].reduce((sum, path) => sum + gzipSync(ZIP[path]).length, 0);
    console.log(`#/${view}: ${Math.round(size / 1000)} KB`);
    expect(size).toBeLessThanOrEqual(850_000);
    expect(visitor.faults).toEqual([]);
  });
}
