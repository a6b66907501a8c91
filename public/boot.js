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

  /** As in src/app/state/display.rs, which keeps the classes that go with them once the program runs. */
  const SMALL = "screen and (max-width: 50rem), screen and (max-height: 30rem)";
  const SIDEWAYS = "screen and (max-height: 30rem) and (min-width: 34rem)";

  const root = document.documentElement;
  /** The link that this page shows pre-rendered. A quick build and a plain Trunk build have none. */
  const pageLink = root.dataset.link;
  const arrivedBare = location.hash === "";
  const assets = new URL(".", /** @type {HTMLScriptElement} */ (document.currentScript).src);
  const isSandboxed = window.origin === "null";
  const parsed = new Promise((done) =>
    document.readyState === "loading" ? addEventListener("DOMContentLoaded", done) : done(null),
  );
  /** Settles once the style sheet has arrived or failed. A link's events can be captured, but do not bubble. */
  const styled = new Promise((done) => {
    for (const type of ["load", "error"]) {
      document.addEventListener(
        type,
        ({ target }) => target instanceof HTMLLinkElement && target.rel === "stylesheet" && done(null),
        true,
      );
    }
  });
  /** @type {Map<string, Promise<Response>>} downloads that began before the program asked for them */
  const preloaded = new Map();
  let hasFailed = false;

  /** @returns {void} */
  function applyStoredTheme() {
    try {
      const theme = localStorage.getItem("permutarium-theme");
      if (theme) root.dataset.theme = theme;
    } catch {
      // Where storage is blocked, the system's theme applies.
    }
  }

  /**
   * A view's own controls may leave its picture a little less space than the pre-rendered page did.
   * @param {DOMRect} before
   * @returns {void}
   */
  function glideFrom(before) {
    const picture = document.querySelector("[data-testid=picture]");
    if (!picture || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    const after = picture.getBoundingClientRect();
    const [x, y] = [
      before.left + before.right - after.left - after.right,
      before.top + before.bottom - after.top - after.bottom,
    ];
    picture.animate({ translate: [`${x / 2}px ${y / 2}px`, "0 0"] }, { duration: 250, easing: "ease-out" });
  }

  /**
   * Lays out the pre-rendered page as the program will, and takes it away in the very frame in which
   * the view is first drawn. Until then the program works unseen beneath it.
   * @returns {void}
   */
  function showPrerendered() {
    const fit = () => {
      for (const name of ["small", "compact"]) root.classList.toggle(name, matchMedia(SMALL).matches);
      root.classList.toggle("sideways", matchMedia(SIDEWAYS).matches);
    };
    fit();
    addEventListener("resize", fit);
    const handOver = () => {
      const page = document.getElementById("prerendered");
      const isDrawn = document.querySelector("main[data-view]:not(:has([data-testid=status][data-value=running]))");
      if (!page || !(isDrawn || document.querySelector("main [role=alert]"))) return;
      observer.disconnect();
      removeEventListener("resize", fit);
      const before = page.querySelector(".picture")?.getBoundingClientRect();
      page.remove();
      if (before) requestAnimationFrame(() => glideFrom(before));
    };
    const observer = new MutationObserver(() => {
      // A canvas stays blank until a worker has drawn it, and that run starts once it has been laid out.
      if (document.querySelector("main canvas")) requestAnimationFrame(() => requestAnimationFrame(handOver));
      else handOver();
    });
    observer.observe(root, { subtree: true, childList: true, attributeFilter: ["data-view", "data-value"] });
  }

  /**
   * An address with no link opens the page's own. One with another link gets the loading screen.
   * @returns {void}
   */
  function choosePage() {
    if (!pageLink) return;
    if (arrivedBare && pageLink !== "#/") history.replaceState(null, "", pageLink);
    if (arrivedBare || location.hash === pageLink) return showPrerendered();
    root.classList.add("other-link");
    parsed.then(() =>
      document.body.replaceChildren(/** @type {HTMLTemplateElement} */ (document.getElementById("loading")).content),
    );
  }

  /**
   * A visitor who is reading far down the pre-rendered page keeps it, until they come back up.
   * @returns {Promise<void>}
   */
  async function waitForReader() {
    const link = location.hash;
    while (pageLink && arrivedBare && location.hash === link && scrollY > innerHeight) {
      document.getElementById("boot-message")?.replaceChildren();
      await new Promise((changed) =>
        ["scroll", "hashchange"].forEach((type) => addEventListener(type, changed, { once: true })),
      );
    }
  }

  /**
   * Puts one message in place of the page. A pre-rendered page is still worth reading, and stays.
   * @param {string} text
   * @param {HTMLElement[]} extras
   * @returns {void}
   */
  function showAlert(text, ...extras) {
    const status = document.querySelector("#prerendered #boot-message");
    if (status) {
      status.setAttribute("role", "alert");
      return status.replaceChildren(text, ...extras);
    }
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

  /**
   * @param {Promise<unknown>} loading
   * @returns {Promise<void>}
   */
  async function showProgress(loading) {
    await parsed;
    const message = document.getElementById("boot-message");
    if (message) message.textContent = "Loading…";
    const timer = setTimeout(() => {
      showAlert(
        "Permutarium has still not loaded after 30 seconds. It will start if the rest arrives. Check the connection, or reload the page.",
      );
    }, SLOW_MS);
    await loading.finally(() => clearTimeout(timer));
  }

  /** @returns {Promise<void>} */
  async function start() {
    const coreUrl = new URL("app_bg.wasm", assets);
    loadFontAfter(coreUrl);
    const core = WebAssembly.compileStreaming(fetchWasm(coreUrl));
    const bindings = import(new URL("app.js", assets).href);
    preloadPart();
    const loading = Promise.all([bindings, core, styled]);
    const [[{ default: run }]] = await Promise.all([loading, showProgress(loading)]);
    const ink = getComputedStyle(root).getPropertyValue("--ink");
    if (!ink) throw new Error("The style sheet did not arrive.");
    if (!CSS.supports("color", ink))
      return fail(
        "This browser is too old for the colours in this copy of Permutarium. Use a newer browser, or a copy that was made by scripts/build.",
      );
    await waitForReader();
    await run({ module_or_path: core });
    document.head.append(
      Object.assign(document.createElement("link"), { rel: "manifest", href: "manifest.webmanifest" }),
    );
    // Without a service worker, as on plain HTTP, everything but offline use still works.
    if (WORKS_OFFLINE && !isSandboxed) navigator.serviceWorker?.register("sw.js").catch(() => {});
  }

  /**
   * @param {unknown} error
   * @returns {Promise<void>}
   */
  async function explain(error) {
    if (isSandboxed) {
      return fail(
        "Permutarium cannot start, because it is in a sandboxed frame that may not read its own files. The frame’s sandbox needs “allow-scripts allow-same-origin”. Until then, use the full page at this address.",
        linkToFullPage(),
      );
    }
    if (!hasFailed) await window.reloadIfOutdated?.();
    return fail(`Permutarium could not load one of its files. Check the connection, then reload the page. (${error})`);
  }

  window.fetchWasm = fetchWasm;
  applyStoredTheme();
  choosePage();
  addEventListener("permutarium-panic", (event) => {
    const cause = /** @type {CustomEvent<string>} */ (event).detail;
    fail(
      `Permutarium has stopped because of a fault of its own. The address still holds your place, so reload the page to go on. (${cause})`,
    );
  });

  if (location.protocol === "file:") {
    fail(
      "Browsers do not run WebAssembly from a file on disk, so this folder needs a web server. In the folder, run “python3 -m http.server”, then open http://localhost:8000/.",
    );
  } else if (typeof WebAssembly !== "object" || !WebAssembly.validate(new Uint8Array([...WASM_HEADER, ...SIMD_TYPE]))) {
    fail(
      "Permutarium needs WebAssembly, which is missing or turned off here. It runs in Chrome and Edge 111, Firefox 121, Safari 16.4, and later versions.",
    );
  } else {
    start().catch(explain);
  }
})();
