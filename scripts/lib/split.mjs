// Cuts the page's program into a core and a few parts, so that a visitor loads little more than is shown.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { mustReplace } from "./text.mjs";
import { run } from "./tools.mjs";

const REGISTRY = "src/app/pages/mod.rs";
const LOADER = "__wasm_split.js";

/**
 * The files that make up a part: its own, and the chunks that it shares with other parts. The
 * splitter tells this only in its loader, where a comment names the parts that use each chunk.
 * @param {string} loader
 * @param {string} part
 * @returns {string[]}
 */
function filesOf(loader, part) {
  if (!loader.includes(`__wasm_split_load_${part} `)) throw new Error(`The splitter made no part “${part}”, which ${REGISTRY} names.`);
  const chunks = [...loader.matchAll(/\/\* (.*) \*\/\nconst __(chunk_\d+) =/g)];
  const shared = chunks.filter(([, users]) => users.split(", ").includes(part)).map(([, , chunk]) => chunk);
  return [`split_${part}`, ...shared].map((name) => `${name}.wasm`);
}

/**
 * Writes the core as app.wasm in `folder`, with the parts and their loader beside it.
 * @param {string} program the linker's output
 * @param {string} folder
 * @returns {Record<string, string[]>} the files that each view needs beside the core
 */
export function splitPage(program, folder) {
  run("wasm-split-cli", [program, folder, "--out-name=app"]);
  const loader = readFileSync(join(folder, LOADER), "utf8");
  // boot.js may have begun the download already, and it copes with hosts that give the wrong type.
  writeFileSync(join(folder, LOADER), mustReplace(loader, "fetch(new URL(", "window.fetchWasm(new URL("));

  const views = [...readFileSync(REGISTRY, "utf8").matchAll(/\bpart!\(\s*(\w+),\s*(\w+)\s*[,)]/g)];
  if (views.length === 0) throw new Error(`The build found no part!(PART, view) in ${REGISTRY}.`);
  // A part with no code of its own has no file.
  const exists = (/** @type {string} */ file) => existsSync(join(folder, file));
  return Object.fromEntries(views.map(([, part, view]) => [view, filesOf(loader, part).filter(exists)]));
}
