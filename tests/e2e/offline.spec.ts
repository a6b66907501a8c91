// The service worker: offline use, and updates.
import type { Page } from "@playwright/test";
import type { Middleware } from "../../scripts/lib/server.mjs";
import { App, expect, VIEWS } from "./app";
import {
  BUILD,
  homePageForMissing,
  LAST,
  LESSONS,
  NEXT,
  plain,
  redirect,
  runsBuild,
  runsWorkers,
  test,
  withHeaders,
  ZIP,
} from "./host";

test.use({ serviceWorkers: "allow" });

/** Waits until the service worker holds all of a build. */
async function kept(page: Page, build: string): Promise<void> {
  const holds = async (build: string) => {
    const registration = await navigator.serviceWorker.ready;
    const settled =
      navigator.serviceWorker.controller?.state === "activated" && !registration.installing && !registration.waiting;
    return settled && (await caches.keys()).at(-1)?.endsWith(build);
  };
  await expect.poll(() => page.evaluate(holds, build)).toBe(true);
}

/** Has the browser look for a new service worker, and gives the state in which that one ends. */
function update(page: Page): Promise<string> {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting;
    while (worker && !["activated", "redundant"].includes(worker.state))
      await new Promise((changed) => (worker.onstatechange = changed));
    return worker?.state ?? "none";
  });
}

/** The title of a lesson as the page would get it, or null. */
function lessonTitle(page: Page, name: string): Promise<string | null> {
  return page.evaluate(
    (name) =>
      fetch(`lessons/${name}.json`)
        .then(async (file) => (await file.json()).title)
        .catch(() => null),
    name,
  );
}

const titleOf = (name: string): string => JSON.parse(Buffer.from(ZIP[`lessons/${name}.json`]).toString()).title;

test("after one visit, everything works with the server gone", async ({ host, visitor, page }) => {
  await visitor.open("");
  await kept(page, BUILD);
  host.close();
  await page.reload();
  for (const view of VIEWS.filter((view) => view !== "program")) await visitor.open(view);
  await visitor.open("lessons");
  for (const name of LESSONS) await expect(page.locator("main")).toContainText(titleOf(name));
  await runsWorkers(visitor);
  for (const path of ["genper.html", "genper"]) {
    await page.goto(host.url + path);
    await expect(page.locator("main")).toHaveAttribute("data-view", "genper");
  }
  expect(visitor.faults).toEqual([]);
});

test("Python and the editor are fetched by their own view alone, and then work with the server gone", async ({
  host,
  visitor,
  page,
}) => {
  test.slow();
  const runsPython = async () => {
    await visitor.press("Run");
    await expect(visitor.readout("verdict")).toHaveAttribute("data-value", "wrong", { timeout: 80_000 });
    await expect(page.locator(".cm-editor")).toBeVisible();
  };
  await visitor.open("");
  await kept(page, BUILD);
  expect(host.requests.filter((path) => path.includes("extras/"))).toEqual([]);
  await visitor.open("program");
  await runsPython();
  host.close();
  await page.reload();
  await runsPython();
  expect(visitor.faults).toEqual([]);
});

const noIndex: Middleware = async (path, read) => (path.endsWith("/") ? { status: 403, headers: {} } : read(path));
const HOSTS: [name: string, middleware: Middleware, start?: string][] = [
  ["varies by Origin, Accept and User-Agent", withHeaders({ Vary: "Origin, Accept, User-Agent" })],
  ["varies by everything", withHeaders({ Vary: "*" })],
  ["gives .wasm the wrong type", withHeaders({ "Content-Type": "application/octet-stream" }, /\.wasm$/)],
  ["has no directory index", noIndex, "index.html"],
  ["redirects ./ to index.html", (path, read) => (path === "/site/" ? redirect("index.html") : read(path))],
  ["redirects index.html to ./", (path, read) => (path.endsWith("index.html") ? redirect("./") : read(path))],
];
for (const [name, middleware, start = ""] of HOSTS) {
  test(`works offline from a host that ${name}`, async ({ host, page }) => {
    host.middleware = middleware;
    await new App(page, host.url + start).open("");
    await kept(page, BUILD);
    for (const isOnline of [true, false]) {
      if (!isOnline) host.close();
      await page.goto("about:blank");
      await new App(page, host.url).open("next");
    }
    await runsWorkers(new App(page, `${host.url}index.html`));
    await page.goto(`${host.url}lesson-${LESSONS[0]}.html`);
    await expect(page.locator("main")).toContainText(titleOf(LESSONS[0]));
    expect(await lessonTitle(page, LESSONS[0])).toBe(titleOf(LESSONS[0]));
  });
}

