// Keeps one whole build for offline use. scripts/build fills in the four constants below.
const ASSETS = "no build";
/** @type {Record<string, number>} the size of each file without which the site does not run */
const REQUIRED = {};
/** @type {string[]} the files that the site's owner may change or delete, such as lessons */
const OPTIONAL = [];
/** @type {string[]} the pre-rendered pages, other than the home page */
const PAGES = [];

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Several copies of the site may share an origin, and with it the caches.
const PREFIX = `permutarium ${worker.registration.scope} `;
const CACHE = PREFIX + ASSETS;
/** The home page's key in a cache. It is stored last, so it also marks a build as complete. */
const PAGE = "./";
/** How long a stalled network may hold up a file that we have a copy of. */
const PATIENCE_MS = 3000;
/** How long our page stands in for a newer one whose files have not all been uploaded. */
const STAND_IN_MS = 20_000;
let standInUntil = 0;

/**
 * A copy that answers any later request. Browsers refuse a redirected response for a page, and
 * match one with a Vary header only to a request just like the first.
 * @param {Response} response
 * @returns {Promise<Response>}
 */
async function plainCopy(response) {
  const headers = new Headers(response.headers);
  for (const name of ["Vary", "Content-Encoding", "Content-Length"]) headers.delete(name);
  if (response.url.endsWith(".wasm")) headers.set("Content-Type", "application/wasm");
  return new Response(await response.blob(), { headers });
}

/**
 * Some hosts answer a missing file with the home page.
 * @param {Response} response to a request for anything but a page
 * @returns {Promise<boolean>}
 */
async function isMissing(response) {
  if (!response.ok) return [403, 404, 410].includes(response.status);
  // Other hosts call every unknown type HTML, so the content decides.
  return (
    Boolean(response.headers.get("Content-Type")?.startsWith("text/html")) &&
    /^\s*</.test(await response.clone().text())
  );
}

/**
 * @param {string[]} paths where the page may be
 * @returns {Promise<Response>}
 */
async function downloadPage(...paths) {
  for (const path of paths) {
    const response = await fetch(path, { cache: "no-cache" });
    if (response.ok && (await response.clone().text()).includes(ASSETS)) return plainCopy(response);
  }
  throw new Error("Offline use is not ready, because the page is from another build.");
}

/**
 * @param {string} path
 * @returns {Promise<Response>}
 */
async function downloadRequired(path) {
  const response = await fetch(path, { cache: "no-cache" });
  if (response.ok && (await response.clone().blob()).size === REQUIRED[path]) return plainCopy(response);
  throw new Error(`Offline use is not ready, because ${path} is missing from the server or has been changed.`);
}

/**
 * Brings our copy of an optional file into line with the host's answer.
 * @param {string} path
 * @param {Response} response
 * @returns {Promise<void>}
 */
async function keepOptional(path, response) {
  const cache = await caches.open(CACHE);
  if (await isMissing(response)) await cache.delete(path);
  else if (response.status === 200) await cache.put(path, await plainCopy(response));
}

/** @returns {Promise<string[]>} the lessons that the host lists, which may not be those of the build */
async function listedLessons() {
  /** @type {string[]} */
  const names = await (await fetch("lessons/index.json", { cache: "no-cache" })).json();
  return names.map((name) => `lessons/${name}.json`);
}

/** @returns {Promise<void>} */
async function install() {
  // Nothing is stored until all is here, so a half-uploaded build leaves no trace.
  const paths = Object.keys(REQUIRED);
  // A host may have no directory index, or may hide the name of its index file.
  const [page, ...files] = await Promise.all([downloadPage("index.html", "./"), ...paths.map(downloadRequired)]);
  // Caches are listed in the order in which they were made, and this one must come last.
  await caches.delete(CACHE);
  const cache = await caches.open(CACHE);
  await Promise.all(paths.map((path, index) => cache.put(path, files[index])));
  const optional = new Set([...OPTIONAL, ...(await listedLessons().catch(() => []))]);
  await Promise.allSettled(
    [...optional].map(async (path) => keepOptional(path, await fetch(path, { cache: "no-cache" }))),
  );
  await Promise.allSettled(PAGES.map(async (path) => cache.put(path, await downloadPage(path))));
  await cache.put(PAGE, page);
  await worker.skipWaiting();
}

/** @returns {Promise<void>} */
async function activate() {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  const pages = await Promise.all(others.map((cacheName) => caches.match(PAGE, { cacheName, ignoreVary: true })));
  // The last complete build before this one stays, for tabs that are still open on it.
  const previous = others.findLast((_, index) => pages[index]);
  await Promise.all(others.filter((name) => name !== previous).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * The network's answer where it comes in good time, so that a change on the host shows at once.
 * @param {Promise<Response>} fresh
 * @param {Response | undefined} kept
 * @returns {Promise<Response>}
 */
function freshOrKept(fresh, kept) {
  if (!kept) return fresh;
  const answer = fresh.then(
    (response) => (response.status < 500 ? response : kept),
    () => kept,
  );
  return Promise.race([answer, new Promise((done) => setTimeout(done, PATIENCE_MS, kept))]);
}

/**
 * A file in a build's folder never changes, so any copy will do.
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function respondWithAsset(request) {
  const kept = await caches.match(request, { ignoreVary: true });
  if (kept) return kept;
  const response = await fetch(request);
  // The newer page that asked for it will now look for another build, and find ours.
  if (await isMissing(response)) standInUntil = Date.now() + STAND_IN_MS;
  return response;
}

/**
 * @param {Request} request
 * @param {string} key of the page in the cache
 * @returns {Promise<Response>}
 */
async function respondWithPage(request, key) {
  const kept = await caches.match(key, { cacheName: CACHE });
  if (kept && Date.now() < standInUntil) return kept;
  const fresh = fetch(request, { cache: "no-cache" }).then(async (response) => {
    // An installed copy starts at "./", which a host with no directory index refuses.
    const index =
      key === PAGE && [403, 404].includes(response.status) && (await fetch("index.html", { cache: "no-cache" }));
    return index && index.ok ? plainCopy(index) : response;
  });
  return freshOrKept(fresh, kept);
}

/**
 * @param {FetchEvent} event
 * @param {string} path
 * @returns {Promise<Response>}
 */
async function respondWithOptional(event, path) {
  const kept = await caches.match(path, { cacheName: CACHE });
  const fresh = fetch(event.request, { cache: "no-cache" });
  event.waitUntil(fresh.then((response) => keepOptional(path, response.clone())).catch(() => {}));
  return freshOrKept(fresh, kept);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(worker.registration.scope)) return;
  const path = request.url.slice(worker.registration.scope.length).split(/[?#]/)[0];
  // Some hosts leave ".html" out of their addresses.
  const page = PAGES.find((name) => [path, `${path}.html`].includes(name));
  if (path.startsWith("assets-")) event.respondWith(respondWithAsset(request));
  // runner/extras.js keeps these once they have been used.
  else if (path.startsWith("extras/")) event.respondWith(caches.match(request).then((kept) => kept ?? fetch(request)));
  else if (["", "index", "index.html"].includes(path)) event.respondWith(respondWithPage(request, PAGE));
  else if (page) event.respondWith(respondWithPage(request, page));
  else if (path.startsWith("lessons/") || OPTIONAL.includes(path)) event.respondWith(respondWithOptional(event, path));
});
