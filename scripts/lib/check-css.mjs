// Fails if the built style sheet uses anything that one of the browsers in package.json lacks.
import { unsupportedCss } from "./css-support.mjs";
import { bundleStyles } from "./styles.mjs";

const problems = unsupportedCss(bundleStyles());
if (problems.length) {
  console.error(
    [...problems, "Put such a rule inside @supports, or list it as harmless in scripts/lib/css-support.mjs."].join(
      "\n",
    ),
  );
  process.exit(1);
}
