// The oldest browsers that the site runs in, from the list in package.json.
import browserslist from "browserslist";
import { browserslistToTargets } from "lightningcss";

/** For Lightning CSS, which packs a version as major << 16 | minor << 8. */
export const CSS_TARGETS = browserslistToTargets(browserslist());

/** @type {[browser: string, version: string][]} such as ["safari", "16.4"] */
export const OLDEST = Object.entries(CSS_TARGETS).map(([browser, packed]) => [
  browser,
  `${packed >> 16}.${(packed >> 8) & 0xff}`,
]);

/** For esbuild. */
export const SCRIPT_TARGETS = OLDEST.map(([browser, version]) => browser.replace("ios_saf", "ios") + version);
