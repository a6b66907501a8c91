import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/**
 * The files below a folder, sorted, as paths relative to it.
 * @param {string} folder
 * @returns {string[]}
 */
export function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return paths.filter((path) => statSync(join(folder, path)).isFile()).sort();
}
