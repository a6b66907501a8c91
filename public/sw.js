// Keeps one whole build for offline use. The build fills in the two constants below.
const ASSETS = "ASSETS";
const FILES = ["FILES"];

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Several copies of the site may share an origin, and with it the caches.
const PREFIX = `permutarium ${worker.registration.scope} `;
const CACHE = PREFIX + ASSETS;
/** How long a stalled network may hold up a file that we have a copy of. */
const PATIENCE_MS = 3000;

/** @returns {Promise<void>} */
async function install() {
  const page = await fetch("./", { cache: "no-cache" });
  if (!(await page.clone().text()).includes(ASSETS)) throw new Error("The page is from another build.");
  const cache = await caches.open(CACHE);
  await cache.addAll(FILES.map((file) => new Request(file, { cache: "no-cache" })));
  await cache.put("./", page);
  await worker.skipWaiting();
}

/** @returns {Promise<void>} */
async function activate() {
  // The build before this one stays, for tabs that are still open on it and have workers to start.
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * A file in a build's folder never changes, so any copy will do. The rest comes from the network
 * where it can, so that a new deployment shows at once.
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function respond(request) {
  const path = new URL(request.url).href.slice(worker.registration.scope.length).split(/[?#]/)[0];
  if (path.startsWith("assets-")) return (await caches.match(request)) ?? fetch(request);
  const kept = await caches.match(path === "" || path === "index.html" ? "./" : path, { cacheName: CACHE });
  if (!kept) return fetch(request);
  const fresh = fetch(request, { cache: "no-cache" }).then((response) => (response.status < 500 ? response : kept), () => kept);
  return Promise.race([fresh, new Promise((done) => setTimeout(done, PATIENCE_MS, kept))]);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method === "GET" && request.url.startsWith(worker.registration.scope)) event.respondWith(respond(request));
});
