// The licence notices of all that is compiled into the site.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { filesIn } from "./files.mjs";
import { run, WASM } from "./tools.mjs";

/** @typedef {{ name: string, version: string, license: string | null, authors: string[], repository: string | null, source: string | null, manifest_path: string }} Crate */

const SITE = ["--locked", "--features=app,worker"];
const NOTICE_FILE = /^(licen[cs]e|copying|copyright|notice|unlicense)/i;
const RULE = "=".repeat(80);

/** @returns {Crate[]} the crates in the two programs, without those that run only in the compiler */
function linkedCrates() {
  const tree = run("cargo", [
    "tree",
    ...SITE,
    `--target=${WASM}`,
    "--edges=normal,no-proc-macro",
    "--prefix=none",
    "--color=never",
  ]);
  const linked = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));
  /** @type {{ packages: Crate[] }} */
  const { packages } = JSON.parse(
    run("cargo", ["metadata", ...SITE, `--filter-platform=${WASM}`, "--format-version=1"]),
  );
  return packages.filter(({ name, version, source }) => source && linked.has(`${name} v${version}`));
}

/**
 * @param {string} holders
 * @returns {string}
 */
function mitLicence(holders) {
  return readFileSync("LICENSE", "utf8").replace(/^Copyright.*$/m, () => `Copyright (c) ${holders}`);
}

/**
 * The notices that a crate ships. One that ships none, and offers the MIT licence, gets its standard text.
 * @param {Crate} crate
 * @returns {string[]}
 */
function noticesOf({ name, license, authors, manifest_path }) {
  const folder = dirname(manifest_path);
  const entries = readdirSync(folder, { withFileTypes: true }).filter((entry) => NOTICE_FILE.test(entry.name));
  const paths = entries.flatMap((entry) =>
    entry.isDirectory() ? filesIn(join(folder, entry.name)).map((file) => join(entry.name, file)) : entry.name,
  );
  if (paths.length) return paths.sort().map((path) => readFileSync(join(folder, path), "utf8"));
  if (license?.split(/ OR |\//).includes("MIT")) return [mitLicence(authors.join(", ") || `the authors of ${name}`)];
  throw new Error(`The crate ${name} ships no text of its licence (${license}), so the site cannot pass it on.`);
}

/**
 * @param {[user: string, text: string][]} others the notices of what is no crate
 * @returns {string}
 */
export function licenceNotices(others) {
  /** @type {Map<string, { text: string, users: string[] }>} each different text once, whatever its spacing */
  const notices = new Map();
  const add = (/** @type {string} */ user, /** @type {string} */ text) => {
    const key = text.replace(/\s+/g, "");
    const notice = notices.get(key) ?? { text: text.trimEnd(), users: [] };
    notice.users.push(user);
    notices.set(key, notice);
  };
  add("Permutarium", readFileSync("LICENSE", "utf8"));
  add("The typeface Source Sans 3", readFileSync("style/fonts/LICENSE", "utf8"));
  add("The Rust standard library (MIT OR Apache-2.0)", mitLicence("The Rust Project Contributors"));
  for (const crate of linkedCrates()) {
    const user = `${crate.name} ${crate.version} (${crate.license}) ${crate.repository ?? ""}`.trimEnd();
    for (const text of noticesOf(crate)) add(user, text);
  }
  for (const [user, text] of others) add(user, text);
  const sections = [...notices.values()].map(({ text, users }) => [RULE, ...users, RULE, "", text, ""].join("\n"));
  // The byte order mark tells a browser the encoding, which many hosts leave out.
  return `\uFEFFThe licences of Permutarium and of the work that it includes\n\n${sections.join("\n")}`;
}
