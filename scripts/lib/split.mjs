// Cuts the page's program into a core and parts, so that a visitor loads little more than is shown.
//
// The splitter makes a module of every piece of code that some set of parts shares, so that one part
// needs up to a hundred small modules. Those are packed into one file for each part, which saves
// requests and compresses better. A pack is itself a module, with the others as its custom sections.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { mustReplace } from "./text.mjs";
import { run } from "./tools.mjs";

const REGISTRY = "src/app/pages/mod.rs";
const LOADER = "__wasm_split.js";
const WASM_HEADER = Buffer.from([0, 97, 115, 109, 1, 0, 0, 0]);

/** What the splitter's loader gains. boot.js may have begun a download already, and copes with wrong types. */
const UNPACKING = `
const packs = new Map();
async function fetchPack(part) {
  if (!packs.has(part)) packs.set(part, await WebAssembly.compileStreaming(window.fetchWasm(new URL(\`./split_\${part}.wasm\`, import.meta.url))));
}
async function unpack(url) {
  return [...packs.values()].flatMap((pack) => WebAssembly.Module.customSections(pack, url.pathname.split("/").pop()))[0];
}
`;

/**
 * The modules that make up a part: its own, and the chunks that it shares with other parts. The
 * splitter tells this only in its loader, where a comment names the parts that use each chunk.
 * @param {string} loader
 * @param {string} part
 * @returns {string[]}
 */
function modulesOf(loader, part) {
  const chunks = [...loader.matchAll(/\/\* (.*) \*\/\nconst __(chunk_\d+) =/g)];
  const shared = chunks.filter(([, users]) => users.split(", ").includes(part)).map(([, , chunk]) => chunk);
  return [`split_${part}`, ...shared].map((name) => `${name}.wasm`);
}

/**
 * Writes the core as app.wasm in `folder`, with the parts' modules and their loader beside it.
 * @param {string} program the linker's output
 * @param {string} folder
 * @returns {Record<string, string[]>} the modules of each part, by the name of its pack
 */
export function splitPage(program, folder) {
  run("wasm-split-cli", [program, folder, "--out-name=app"]);
  const loader = readFileSync(join(folder, LOADER), "utf8");
  const parts = [...loader.matchAll(/export const __wasm_split_load_(\w+) =/g)].map(([, part]) => part);
  const changes = [
    ["fetch(new URL(", "unpack(new URL("],
    ["WebAssembly.instantiateStreaming(src,", "WebAssembly.instantiate(await src,"],
    ["function wrapAsyncCb(callee)", "function wrapAsyncCb(part, callee)"],
    ["await callee();", "await fetchPack(part); await callee();"],
    ...parts.map((part) => [`_load_${part} = wrapAsyncCb(`, `_load_${part} = wrapAsyncCb("${part}", `]),
  ];
  writeFileSync(
    join(folder, LOADER),
    changes.reduce((text, [old, changed]) => mustReplace(text, old, changed), loader) + UNPACKING,
  );
  // A part with no code of its own has no module of its own.
  const exists = (/** @type {string} */ file) => existsSync(join(folder, file));
  return Object.fromEntries(parts.map((part) => [`split_${part}.wasm`, modulesOf(loader, part).filter(exists)]));
}

/**
 * `bytes`, preceded by their length in WebAssembly's variable-length form, LEB128.
 * @param {Buffer} bytes
 * @returns {Buffer}
 */
function withLength(bytes) {
  const digits = [];
  let rest = bytes.length;
  for (; rest >= 128; rest >>= 7) digits.push((rest & 127) | 128);
  return Buffer.concat([Buffer.from([...digits, rest]), bytes]);
}

/**
 * @param {string} folder
 * @param {string[]} modules the files in `folder` to pack
 * @returns {Buffer}
 */
export function pack(folder, modules) {
  const section = (/** @type {string} */ name) => [
    Buffer.from([0]),
    withLength(Buffer.concat([withLength(Buffer.from(name)), readFileSync(join(folder, name))])),
  ];
  return Buffer.concat([WASM_HEADER, ...modules.flatMap(section)]);
}

/** @returns {Record<string, string>} the pack that each view needs beside the core */
export function packsOfViews() {
  const views = [...readFileSync(REGISTRY, "utf8").matchAll(/\bpart!\((\w+),/g)].map(([, view]) => view);
  if (views.length === 0) throw new Error(`The build found no part!(view, Page) in ${REGISTRY}.`);
  return Object.fromEntries(views.map((view) => [view, `split_${view}.wasm`]));
}
