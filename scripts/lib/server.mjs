import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".webp": "image/webp",
  ".woff2": "font/woff2",
  ".xml": "application/xml",
};

/** @typedef {{ status: number, headers: Record<string, string>, body?: Uint8Array | string }} Answer */
/**
 * Stands between the browser and the files, to play a host with quirks.
 * @typedef {(path: string, read: (path: string) => Promise<Answer>) => Promise<Answer>} Middleware
 */

/**
 * A plain file server on this machine alone, with no headers that a static host would lack.
 * @param {string} folder
 * @param {{ port?: number, base?: string, middleware?: Middleware }} [options] by default a free port, and the root
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export async function serve(folder, { port = 0, base = "/", middleware = (path, read) => read(path) } = {}) {
  /** @type {(path: string) => Promise<Answer>} */
  const read = async (encoded) => {
    try {
      const path = normalize(decodeURIComponent(encoded));
      if (!path.startsWith(base)) throw new Error("outside the site");
      const file = join(folder, path.slice(base.length), path.endsWith("/") ? "index.html" : "");
      return {
        status: 200,
        headers: { "Content-Type": TYPES[extname(file)] ?? "application/octet-stream" },
        body: await readFile(file),
      };
    } catch {
      return { status: 404, headers: {}, body: "Not found" };
    }
  };
  const server = createServer(async (request, response) => {
    const { status, headers, body } = await middleware((request.url ?? "/").split("?")[0], read);
    response.writeHead(status, headers).end(body);
  });
  await new Promise((listening, failed) => server.on("error", failed).listen(port, "127.0.0.1", () => listening(null)));
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${address.port}${base}`, close: () => server.close().closeAllConnections() };
}
