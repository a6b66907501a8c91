// The large files that only this view needs. Each is fetched when it is first used, and then kept.

/**
 * scripts/build fills this in. A plain Trunk build has none of them.
 * @type {Record<string, { path: string, size: number } | undefined>}
 */
const FILES = {};

const site = new URL(".", document.baseURI);

/** @returns {Promise<Cache | undefined>} our cache, with no file of an older build, where the browser has caches */
async function openCache() {
  try {
    const cache = await caches.open(`permutarium-extras ${site}`);
    const wanted = Object.values(FILES).map((file) => file && new URL(file.path, site).href);
    for (const request of await cache.keys()) if (!wanted.includes(request.url)) await cache.delete(request);
    return cache;
  } catch {
    return undefined;
  }
}

/** @type {Promise<Cache | undefined> | undefined} */
let opened;

/** The host does not have a file, or the site was built without it. */
export class Missing extends Error {}

/**
 * @param {string} name
 * @returns {number} its size in bytes
 */
export function sizeOf(name) {
  return FILES[name]?.size ?? 0;
}

/**
 * @param {string} name
 * @param {(bytes: number) => void} [onBytes] hears of each piece that arrives
 * @param {AbortSignal} [signal]
 * @returns {Promise<Blob>}
 */
export async function fetchExtra(name, onBytes = () => {}, signal) {
  const file = FILES[name];
  if (!file) throw new Missing();
  const [url, cache] = [new URL(file.path, site), await (opened ??= openCache())];
  const kept = await cache?.match(url);
  if (kept) {
    onBytes(file.size);
    return kept.blob();
  }
  const response = await fetch(url, { signal });
  if ([403, 404, 410].includes(response.status)) throw new Missing();
  if (!response.ok || !response.body) throw new Error(`The server answered ${response.status}.`);
  const reader = response.body.getReader();
  const pieces = [];
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    pieces.push(piece.value);
    onBytes(piece.value.length);
  }
  const blob = new Blob(pieces, { type: file.path.endsWith(".js") ? "text/javascript" : "" });
  // Some hosts answer for a missing file with the home page.
  if (/^\s*</.test(await blob.slice(0, 20).text())) throw new Missing();
  // A full disk costs only the offline copy.
  if (blob.size === file.size) await cache?.put(url, new Response(blob)).catch(() => {});
  return blob;
}

/**
 * @param {string} name
 * @returns {Promise<unknown>} the module, or nothing if it cannot be had
 */
export async function importExtra(name) {
  const file = FILES[name];
  const module = file && (await import(new URL(file.path, site).href).catch(() => undefined));
  // The service worker serves the kept copy when there is no network.
  if (module && navigator.serviceWorker) fetchExtra(name).catch(() => {});
  return module;
}
