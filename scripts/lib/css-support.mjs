// Looks up what a style sheet uses in MDN's tables of browser support.
import { parse, walk } from "css-tree";
import { createRequire } from "node:module";
import { OLDEST } from "./targets.mjs";

/** @typedef {import("@mdn/browser-compat-data").Identifier} Feature */

/** @type {import("@mdn/browser-compat-data").CompatData} */
const { css: tables } = createRequire(import.meta.url)("@mdn/browser-compat-data");

/** Refinements. A browser that ignores one still shows a page that works and reads well. */
const HARMLESS =
  /^(:?-(webkit|moz)-\w+|text-wrap|text-decoration|scrollbar-(width|color|gutter)|print-color-adjust|text-size-adjust|overflow-anchor|content-visibility|contain-intrinsic-size|cursor|resize|forced-color-adjust|@page)\b/;

/**
 * CSS functions are filed under the types that they make, at any depth.
 * @param {Feature} type
 * @returns {[string, Feature][]}
 */
function functionsIn(type) {
  const children = /** @type {[string, Feature][]} */ (Object.entries(type).filter(([name]) => name !== "__compat"));
  const own = children.filter(([name, child]) => child.__compat?.description?.includes(`${name}()`));
  return [...children.flatMap(([, child]) => functionsIn(child)), ...own];
}
const FUNCTIONS = new Map(functionsIn(tables.types));

/**
 * @param {import("css-tree").CssNode} node
 * @param {string | undefined} property the one whose value holds the node
 * @returns {[name: string, feature: Feature | undefined] | undefined}
 */
function featureOf(node, property) {
  switch (node.type) {
    case "Atrule":
      return [`@${node.name}`, tables["at-rules"][node.name]];
    case "Feature":
      return node.kind === "media" ? [`@media (${node.name})`, tables["at-rules"].media[node.name]] : undefined;
    case "PseudoClassSelector":
    case "PseudoElementSelector":
      return [`:${node.name}`, tables.selectors[node.name]];
    case "Declaration":
      return [node.property, tables.properties[node.property]];
    case "Identifier":
      return property ? [`${property}: ${node.name}`, tables.properties[property]?.[node.name]] : undefined;
    case "Function":
      return [`${node.name}()`, FUNCTIONS.get(node.name)];
    case "Dimension":
      return [`the unit ${node.unit}`, tables.types.length[node.unit]];
    default:
      return undefined;
  }
}

/**
 * A prefix counts as support, since Lightning CSS adds those that are needed.
 * @param {Feature} feature
 * @returns {string[]}
 */
function browsersWithout(feature) {
  const lacking = OLDEST.filter(([browser, oldest]) => {
    const name = /** @type {import("@mdn/browser-compat-data").BrowserName} */ (
      browser.replace("ios_saf", "safari_ios")
    );
    const statements = [feature.__compat?.support[name] ?? []].flat();
    const since = statements
      .filter(({ flags }) => !flags)
      .map(({ version_added }) => parseFloat(String(version_added).replace("≤", "")));
    return statements.length > 0 && !since.some((version) => version <= parseFloat(oldest));
  });
  return lacking.map((browser) => browser.join(" "));
}

/**
 * @param {string} css
 * @returns {string[]} a sentence for each feature that some browser lacks
 */
export function unsupportedCss(css) {
  /** @type {Set<string>} */
  const problems = new Set();
  walk(parse(css, { parseCustomProperty: true }), function (node) {
    if (node.type === "Atrule" && node.name === "supports") return walk.skip;
    const [name = "", feature] = featureOf(node, this.declaration?.property) ?? [];
    const lacking = feature && !HARMLESS.test(name) ? browsersWithout(feature) : [];
    if (lacking.length) problems.add(`${name} does not work in ${lacking.join(", ")}.`);
    return undefined;
  });
  return [...problems];
}
