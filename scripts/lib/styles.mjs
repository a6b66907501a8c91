import { bundle } from "lightningcss";
import { basename } from "node:path";
import { CSS_TARGETS } from "./targets.mjs";

/**
 * All the sheets as one, rewritten for the oldest browsers. It expects the fonts beside it.
 * @returns {string}
 */
export function bundleStyles() {
  const { code, dependencies, warnings } = bundle({
    filename: "style/main.css",
    minify: true,
    targets: CSS_TARGETS,
    analyzeDependencies: true,
  });
  if (warnings.length)
    throw new Error(warnings.map(({ loc, message }) => `${loc.filename}:${loc.line}: ${message}`).join("\n"));
  let css = code.toString();
  for (const { url, placeholder } of dependencies?.filter((dependency) => dependency.type === "url") ?? []) {
    css = css.replaceAll(placeholder, url.endsWith(".woff2") ? basename(url) : url);
  }
  return css;
}
