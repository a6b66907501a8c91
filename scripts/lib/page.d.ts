// What the page's scripts share.
interface Window {
  /** Set by public/boot.js. The loader of the page's parts calls it in place of `fetch`. */
  fetchWasm?: (url: URL) => Promise<Response>;
  /** Set by public/recover.js, unless the host's own policy blocks inline scripts. */
  reloadIfOutdated?: () => Promise<void>;
}
