import js from "@eslint/js";
import compat from "eslint-plugin-compat";
import globals from "globals";
import typescript from "typescript-eslint";

export default [
  { ignores: ["dist", "target", "test-results", "tests/programs"] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.worker, ...globals.node } } },
  // The site's own scripts may use only what the browsers listed in package.json have.
  {
    ...compat.configs["flat/recommended"],
    files: ["public/*.js", "runner/**/*.js"],
    settings: { lintAllEsApis: true },
  },
  { files: ["public/*.js", "programs/**/*.js"], languageOptions: { sourceType: "script" } },
];
