// The site as plain Trunk makes it, with no step of ours.
import { spawn } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { serve } from "../../scripts/lib/server.mjs";
import { App, expect } from "./app";
import { BUILD, runsWorkers, test } from "./host";

async function hasItsLook(app: App): Promise<void> {
  await expect(app.page.locator("body")).toHaveCSS("font-family", /Source Sans 3/);
  expect(await app.page.evaluate(async () => (await document.fonts.load('1em "Source Sans 3"')).length)).toBe(1);
}

test("the page runs from the files that index.html has Trunk copy", async ({ host, visitor }) => {
  // The release's programs stand in for those that Trunk would compile.
  cpSync(join(host.folder, `assets-${BUILD}`), host.folder, { recursive: true, filter: (path) => !/\.(css|woff2)$/.test(path) });
  const page = readFileSync("index.html", "utf8");
  host.write("index.html", page);
  for (const [, source, target] of page.matchAll(/rel="copy-\w+" href="(.*?)"(?: data-target-path="(.*?)")?/g)) {
    cpSync(source, join(host.folder, target ?? basename(source)), { recursive: true });
  }
  host.habit = (path, read) => read(path.replace(`assets-${BUILD}/`, ""));
  host.remove("worker_relaxed.wasm");
  await runsWorkers(visitor);
  await hasItsLook(visitor);
  expect((await fetch(`${host.url}source-sans-3-latin-wght-normal.woff2`)).ok).toBe(true);
  expect(visitor.faults).toEqual([]);
});

test("`trunk serve` runs the site, and reloads it after a change", async ({ page }, info) => {
  test.skip(!process.env.TRUNK, "Trunk is not installed. `scripts/test --trunk` installs it.");
  test.slow();
  const probe = await serve("dist");
  probe.close();
  const trunk = spawn(process.env.TRUNK!, ["serve", "--address=127.0.0.1", `--port=${new URL(probe.url).port}`, "--dist=target/trunk", "--skip-version-check", "--log=warn"], { stdio: "inherit" });
  try {
    await expect(() => fetch(probe.url)).toPass({ timeout: info.timeout });
    const app = new App(page, probe.url);
    await runsWorkers(app);
    await hasItsLook(app);
    expect(app.faults).toEqual([]);
    await expect(page.addScriptTag({ content: "document.title = 'ran'" })).rejects.toThrow(/Content Security Policy/);

    const reloaded = page.waitForEvent("load", { timeout: info.timeout });
    // Trunk ignores a file that is only touched.
    writeFileSync("style/tokens.css", readFileSync("style/tokens.css"));
    await reloaded;
    await app.shows("total", 5040);
  } finally {
    trunk.kill();
  }
});
