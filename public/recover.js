// Recovers when the page's other files are not where it expects them. scripts/build writes this
// script into the page itself, so that it runs even when nothing else arrives.
(() => {
  const BUILD_FOLDER = /assets-\w+/;
  /** Holds the build that this tab has already left once, so that it never reloads in a circle. */
  const LEFT_KEY = "permutarium-left";
  const boot = /** @type {HTMLScriptElement} */ (document.querySelector("script"));
  const build = boot.getAttribute("src")?.match(BUILD_FOLDER)?.[0];

  /**
   * Reloads if the host has another build than this page's, and then never settles.
   * @returns {Promise<void>}
   */
  async function reloadIfOutdated() {
    try {
      if (!build || sessionStorage.getItem(LEFT_KEY) === build) return;
      const page = await fetch(location.href, { cache: "reload" });
      const hosted = (await page.text()).match(BUILD_FOLDER)?.[0];
      if (!hosted || hosted === build) return;
      sessionStorage.setItem(LEFT_KEY, build);
    } catch {
      return;
    }
    location.reload();
    await new Promise(() => {});
  }

  /**
   * Some hosts serve /site/ as /site, where every relative address points one folder too high.
   * This changes the address in place, because such a host may redirect back to /site.
   * @returns {Promise<void>}
   */
  async function retryWithSlash() {
    history.replaceState(null, "", `${location.pathname}/${location.search}${location.hash}`);
    const script = Object.assign(document.createElement("script"), { src: boot.getAttribute("src") });
    await new Promise((done) => {
      script.onload = script.onerror = done;
      boot.replaceWith(script);
    });
    for (const element of document.querySelectorAll("link[rel=stylesheet], link[rel=icon], img")) {
      element.replaceWith(element.cloneNode());
    }
  }

  /** @returns {Promise<void>} */
  async function recover() {
    if (window.origin !== "null" && !/(\/|\.html?)$/.test(location.pathname)) await retryWithSlash();
    if (window.fetchWasm) return;
    await reloadIfOutdated();
    const message = /** @type {HTMLElement} */ (document.getElementById("boot-message"));
    message.setAttribute("role", "alert");
    message.textContent =
      "Permutarium could not load its files. Check the connection, then reload the page. If that does not help, the site has not been copied to the server in full.";
  }

  window.reloadIfOutdated = reloadIfOutdated;
  const [visit] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  const isFromHttpCache = visit?.transferSize === 0 && !visit.workerStart;
  // boot.js sets fetchWasm, so without it that script did not arrive.
  if (!window.fetchWasm) addEventListener("DOMContentLoaded", recover);
  else if (isFromHttpCache) reloadIfOutdated();
})();
