// The worker that runs Python programs. The page sends it Pyodide's files, since it can fetch none.
import { loadPyodide } from "pyodide";
// @ts-expect-error -- The package has no types for this file.
import createPyodideModule from "pyodide/pyodide.asm.mjs";
import { seal } from "../inside/seal.js";
import { serve } from "../inside/serve.js";

/** @import { Program } from "../types" */
/** @typedef {{ code: ArrayBuffer, archive: ArrayBuffer, modules: Record<string, string>, info: object, megabytes: number }} Runtime */

/** Pyodide asks for its files by address. No request is made. */
const FOLDER = "https://python.invalid/";
const SIGINT = 2;
const WASM_PAGE = 65_536;

/**
 * Python raises a MemoryError when its memory cannot grow.
 * @param {number} megabytes
 * @returns {void}
 */
function limitMemory(megabytes) {
  const { grow } = WebAssembly.Memory.prototype;
  WebAssembly.Memory.prototype.grow = function (/** @type {number} */ pages) {
    if (this.buffer.byteLength + pages * WASM_PAGE > megabytes * 2 ** 20)
      throw new RangeError("The memory is at its limit.");
    return grow.call(this, pages);
  };
}

/**
 * @param {Runtime} runtime
 * @param {MessagePort} port
 * @returns {Promise<void>}
 */
async function start({ code, archive, modules, info, megabytes }, port) {
  const headers = { "Content-Type": "application/wasm" };
  globalThis.fetch = async (address) => new Response(String(address).endsWith(".wasm") ? code : archive, { headers });
  // Pyodide only warns when the browser cannot run it, and then waits for ever.
  console.warn = (problem) => problem instanceof Error && reportError(problem);
  limitMemory(megabytes);
  const ignore = () => {};
  const lockFileContents = JSON.stringify({ info, packages: {} });
  const pyodide = await loadPyodide({
    indexURL: FOLDER,
    createPyodideModule,
    lockFileContents,
    jsglobals: Object.create(null),
    stdout: ignore,
    stderr: ignore,
  });
  for (const [name, text] of Object.entries(modules)) pyodide.FS.writeFile(name, text);
  const python = pyodide.pyimport("harness");
  const [open, load, run] = [python.open_program, python.load, python.run];
  pyodide.unregisterJsModule("js");
  pyodide.unregisterJsModule("pyodide_js");
  pyodide.runPython(
    "import sys\nfor name in [name for name in sys.modules if name.split('.')[0] in ('js', 'pyodide_js')]: del sys.modules[name]",
  );

  // Python looks at this buffer now and then, so the clock can stand in for another thread.
  let deadline = Infinity;
  const alarm = {
    get 0() {
      if (Date.now() < deadline) return 0;
      // The harness needs time to report. A program that catches the interrupt gets another.
      deadline = Date.now() + 500;
      return SIGINT;
    },
    set 0(_) {},
  };
  pyodide.setInterruptBuffer(/** @type {Uint8Array} */ (/** @type {unknown} */ (alarm)));
  /** @type {(seconds: number, action: () => string, wrap: (fault: string) => string) => string} */
  const timed = (seconds, action, wrap) => {
    deadline = Date.now() + seconds * 1000;
    try {
      return action();
    } catch (error) {
      const kind = /call stack size|too much recursion/.test(String(error)) ? "depth" : "crash";
      return wrap(JSON.stringify({ kind, message: "" }));
    } finally {
      deadline = Infinity;
    }
  };

  /** @type {Program} */
  let program;
  serve(port, {
    load: () => timed(program.limits.startSeconds, load, (fault) => `{"functions":[],"fault":${fault}}`),
    run: (request, input, isLast) =>
      timed(
        request.seconds,
        () => run(JSON.stringify(request), input, isLast),
        (fault) => `[{"fault":${fault}}]`,
      ),
  });
  const answer = port.onmessage;
  port.onmessage = (event) => {
    if (!event.data.language) return answer?.call(port, event);
    program = event.data;
    open(JSON.stringify(program));
    port.postMessage("");
  };
  seal(["WebAssembly", "FinalizationRegistry"]);
}

onmessage = ({ data, ports: [port] }) => void start(data, port).catch(reportError);
