// Starts the program, and says plainly why when it cannot start or has stopped.
(() => {
  // scripts/build fills in these two. A plain Trunk build has no parts and no offline copy.
  /** @type {Record<string, string>} the file that each view needs beside the core */
  const PARTS = {};
  const WORKS_OFFLINE = false;

  const SLOW_MS = 30_000;
  /** How every WebAssembly module begins. */
  const WASM_HEADER = [0, 97, 115, 109, 1, 0, 0, 0];
  /** A section that declares the type of a function that returns a SIMD vector. */
  const SIMD_TYPE = [1, 5, 1, 96, 0, 1, 123];

  const assets = new URL(".", /** @type {HTMLScriptElement} */ (document.currentScript).src);
  const isSandboxed = window.origin === "null";
  const parsed = new Promise((done) => (document.readyState === "loading" ? addEventListener("DOMContentLoaded", done) : done(null)));
  /** Settles once the style sheet has arrived or failed. A link's events can be captured, but do not bubble. */
  const styled = new Promise((done) => {
    for (const type of ["load", "error"]) {
      document.addEventListener(type, ({ target }) => target instanceof HTMLLinkElement && target.rel === "stylesheet" && done(null), true);
    }
  });
  /** @type {Map<string, Promise<Response>>} downloads that began before the program asked for them */
  const preloaded = new Map();
  let hasFailed = false;

  /** @returns {void} */
  function applyStoredTheme() {
    try {
      const theme = localStorage.getItem("permutarium-theme");
      if (theme) document.documentElement.dataset.theme = theme;
    } catch {
      // Where storage is blocked, the system's theme applies.
    }
  }

  /**
   * Puts one message in place of the page.
   * @param {string} text
   * @param {HTMLElement[]} extras
   * @returns {void}
   */
  function showAlert(text, ...extras) {
    const [main, title, message] = ["main", "h1", "p"].map((tag) => document.createElement(tag));
    main.id = "boot";
    title.textContent = "Permutarium";
    message.textContent = text;
    message.setAttribute("role", "alert");
    main.append(title, message, ...extras);
    document.body.replaceChildren(main);
  }

  /**
   * Gives up. Only the first failure is shown, since it causes any others.
   * @param {string} text
   * @param {HTMLElement[]} extras
   * @returns {Promise<void>}
   */
  async function fail(text, ...extras) {
    if (hasFailed) return;
    hasFailed = true;
    await parsed;
    showAlert(text, ...extras);
    addEventListener("hashchange", () => location.reload());
  }

  /** @returns {HTMLElement} a link whose text is its address, since a sandbox may forbid following it */
  function linkToFullPage() {
    const href = location.href.replace(/([?&])embed=1(&|$)/, "$1").replace(/[?&]$/, "");
    const paragraph = document.createElement("p");
    paragraph.append(Object.assign(document.createElement("a"), { href, textContent: href, target: "_blank" }));
    return paragraph;
  }

  /**
   * @param {Response} response
   * @returns {Promise<Response | null>} the module with its proper type, or null if it is no module
   */
  async function asWasm(response) {
    if (!response.ok) return null;
    if (response.headers.get("Content-Type") === "application/wasm") return response;
    const bytes = new Uint8Array(await response.arrayBuffer());
    const isWasm = WASM_HEADER.every((byte, index) => bytes[index] === byte);
    return isWasm ? new Response(bytes, { headers: { "Content-Type": "application/wasm" } }) : null;
  }

  /**
   * Downloads a module, whatever type the host gives it.
   * @param {URL} url
   * @returns {Promise<Response>}
   */
  async function download(url) {
    // A bad answer may have been cached while the site was being uploaded.
    const response = (await asWasm(await fetch(url))) ?? (await asWasm(await fetch(url, { cache: "reload" })));
    if (response) return response;
    await window.reloadIfOutdated?.();
    throw new Error(`The server does not have ${url.href}.`);
  }

  /**
   * @param {URL} url
   * @returns {Promise<Response>}
   */
  function fetchWasm(url) {
    const response = preloaded.get(url.href) ?? download(url);
    preloaded.delete(url.href);
    return response;
  }

  /** @returns {void} */
  function preloadPart() {
    const view = location.hash.match(/^#\/?([^/?]+)/)?.[1] ?? "home";
    if (Object.hasOwn(PARTS, view)) {
      const url = new URL(PARTS[view], assets);
      const response = download(url);
      // The program reports a failure when it asks for the part.
      response.catch(() => {});
      preloaded.set(url.href, response);
    }
  }

  /**
   * Fetches the typeface once `url` has arrived. The line is idle then, while the program starts.
   * @param {URL} url
   * @returns {void}
   */
  function loadFontAfter(url) {
    new PerformanceObserver((finished, observer) => {
      if (finished.getEntriesByName(url.href).length === 0) return;
      observer.disconnect();
      // Text is readable without it.
      document.fonts.load('1em "Source Sans 3"').catch(() => {});
    }).observe({ type: "resource" });
  }

  /** @returns {void} */
  function showProgress() {
    const message = document.getElementById("boot-message");
    if (message) message.textContent = "Loading…";
    setTimeout(() => {
      if (message?.isConnected) showAlert("Permutarium has still not loaded after 30 seconds. It will start if the rest arrives. Check the connection, or reload the page.");
    }, SLOW_MS);
  }

  /** @returns {Promise<void>} */
  async function start() {
    const coreUrl = new URL("app_bg.wasm", assets);
    loadFontAfter(coreUrl);
    const core = fetchWasm(coreUrl);
    const bindings = import(new URL("app.js", assets).href);
    preloadPart();
    const [{ default: run }] = await Promise.all([bindings, core, parsed.then(showProgress), styled]);
    const ink = getComputedStyle(document.documentElement).getPropertyValue("--ink");
    if (!ink) throw new Error("The style sheet did not arrive.");
    if (!CSS.supports("color", ink)) return fail("This browser is too old for the colours in this copy of Permutarium. Use a newer browser, or a copy that was made by scripts/build.");
    await run({ module_or_path: core });
    document.head.append(Object.assign(document.createElement("link"), { rel: "manifest", href: "manifest.webmanifest" }));
    // Without a service worker, as on plain HTTP, everything but offline use still works.
    if (WORKS_OFFLINE && !isSandboxed) navigator.serviceWorker?.register("sw.js").catch(() => {});
  }

  /**
   * @param {unknown} error
   * @returns {Promise<void>}
   */
  async function explain(error) {
    if (isSandboxed) {
      return fail("Permutarium cannot start, because it is in a sandboxed frame that may not read its own files. The frame’s sandbox needs “allow-scripts allow-same-origin”. Until then, use the full page at this address.", linkToFullPage());
    }
    if (!hasFailed) await window.reloadIfOutdated?.();
    return fail(`Permutarium could not load one of its files. Check the connection, then reload the page. (${error})`);
  }

  window.fetchWasm = fetchWasm;
  applyStoredTheme();
  addEventListener("permutarium-panic", (event) => {
    const cause = /** @type {CustomEvent<string>} */ (event).detail;
    fail(`Permutarium has stopped because of a fault of its own. The address still holds your place, so reload the page to go on. (${cause})`);
  });

  if (location.protocol === "file:") {
    fail("Browsers do not run WebAssembly from a file on disk, so this folder needs a web server. In the folder, run “python3 -m http.server”, then open http://localhost:8000/.");
  } else if (typeof WebAssembly !== "object" || !WebAssembly.validate(new Uint8Array([...WASM_HEADER, ...SIMD_TYPE]))) {
    fail("Permutarium needs WebAssembly, which is missing or turned off here. It runs in Chrome and Edge 111, Firefox 121, Safari 16.4, and later versions.");
  } else {
    start().catch(explain);
  }
})();
