// Starts a worker's program. A failure becomes an error event, which the page is listening for.
/* global wasm_bindgen */
importScripts("worker.js");
// @ts-expect-error -- worker.js, which the build generates, declares it.
wasm_bindgen({ module_or_path: "worker_bg.wasm" }).catch(reportError);
