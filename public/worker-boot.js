// Starts a worker's program. A failure becomes an error event, which the page is listening for.
/* global wasm_bindgen */
importScripts("worker.js");

// scripts/build fills this in. scripts/lib/tune.mjs makes the relaxed copy, and says why.
const HAS_RELAXED_COPY = false;
// A module with one function, which does a relaxed swizzle.
const RELAXED = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 6, 1, 96, 1, 123, 1, 123, 3, 2, 1, 0, 10, 11, 1, 9, 0, 32, 0, 32, 0, 253, 128, 2, 11,
];
const program =
  HAS_RELAXED_COPY && WebAssembly.validate(new Uint8Array(RELAXED)) ? "worker_relaxed.wasm" : "worker_bg.wasm";
// wasm-bindgen reads the whole file first when the host gives it the wrong type.
// @ts-expect-error -- worker.js, which the build generates, declares it.
wasm_bindgen({ module_or_path: program }).catch(reportError);