for (const [name, middleware] of Object.entries({ "an error": plain, "the home page": homePageForMissing })) {
  test(`a teacher may delete, add and edit lessons, where a missing file gets ${name}`, async ({
    host,
    visitor,
    page,
  }) => {
    const [deleted, edited, deletedLater, untouched] = LESSONS;
    host.middleware = middleware;
    host.remove(`lessons/${deleted}.json`);
    host.write("lessons/index.json", JSON.stringify([...LESSONS, "mine"]));
    host.write("lessons/mine.json", '{"title":"Mine"}');
    await visitor.open("");
    await kept(page, BUILD);

    host.write(`lessons/${edited}.json`, '{"title":"Edited"}');
    host.remove(`lessons/${deletedLater}.json`);
    expect([await lessonTitle(page, edited), await lessonTitle(page, deletedLater)]).toEqual(["Edited", null]);
    host.close();
    const titles = () =>
      Promise.all([deleted, edited, deletedLater, untouched, "mine"].map((name) => lessonTitle(page, name)));
    await expect.poll(titles).toEqual([null, "Edited", null, titleOf(untouched), "Mine"]);
  });

  test(`a half-uploaded build harms nobody, where a missing file gets ${name}`, async ({
    host,
    visitor,
    page,
    context,
  }) => {
    host.middleware = middleware;
    await visitor.open("");
    await kept(page, BUILD);
    host.deploy(NEXT);
    host.remove(`assets-${NEXT}/app_bg.wasm`);
    expect(await update(page)).not.toBe("activated");

    const newcomer = new App(await context.newPage(), host.url);
    await runsWorkers(newcomer);
    await runsBuild(newcomer.page, BUILD);
    await newcomer.page.close();

    host.deploy(LAST);
    await expect
      .poll(() =>
        update(page).then(() => page.evaluate(async () => (await caches.keys()).map((name) => name.slice(-10)))),
      )
      .toEqual([BUILD, LAST]);
    await kept(page, LAST);
    await runsWorkers(visitor);
    await runsBuild(page, BUILD);
  });
}

test("a file that is cut short is not kept", async ({ host, visitor, page }) => {
  await visitor.open("");
  await kept(page, BUILD);
  host.deploy(NEXT);
  host.write(`assets-${NEXT}/worker_bg.wasm`, ZIP[`assets-${BUILD}/worker_bg.wasm`].subarray(0, 1000));
  await update(page);
  expect(host.requests).toContain(`/site/assets-${NEXT}/worker_bg.wasm`);
  await kept(page, BUILD);
});

test("a new deployment replaces the old, and their files never mix", async ({ host, visitor: old, page, context }) => {
  await old.open("");
  await kept(page, BUILD);

  host.deploy(NEXT);
  const fresh = new App(await context.newPage(), host.url);
  const builds = new Set<string>();
  fresh.page.on("request", (request) => request.url().replace(/assets-(\w+)/, (_, build) => (builds.add(build), "")));
  await runsWorkers(fresh);
  expect([...builds]).toEqual([NEXT]);
  await kept(fresh.page, NEXT);
  await runsWorkers(old);

  host.close();
  await page.reload();
  await runsBuild(page, NEXT);
  await runsWorkers(old);
  expect([...old.faults, ...fresh.faults]).toEqual([]);
});
