// The walls round a program. docs/hosting.md says what they keep in.

/** A worker from a `data:` address inherits this, on top of the page's own policy. */
const POLICY = "default-src 'none'; script-src 'wasm-unsafe-eval'; worker-src data:";

/** @type {Promise<HTMLIFrameElement> | undefined} */
let emptyFrame;

/** @returns {Promise<HTMLIFrameElement>} a frame that holds nothing but the policy */
function addFrame() {
  const frame = document.createElement("iframe");
  frame.hidden = true;
  frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`;
  return new Promise((loaded) => {
    frame.onload = () => loaded(frame);
    document.body.append(frame);
  });
}

/**
 * @param {BlobPart[]} script
 * @returns {Promise<string>}
 */
function dataAddress(script) {
  const reader = new FileReader();
  reader.readAsDataURL(new Blob(script, { type: "text/javascript;charset=utf-8" }));
  return new Promise((done, failed) => {
    reader.onload = () => done(String(reader.result));
    reader.onerror = () => failed(reader.error);
  });
}

/**
 * Starts `script` in a worker that has an opaque origin, and so none of the site's storage, and
 * whose policy allows no request and no `eval`.
 * @param {BlobPart[]} script
 * @param {WorkerType} type
 * @returns {Promise<Worker>}
 */
export async function walledWorker(script, type) {
  emptyFrame ??= addFrame();
  const [frame, address] = await Promise.all([emptyFrame, dataAddress(script)]);
  const { Worker } = /** @type {typeof globalThis} */ (/** @type {unknown} */ (frame.contentWindow));
  return new Worker(address, { type });
}
