import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { mustReplace } from "./text.mjs";

/**
 * index.html for a build. The files that it names keep a slow line busy while boot.js asks for the
 * WebAssembly. The core is not among them, since browsers disagree on which request may take a
 * preloaded file, and the others download it twice.
 * @param {string} assets the build's folder
 * @param {string} recover the script to write into the page
 * @returns {string}
 */
export function buildPage(assets, recover) {
  const hash = createHash("sha256").update(recover).digest("base64");
  const links = [
    `<link rel="stylesheet" href="${assets}/app.css" />`,
    `<link rel="modulepreload" href="${assets}/app.js" />`,
  ];
  /** @type {[string | RegExp, string][]} */
  const changes = [
    [/\s*(<!--.*?-->|<link\s+data-trunk.*?>)/gs, ""],
    ["script-src 'self'", `script-src 'self' 'sha256-${hash}'`],
    ['src="boot.js"', `src="${assets}/boot.js"`],
    ['<script src="recover.js">', `<script>${recover}`],
    ['<link rel="stylesheet" href="style/main.css" />', links.join("\n    ")],
  ];
  return changes.reduce((page, [from, to]) => mustReplace(page, from, to), readFileSync("index.html", "utf8"));
}
