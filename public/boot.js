// Starts the program, and says so plainly when it cannot start or has stopped.
(() => {
  const assets = new URL(".", /** @type {HTMLScriptElement} */ (document.currentScript).src);
  const parsed = new Promise((done) => addEventListener("DOMContentLoaded", done));

  try {
    const theme = localStorage.getItem("permutarium-theme");
    if (theme) document.documentElement.dataset.theme = theme;
  } catch {
    // Where storage is blocked, the system's theme applies.
  }

  /**
   * Puts one message in place of the page.
   * @param {string} text
   * @returns {Promise<void>}
   */
  async function fail(text) {
    await parsed;
    const [main, title, message] = ["main", "h1", "p"].map((tag) => document.createElement(tag));
    main.id = "boot";
    title.textContent = "Permutarium";
    message.textContent = text;
    message.setAttribute("role", "alert");
    main.append(title, message);
    document.body.replaceChildren(main);
    addEventListener("hashchange", () => location.reload());
  }

  /** @returns {boolean} whether this browser takes a module with one function that returns a SIMD vector */
  function hasVectors() {
    const module = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123];
    return typeof WebAssembly === "object" && WebAssembly.validate(new Uint8Array(module));
  }

  /** @returns {Promise<void>} */
  async function start() {
    const program = fetch(new URL("app_bg.wasm", assets));
    const { default: run } = await import(new URL("app.js", assets).href);
    await parsed;
    await run({ module_or_path: program });
    document.head.append(Object.assign(document.createElement("link"), { rel: "manifest", href: "manifest.webmanifest" }));
  }

  /** @returns {Promise<void>} */
  async function keepForOffline() {
    // A development build keeps its name while its files change, so it must not be cached.
    if (!/assets-(quick|dev)\/$/.test(assets.href)) await navigator.serviceWorker.register("sw.js");
  }

  addEventListener("permutarium-panic", (event) => {
    const cause = /** @type {CustomEvent<string>} */ (event).detail;
    fail(`Permutarium has stopped because of a fault of its own. The address still holds your place, so reload the page to go on. (${cause})`);
  });

  if (location.protocol === "file:") {
    fail("Browsers do not run WebAssembly from a file on disk, so this folder needs a web server. In the folder, run “python3 -m http.server”, then open http://localhost:8000/.");
  } else if (!hasVectors()) {
    fail("Permutarium needs WebAssembly, which is missing or turned off here. It runs in Chrome and Edge 111, Firefox 121, Safari 16.4, and later versions.");
  } else {
    start().then(
      // Without a service worker, as on plain HTTP, everything but offline use still works.
      () => keepForOffline().catch(() => {}),
      (error) => fail(`Permutarium could not load its WebAssembly program. Check the connection, then reload the page. (${error})`),
    );
  }
})();
