// The site as plain Trunk makes it, with no step of ours.
import { spawn } from "node:child_process";
import { appendFileSync, cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { serve } from "../../scripts/lib/server.mjs";
import { App, expect, test } from "./app";
import { runsWorkers } from "./host";

const NOT_SOURCES = /^(\.|(target|dist|node_modules|test-results)$)/;
/** Trunk finds every dependency built by the release. Our own code is compiled again, so it is spared optimising. */
const CARGO_CONFIG = ["page", "kernel"].map(
  (name) => `[profile.${name}.package.permutarium]\nopt-level = 0\ndebug-assertions = true\n`,
);

/** A copy that the test may edit. It lies inside the project, so Cargo reads the project's settings too. */
function copyProject(folder: string): void {
  for (const name of readdirSync(".").filter((name) => !NOT_SOURCES.test(name)))
    cpSync(name, join(folder, name), { recursive: true });
  mkdirSync(join(folder, ".cargo"));
  writeFileSync(join(folder, ".cargo/config.toml"), CARGO_CONFIG.join(""));
}

test("`trunk serve --release` runs the site under the page's own policy, and reloads it after a change", async ({
  page,
}, info) => {
  test.setTimeout(20 * 60_000);
  const project = info.outputPath("project");
  copyProject(project);
  const probe = await serve(project);
  probe.close();
  // Trunk rejects the usual NO_COLOR=1.
  const env = {
    ...process.env,
    NO_COLOR: undefined,
    CARGO_TERM_QUIET: "true",
    CARGO_TARGET_DIR: resolve(process.env.CARGO_TARGET_DIR ?? "target"),
  };
  const flags = [
    "--release",
    "--address=127.0.0.1",
    `--port=${new URL(probe.url).port}`,
    "--skip-version-check",
    "--log=warn",
  ];
  const trunk = spawn("trunk", ["serve", ...flags], { cwd: project, env, stdio: "inherit" });
  try {
    // Trunk starts to listen once its first build has ended, well or badly.
    await expect
      .poll(() => trunk.exitCode !== null || fetch(probe.url).then(Boolean, () => false), { timeout: 0 })
      .toBe(true);
    const policy = (await fetch(probe.url)).headers.get("Content-Security-Policy");
    expect(readFileSync("index.html", "utf8")).toContain(
      `content="${policy?.replace(/ 'nonce-.*?'/, "").replace(/; ?/g, "; ")}"`,
    );

    const app = new App(page, probe.url);
    await runsWorkers(app);
    await expect(page.locator("body")).toHaveCSS("font-family", /Source Sans 3/);
    expect(await page.evaluate(async () => (await document.fonts.load('1em "Source Sans 3"')).length)).toBe(1);
    expect(app.faults).toEqual([]);
    await expect(page.addScriptTag({ content: "document.title = 'ran'" })).rejects.toThrow(/Content Security Policy/);

    appendFileSync(join(project, "style/base.css"), "body { --edited: yes; }");
    await expect(page.locator("body")).toHaveCSS("--edited", "yes", { timeout: 5 * 60_000 });
    await app.shows("total", 5040);
  } finally {
    trunk.kill();
  }
});
