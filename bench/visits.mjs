// First visits on a slow line. Only Chromium can slow its network.
import { readFileSync } from "node:fs";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { filesIn } from "../scripts/lib/files.mjs";
import { serve } from "../scripts/lib/server.mjs";

/** 1.6 Mbit/s down and 750 kbit/s up, in bytes a second, and a round trip of 150 ms. */
const SLOW_NETWORK = { download: 200_000, upload: 93_750, latency: 150 };

/**
 * A host that has compressed the site beforehand.
 * @param {string} encoding
 * @param {(bytes: Buffer) => Buffer} compress
 * @returns {ReturnType<typeof serve>}
 */
function compressingHost(encoding, compress) {
  const paths = filesIn("dist").filter((path) => /^(assets-|lessons\/|[^/]*\.html$)/.test(path));
  const compressed = new Map(paths.map((path) => [`/${path}`, compress(readFileSync(`dist/${path}`))]));
  return serve("dist", {
    async middleware(path, read) {
      const [answer, body] = [await read(path), compressed.get(path)];
      return body ? { ...answer, headers: { ...answer.headers, "Content-Encoding": encoding }, body } : answer;
    },
  });
}

/**
 * Opens an address with empty caches.
 * @param {import("puppeteer-core").Browser} browser
 * @param {string} url
 * @returns {Promise<{ shown: number, live: number, bytes: number }>} in milliseconds, and the bytes that came until then
 */
async function firstVisit(browser, url) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.emulateNetworkConditions(SLOW_NETWORK);
  await page.goto(url, { waitUntil: "domcontentloaded" });
  const figures = await page.evaluate(async () => {
    const parsed = performance.now();
    while (document.getElementById("prerendered") || !document.querySelector("main[data-view]"))
      await new Promise(requestAnimationFrame);
    await new Promise((drawn) => setTimeout(drawn));
    const files = /** @type {PerformanceResourceTiming[]} */ (
      ["navigation", "resource"].flatMap((type) => performance.getEntriesByType(type))
    );
    // The picture is in the HTML, so it is in the first paint after the HTML has been read.
    const shown = Math.max(parsed, performance.getEntriesByName("first-contentful-paint")[0].startTime);
    return { shown, live: performance.now(), bytes: files.reduce((sum, file) => sum + file.encodedBodySize, 0) };
  });
  await context.close();
  return figures;
}

/**
 * @param {import("puppeteer-core").Browser} browser
 * @param {string[]} [paths] by default every pre-rendered page
 * @returns {Promise<string[][]>} a table of how soon each page shows, and how soon its program has taken over
 */
export async function firstVisits(browser, paths = readFileSync("dist/sitemap.txt", "utf8").trim().split("\n")) {
  const hosts = [await compressingHost("gzip", gzipSync), await compressingHost("br", brotliCompressSync)];
  const seconds = (/** @type {number} */ milliseconds) => `${(milliseconds / 1000).toFixed(2)} s`;
  const table = [["First visit, at 1.6 Mbit/s and 150 ms", "Shown", "Live", "KB gzipped", "Live, with Brotli"]];
  for (const path of paths) {
    const [gzip, brotli] = [
      await firstVisit(browser, hosts[0].url + path),
      await firstVisit(browser, hosts[1].url + path),
    ];
    table.push([
      path,
      seconds(gzip.shown),
      seconds(gzip.live),
      String(Math.round(gzip.bytes / 1000)),
      seconds(brotli.live),
    ]);
  }
  for (const host of hosts) host.close();
  return table;
}
