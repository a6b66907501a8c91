// Turns what the program `prerender` wrote into files: the pages, their preview images, and the sitemaps.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { mustReplace } from "./text.mjs";

/**
 * One page, as in src/prerender/main.rs. `body` is HTML, `preview` is SVG, and the rest is plain text.
 * @typedef {{ name: string, link: string, title: string, description: string, body: string, preview: string }} Page
 */

/** The size that chat and social sites ask for. */
const PREVIEW = { width: 1200, height: 630 };
/** The site's typeface, in a format that resvg reads. */
const FONTS = ["400Regular", "400Regular_Italic", "600SemiBold"].map(
  (face) => `node_modules/@expo-google-fonts/source-sans-3/${face}/SourceSans3_${face}.ttf`,
);

/**
 * @param {string} text
 * @returns {string}
 */
function escaped(text) {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/**
 * @param {Page} page
 * @param {string} folder the site's address, with its last slash
 * @returns {string}
 */
function addressOf({ name }, folder) {
  return name === "index" ? folder : `${folder}${name}.html`;
}

/**
 * What search engines and chat sites read of a page.
 * @param {Page} page
 * @param {string} folder the site's address, or nothing if it is not known
 * @returns {string[]}
 */
function tagsOf(page, folder) {
  const properties = {
    type: "website",
    site_name: "Permutarium",
    title: page.title,
    description: page.description,
    image: `${folder}previews/${page.name}.png`,
    "image:width": String(PREVIEW.width),
    "image:height": String(PREVIEW.height),
    ...(folder && { url: addressOf(page, folder) }),
  };
  return [
    `<meta name="description" content="${escaped(page.description)}" />`,
    ...Object.entries(properties).map(([name, value]) => `<meta property="og:${name}" content="${escaped(value)}" />`),
    '<meta name="twitter:card" content="summary_large_image" />',
    ...(folder ? [`<link rel="canonical" href="${escaped(addressOf(page, folder))}" />`] : []),
  ];
}

/**
 * @param {string} emptyPage
 * @param {Page} page
 * @param {string} folder
 * @returns {string}
 */
function filledIn(emptyPage, page, folder) {
  /** @type {[string | RegExp, string][]} */
  const changes = [
    ["<html ", `<html data-link="${escaped(page.link)}" `],
    [/<title>.*<\/title>/g, `<title>${escaped(page.title)}</title>`],
    [/<meta name="description".*>/g, tagsOf(page, folder).join("\n    ")],
    // Only boot.js can show the loading screen now, so it need not say what it would without that script.
    [/Permutarium could not start\.|<noscript>.*<\/noscript>/gs, ""],
    ["</body>", "</template></body>"],
    ["<body>", `<body>${page.body}\n<template id="loading">`],
  ];
  return changes.reduce((html, [from, to]) => mustReplace(html, from, to), emptyPage);
}

/**
 * @param {string} svg
 * @returns {Promise<Buffer>} a PNG file, the same on every machine
 */
async function toPng(svg) {
  const { renderAsync } = await import("@resvg/resvg-js");
  const font = { fontFiles: FONTS, loadSystemFonts: false, defaultFontFamily: "Source Sans 3" };
  // This renderer knows only weights in whole hundreds.
  const image = await renderAsync(svg.replaceAll('font-weight="650"', 'font-weight="600"'), {
    font,
    fitTo: { mode: "width", value: PREVIEW.width },
  });
  return image.asPng();
}

/**
 * @param {string} site the folder to write in
 * @param {string} emptyPage index.html for this build
 * @param {Page[]} pages
 * @param {string} [address] where the site will be, if that is known
 * @returns {Promise<void>}
 */
export async function addPrerenderedPages(site, emptyPage, pages, address) {
  const folder = address ? new URL(address).href.replace(/\/?$/, "/") : "";
  mkdirSync(join(site, "previews"), { recursive: true });
  for (const page of pages) {
    writeFileSync(join(site, `${page.name}.html`), filledIn(emptyPage, page, folder));
    writeFileSync(join(site, "previews", `${page.name}.png`), await toPng(page.preview));
  }
  writeFileSync(join(site, "sitemap.txt"), pages.map(({ name }) => `${name}.html\n`).join(""));
  if (!folder) return;
  const entries = pages.map((page) => `  <url><loc>${escaped(addressOf(page, folder))}</loc></url>\n`).join("");
  writeFileSync(
    join(site, "sitemap.xml"),
    `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries}</urlset>\n`,
  );
}
