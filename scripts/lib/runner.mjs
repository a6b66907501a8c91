// Adds to the site what runs a student's program. The small modules go into the build's folder. The
// editor, the parser and Python go into extras/, which no other view loads or keeps.
import { buildSync, transformSync } from "esbuild";
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { filesIn } from "./files.mjs";
import { SCRIPT_TARGETS } from "./targets.mjs";
import { withConstants } from "./text.mjs";

const PYODIDE = "node_modules/pyodide";
const HAS_PYTHON = process.env.PERMUTARIUM_PYTHON !== "0";
const MINIFIED = { minify: true, target: SCRIPT_TARGETS };

/**
 * @param {string} name a module in runner/packaged/
 * @returns {{ code: Uint8Array, packages: string[] }} the module with the npm packages that it uses, and their names
 */
function bundle(name) {
  const { outputFiles, metafile } = buildSync({
    ...MINIFIED,
    entryPoints: [`runner/packaged/${name}.js`],
    bundle: true,
    format: "esm",
    write: false,
    metafile: true,
    // Pyodide asks for these only in Node.
    external: ["node:*", "ws"],
    logOverride: { "direct-eval": "silent" },
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const packages = Object.keys(inputs).flatMap((path) => /node_modules\/((@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []);
  return { code: outputFiles[0].contents, packages };
}

/** @returns {Record<string, [file: string, contents: Uint8Array | string]>} */
function pythonFiles() {
  const names = readdirSync("runner/python").filter((name) => name.endsWith(".py"));
  const modules = Object.fromEntries(names.map((name) => [name, readFileSync(join("runner/python", name), "utf8")]));
  // Of its list of further packages, Pyodide needs only the heading.
  const { info } = JSON.parse(readFileSync(join(PYODIDE, "pyodide-lock.json"), "utf8"));
  return {
    python: ["python.js", bundle("python").code],
    pythonWasm: ["python.wasm", readFileSync(join(PYODIDE, "pyodide.asm.wasm"))],
    pythonLibrary: ["python.zip", readFileSync(join(PYODIDE, "python_stdlib.zip"))],
    pythonHarness: ["python.json", JSON.stringify({ modules, info })],
  };
}

/**
 * @param {string} name an npm package
 * @returns {string}
 */
function titleOf(name) {
  const { version, license } = JSON.parse(readFileSync(join("node_modules", name, "package.json"), "utf8"));
  return `${name} ${version} (${license})`;
}

/**
 * @param {string[]} packages
 * @returns {[user: string, text: string][]}
 */
function notices(packages) {
  const read = (/** @type {string} */ path) => readFileSync(path, "utf8");
  /** @type {[string, string][]} Pyodide's package ships no text of its licence, or of Python's. */
  const python = [
    [
      `${titleOf("pyodide")}, whose source is at https://github.com/pyodide/pyodide`,
      read("runner/licences/pyodide.txt"),
    ],
    ["Python, which is part of Pyodide (PSF-2.0)", read("runner/licences/python.txt")],
  ];
  /** @type {[string, string][]} */
  const own = [...new Set(packages)].sort().map((name) => [titleOf(name), read(join("node_modules", name, "LICENSE"))]);
  return HAS_PYTHON ? [...own, ...python] : own;
}

/**
 * @param {string} site
 * @param {string} assets the build's folder
 * @returns {[user: string, text: string][]} the licence notices of what was added
 */
export function addRunner(site, assets) {
  const [editor, parser] = [bundle("editor"), bundle("instrument")];
  /** @type {ReturnType<typeof pythonFiles>} */
  const extras = {
    editor: ["editor.js", editor.code],
    instrument: ["instrument.js", parser.code],
    ...(HAS_PYTHON && pythonFiles()),
  };
  mkdirSync(join(site, "extras"));
  // A file is named by its contents, so a visitor's copy of Python outlasts an update of the site.
  const files = Object.entries(extras).map(([name, [file, contents]]) => {
    const hash = createHash("sha256").update(contents).digest("hex").slice(0, 10);
    const path = `extras/${file.replace(".", `-${hash}.`)}`;
    writeFileSync(join(site, path), contents);
    return [name, { path, size: Buffer.byteLength(contents) }];
  });
  for (const name of filesIn("runner").filter((name) => extname(name) === ".js" && !name.startsWith("packaged"))) {
    const source = readFileSync(join("runner", name), "utf8");
    const path = join(assets, "runner", name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(
      path,
      transformSync(
        name === "extras.js" ? withConstants(source, { FILES: Object.fromEntries(files) }) : source,
        MINIFIED,
      ).code,
    );
  }
  return notices([...editor.packages, ...parser.packages]);
}
