// What the page's program uses: a runner and an editor.
import { Channel } from "./channel.js";
import { fetchExtra, importExtra, Missing, sizeOf } from "./extras.js";
import { workerScript } from "./script.js";
import { plainEditor } from "./textarea.js";

/** @import { Editor, EditorEvents, Fault, Program, Request } from "./types" */

/** A harness stops a program at its time limit. One that it cannot stop is ended this much later. */
const GRACE_SECONDS = 2;
const PYTHON_START_SECONDS = 120;
const PYTHON_FILES = ["python", "pythonWasm", "pythonLibrary", "pythonHarness"];

/** Runs one program at a time. Python is kept from one to the next, since it is slow to start. */
export class Runner {
  /** @param {(fraction: number) => void} onLoading hears how much of Python has arrived */
  constructor(onLoading) {
    this.onLoading = onLoading;
    /** @type {Program | undefined} */
    this.program = undefined;
    /** @type {Channel | undefined} the worker that has the program */
    this.channel = undefined;
    /** @type {Channel | undefined} an idle worker with Python in it */
    this.python = undefined;
    /** The line of the worker's script on which a JavaScript program begins. */
    this.firstLine = 1;
    this.stopping = new AbortController();
  }

  /**
   * @param {Program} program
   * @returns {void}
   */
  open(program) {
    this.stop();
    this.program = program;
  }

  /**
   * Rejects with "missing" if the site has no Python, and otherwise with the cause.
   * @param {Request | "load"} request
   * @returns {Promise<object[]>}
   */
  async ask(request) {
    const [program, { signal }] = [/** @type {Program} */ (this.program), this.stopping];
    if (!this.channel || this.channel.end) {
      const starting =
        program.language === "python" ? this.startPython(program, signal) : this.startJavaScript(program, signal);
      const fault = await starting.catch((error) =>
        Promise.reject(error instanceof Missing ? "missing" : String(error)),
      );
      if (fault) return [{ fault }];
      if (request !== "load") request = { ...request, isFresh: true };
    }
    const channel = /** @type {Channel} */ (this.channel);
    const answer = await channel.ask(
      request,
      (request === "load" ? program.limits.startSeconds : request.seconds) + GRACE_SECONDS,
    );
    const fault = answer.at(-1)?.fault;
    if (fault?.line && fault === channel.end)
      fault.line =
        fault.line >= this.firstLine
          ? Math.min(fault.line - this.firstLine + 1, program.source.split("\n").length)
          : undefined;
    // Memory is given back only when its worker ends, and Python cannot go on after an overflow of its real stack.
    if (fault && (["memory", "crash"].includes(fault.kind) || (fault.kind === "depth" && !fault.line))) channel.close();
    return answer;
  }

  /**
   * @param {Channel} channel
   * @param {AbortSignal} signal
   * @returns {void}
   */
  adopt(channel, signal) {
    if (signal.aborted) channel.close();
    signal.throwIfAborted();
    this.channel = channel;
  }

  /**
   * @param {Program} program
   * @param {AbortSignal} signal
   * @returns {Promise<Fault | void>}
   */
  async startJavaScript(program, signal) {
    // Without the parser a program is checked all the same, but its run cannot be recorded.
    const parser = /** @type {typeof import("./packaged/instrument.js") | undefined} */ (
      await importExtra("instrument")
    );
    const code = parser?.instrument(program.source, program.call) ?? program.source;
    if (typeof code !== "string") return code;
    const { script, firstLine } = workerScript(program, code);
    this.adopt(await Channel.open([script], "classic", null), signal);
    this.firstLine = firstLine;
  }

  /**
   * @param {Program} program
   * @param {AbortSignal} signal
   * @returns {Promise<void>}
   */
  async startPython(program, signal) {
    const idle = this.python;
    this.python = undefined;
    const channel = idle && !idle.end ? idle : await this.loadPython(program, signal);
    this.adopt(channel, signal);
    this.firstLine = Infinity;
    await channel.ask(program, PYTHON_START_SECONDS);
    if (channel.end) throw new Error(`Python did not start in this browser. ${channel.end.message}`);
  }

  /**
   * @param {Program} program
   * @param {AbortSignal} signal
   * @returns {Promise<Channel>}
   */
  async loadPython({ limits: { megabytes } }, signal) {
    const total = PYTHON_FILES.reduce((sum, name) => sum + sizeOf(name), 0);
    let arrived = 0;
    const onBytes = (/** @type {number} */ bytes) =>
      signal.aborted || this.onLoading(Math.min((arrived += bytes) / total, 1));
    if (total) onBytes(0);
    const [script, wasm, library, harness] = await Promise.all(
      PYTHON_FILES.map((name) => fetchExtra(name, onBytes, signal)),
    );
    const [code, archive] = await Promise.all([wasm.arrayBuffer(), library.arrayBuffer()]);
    return Channel.open([script], "module", { code, archive, ...JSON.parse(await harness.text()), megabytes });
  }

  /**
   * Ends a run that needs nothing more.
   * @returns {void}
   */
  finish() {
    if (this.program?.language === "python" && this.channel) [this.python, this.channel] = [this.channel, undefined];
    this.stop();
  }

  /**
   * Ends the run, whatever it is doing.
   * @returns {void}
   */
  stop() {
    this.stopping.abort();
    this.stopping = new AbortController();
    this.channel?.close();
    this.channel = undefined;
  }

  /** @returns {void} */
  destroy() {
    this.stop();
    this.python?.close();
  }
}

/**
 * @param {(fraction: number) => void} onLoading
 * @returns {Runner}
 */
export function createRunner(onLoading) {
  return new Runner(onLoading);
}

/**
 * CodeMirror, or a plain text area where it cannot be had.
 * @param {HTMLElement} parent
 * @param {EditorEvents["onChange"]} onChange
 * @param {EditorEvents["onRun"]} onRun
 * @returns {Promise<Editor>}
 */
export async function createEditor(parent, onChange, onRun) {
  const rich = /** @type {typeof import("./packaged/editor.js") | undefined} */ (await importExtra("editor"));
  return (rich?.richEditor ?? plainEditor)(parent, { onChange, onRun });
}
