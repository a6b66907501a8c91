// Trunk's last step. Everything but the page itself goes into a folder named after the build, so
// that no cache can ever serve one build's file to another build's page.
import { build } from "esbuild";
import { copyFileSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { filesIn } from "./files.mjs";
import { splitPage } from "./split.mjs";
import { run } from "./tools.mjs";

const site = process.env.TRUNK_STAGING_DIR ?? "dist";
const id = process.env.PERMUTARIUM_BUILD ?? "dev";
const assets = `assets-${id}`;
mkdirSync(join(site, assets));
if (process.env.TRUNK_PROFILE === "release") {
  splitPage(site);
  run("node", ["scripts/lib/tune.mjs", join(site, "worker_bg.wasm")]);
} else {
  copyFileSync(join(site, "worker_bg.wasm"), join(site, "worker_relaxed.wasm"));
}

for (const name of filesIn(site).filter((name) => /^[^/]*\.(js|wasm)$/.test(name) && name !== "sw.js")) {
  renameSync(join(site, name), join(site, assets, name));
}

const scripts = filesIn(join(site, assets)).filter((name) => name.endsWith(".js"));
const outdir = join(site, assets);
await build({
  entryPoints: scripts.map((name) => join(outdir, name)),
  outdir,
  allowOverwrite: true,
  minify: true,
  // wasm-bindgen names the loader of the page's parts once for each part, which does no harm.
  logOverride: { "duplicate-object-key": "silent" },
});

// Later sheets override earlier ones.
const order = ["tokens.css", "base.css", "components/", "pages/", "modes.css"];
const sheets = order.flatMap((start) => filesIn("style").filter((path) => path.startsWith(start)));
await build({
  stdin: { contents: sheets.map((path) => `@import "./${path}";`).join(""), resolveDir: "style", loader: "css" },
  outfile: join(outdir, "app.css"),
  bundle: true,
  minify: true,
  target: ["chrome111", "firefox115", "safari16.4"],
  loader: { ".woff2": "file" },
  assetNames: "[name]",
});
copyFileSync("node_modules/@fontsource-variable/source-sans-3/LICENSE", join(outdir, "source-sans-3-licence.txt"));
copyFileSync("LICENSE", join(outdir, "licence.txt"));

/**
 * @param {string} name
 * @param {(text: string) => string} change
 * @returns {void}
 */
function rewrite(name, change) {
  writeFileSync(join(site, name), change(readFileSync(join(site, name), "utf8")));
}

rewrite("index.html", (page) => page.replace(/(<!--.*?-->|<link data-trunk.*?>)\s*/gs, "").replaceAll("ASSETS", assets));
// Some hosts serve no file whose name starts with a dot.
const kept = filesIn(site).filter((path) => !/^(sw\.js|index\.html|\..*)$/.test(basename(path)));
rewrite("sw.js", (code) => code.replace('"ASSETS"', `"${assets}"`).replace('["FILES"]', JSON.stringify(kept)));
