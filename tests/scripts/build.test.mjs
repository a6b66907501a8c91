// The build's own checks.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { unsupportedCss } from "../../scripts/lib/css-support.mjs";
import { filesIn } from "../../scripts/lib/files.mjs";
import { OLDEST } from "../../scripts/lib/targets.mjs";
import { withConstants } from "../../scripts/lib/text.mjs";

const read = (path) => readFileSync(path, "utf8");

test("the CSS check finds each kind of feature that is too new", () => {
  const tooNew = ["a{--ink:light-dark(red,blue)}", "a{anchor-name:--a}", "a{grid-template-rows:subgrid}", "a:popover-open{}", "@starting-style{a{}}", "a{width:1rcap}"];
  for (const css of tooNew) assert.match(unsupportedCss(css).join(), /does not work in chrome 111/, css);
  assert.deepEqual(unsupportedCss("a:has(b){height:1dvh} @supports (anchor-name:--a){a{anchor-name:--a}}"), []);
});

test("Rust writes no light-dark(), which only the style sheets have rewritten", () => {
  assert.deepEqual(filesIn("src").filter((path) => /light-dark\([^)]/.test(read(`src/${path}`))), []);
});

test("the README and the page name the browsers of package.json", () => {
  const oldest = Object.fromEntries(OLDEST.map(([browser, version]) => [browser, version.replace(/\.0$/, "")]));
  for (const text of [read("README.md"), read("public/boot.js")]) {
    for (const name of ["Chrome", "Firefox", "Safari"]) assert.match(text, new RegExp(`${name}(\\s+and\\s+Edge)?\\s+${oldest[name.toLowerCase()]}`));
  }
});

test("a constant that is not there stops the build", () => {
  assert.equal(withConstants("const A = {};", { A: ["$&"] }), 'const A = ["$&"];');
  assert.throws(() => withConstants("const A = {};", { B: 1 }), /found no/);
});
