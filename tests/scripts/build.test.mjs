// The build's own checks.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { unsupportedCss } from "../../scripts/lib/css-support.mjs";
import { filesIn } from "../../scripts/lib/files.mjs";
import { buildPage } from "../../scripts/lib/page.mjs";
import { addPrerenderedPages } from "../../scripts/lib/prerendered.mjs";
import { OLDEST } from "../../scripts/lib/targets.mjs";
import { withConstants } from "../../scripts/lib/text.mjs";

const read = (path) => readFileSync(path, "utf8");

test("the CSS check finds each kind of feature that is too new", () => {
  const tooNew = [
    "a{--ink:light-dark(red,blue)}",
    "a{anchor-name:--a}",
    "a{grid-template-rows:subgrid}",
    "a:popover-open{}",
    "@starting-style{a{}}",
    "a{width:1rcap}",
  ];
  for (const css of tooNew) assert.match(unsupportedCss(css).join(), /does not work in chrome 111/, css);
  assert.deepEqual(unsupportedCss("a:has(b){height:1dvh} @supports (anchor-name:--a){a{anchor-name:--a}}"), []);
});

test("Rust writes no light-dark(), which only the style sheets have rewritten", () => {
  assert.deepEqual(
    filesIn("src").filter((path) => /light-dark\([^)]/.test(read(`src/${path}`))),
    [],
  );
});

test("the README and the page name the browsers of package.json", () => {
  const oldest = Object.fromEntries(OLDEST.map(([browser, version]) => [browser, version.replace(/\.0$/, "")]));
  for (const text of [read("README.md"), read("public/boot.js")]) {
    for (const name of ["Chrome", "Firefox", "Safari"])
      assert.match(text, new RegExp(`${name}(\\s+and\\s+Edge)?\\s+${oldest[name.toLowerCase()]}`));
  }
});

test("a constant that is not there stops the build", () => {
  assert.equal(withConstants("const A = {};", { A: ["$&"] }), 'const A = ["$&"];');
  assert.throws(() => withConstants("const A = {};", { B: 1 }), /found no/);
});

test("given the site's address, pages get canonical links and a sitemap.xml", async (context) => {
  const site = mkdtempSync(join(tmpdir(), "permutarium-"));
  context.after(() => rmSync(site, { recursive: true }));
  const preview = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="21"/>';
  const pages = ["index", "next"].map((name) => ({
    name,
    link: "#/",
    title: 'A <b> & "$&"',
    description: "",
    body: "",
    preview,
  }));
  await addPrerenderedPages(site, buildPage("assets-a", ""), pages);
  assert.doesNotMatch(read(join(site, "next.html")), /canonical|og:url/);
  assert.ok(!filesIn(site).includes("sitemap.xml"));

  for (const address of ["https://example.org/a&b", "https://example.org/a&b/"]) {
    await addPrerenderedPages(site, buildPage("assets-a", ""), pages, address);
    const page = read(join(site, "next.html"));
    assert.ok(page.includes('<link rel="canonical" href="https://example.org/a&#38;b/next.html" />'));
    assert.ok(page.includes('"og:image" content="https://example.org/a&#38;b/previews/next.png"'));
    assert.ok(page.includes("<title>A &#60;b&#62; &#38; &#34;$&#38;&#34;</title>"));
    assert.deepEqual(read(join(site, "sitemap.xml")).match(/(?<=<loc>)[^<]*/g), [
      "https://example.org/a&#38;b/",
      "https://example.org/a&#38;b/next.html",
    ]);
  }
});
