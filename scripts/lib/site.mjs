// Makes dist/ from the two compiled programs: site.mjs BUILD PAGE_PROFILE WORKER_PROFILE [PAGES]
// PAGES is the file that the program `prerender` wrote. Without it, the only page is an empty one.
// Code and styles go into a folder named after the build, so that no cache can ever serve one
// build's file to another build's page. The build named "quick" is neither split nor optimised.
import { buildSync, transformSync } from "esbuild";
import { copyFileSync, cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn } from "./files.mjs";
import { licenceNotices } from "./licences.mjs";
import { buildPage } from "./page.mjs";
import { addPrerenderedPages } from "./prerendered.mjs";
import { addRunner } from "./runner.mjs";
import { pack, packsOfViews, splitPage } from "./split.mjs";
import { bundleStyles } from "./styles.mjs";
import { SCRIPT_TARGETS } from "./targets.mjs";
import { withConstants } from "./text.mjs";
import { run, WASM } from "./tools.mjs";

const [build, pageProfile, workerProfile, pagesFile] = process.argv.slice(2);
const { target_directory: target } = JSON.parse(run("cargo", ["metadata", "--format-version=1", "--no-deps"]));
const pageProgram = join(target, WASM, pageProfile, "app.wasm");
const workerProgram = join(target, WASM, workerProfile, "worker.wasm");
const isRelease = build !== "quick";
const assetsName = `assets-${build}`;
// dist/ is replaced only once the whole site is ready.
const [site, scratch] = ["target/site/dist", "target/site/scratch"];
const assets = join(site, assetsName);
const MINIFIED = { minify: true, target: SCRIPT_TARGETS };

/**
 * @param {string} program
 * @param {string} folder
 * @param {string[]} flags
 * @returns {void}
 */
function bindgen(program, folder, flags) {
  run("wasm-bindgen", [program, "--no-typescript", "--out-dir", folder, ...flags]);
}

/** @returns {void} */
function addPageProgram() {
  const packs = isRelease ? splitPage(pageProgram, scratch) : {};
  if (isRelease) bindgen(join(scratch, "app.wasm"), scratch, ["--target=web", "--keep-lld-exports", "--no-demangle"]);
  else bindgen(pageProgram, scratch, ["--target=web"]);
  const modules = readdirSync(scratch).filter((name) => name.endsWith(".wasm") && name !== "app.wasm");
  if (isRelease) run("node", ["scripts/lib/shrink.mjs", ...modules.map((name) => join(scratch, name))]);
  copyFileSync(join(scratch, "app_bg.wasm"), join(assets, "app_bg.wasm"));
  for (const [name, contents] of Object.entries(packs)) writeFileSync(join(assets, name), pack(scratch, contents));
  buildSync({
    ...MINIFIED,
    entryPoints: [join(scratch, "app.js")],
    outdir: assets,
    bundle: true,
    format: "esm",
    // wasm-bindgen names the loader of the page's parts once for each part, which does no harm.
    logOverride: { "duplicate-object-key": "silent" },
  });
}

/** @returns {void} */
function addWorkerProgram() {
  bindgen(workerProgram, assets, ["--target=no-modules"]);
  const bindings = join(assets, "worker.js");
  writeFileSync(bindings, transformSync(readFileSync(bindings), MINIFIED).code);
  if (isRelease) run("node", ["scripts/lib/tune.mjs", join(assets, "worker_bg.wasm")]);
}

/**
 * One of the scripts in public/, filled in and minified.
 * @param {string} name
 * @param {Record<string, unknown>} [constants]
 * @returns {string}
 */
function script(name, constants = {}) {
  return transformSync(withConstants(readFileSync(join("public", name), "utf8"), constants), MINIFIED).code.trim();
}

/** @returns {void} */
function addServiceWorker() {
  const sizes = filesIn(assets).map((name) => [`${assetsName}/${name}`, statSync(join(assets, name)).size]);
  const pages = filesIn(site).filter((path) => /^(?!index\.)[^/]*\.html$/.test(path));
  // Some hosts serve no file whose name starts with a dot. Previews and sitemaps are for other sites' programs.
  const optional = filesIn(site).filter(
    (path) => !/^(assets-|extras\/|previews\/|sitemap\.|[^/]*\.html$|\.)/.test(path),
  );
  writeFileSync(
    join(site, "sw.js"),
    script("sw.js", { ASSETS: assetsName, REQUIRED: Object.fromEntries(sizes), OPTIONAL: optional, PAGES: pages }),
  );
}

rmSync("target/site", { recursive: true, force: true });
cpSync("public", site, { recursive: true, filter: (path) => !/^public\/[^/]*\.js$/.test(path) });
mkdirSync(assets);
addPageProgram();
addWorkerProgram();
const runnerNotices = addRunner(site, assets);
// A quick build keeps its name while its files change, so it must not be kept for offline use.
writeFileSync(
  join(assets, "boot.js"),
  script("boot.js", { PARTS: isRelease ? packsOfViews() : {}, WORKS_OFFLINE: isRelease }),
);
writeFileSync(join(assets, "worker-boot.js"), script("worker-boot.js", { HAS_RELAXED_COPY: isRelease }));
writeFileSync(join(assets, "app.css"), bundleStyles());
for (const font of filesIn("style/fonts").filter((name) => name.endsWith(".woff2")))
  copyFileSync(join("style/fonts", font), join(assets, font));
writeFileSync(join(site, "licences.txt"), licenceNotices(runnerNotices));
const emptyPage = buildPage(assetsName, script("recover.js"));
if (pagesFile)
  await addPrerenderedPages(site, emptyPage, JSON.parse(readFileSync(pagesFile, "utf8")), process.env.PERMUTARIUM_URL);
else writeFileSync(join(site, "index.html"), emptyPage);
if (isRelease) addServiceWorker();
rmSync("dist", { recursive: true, force: true });
cpSync(site, "dist", { recursive: true });
rmSync("target/site", { recursive: true });
