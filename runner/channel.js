import { walledWorker } from "./walls.js";

/** @import { Fault } from "./types" */

/** No honest answer is this long. */
const MOST_CHARACTERS = 40_000_000;

/** A walled worker, which is asked one thing at a time. All that comes back is JSON. */
export class Channel {
  /**
   * @param {BlobPart[]} script
   * @param {WorkerType} type
   * @param {unknown} greeting the worker's first message, which also brings its port
   * @returns {Promise<Channel>}
   */
  static async open(script, type, greeting) {
    return new Channel(await walledWorker(script, type), greeting);
  }

  /**
   * @param {Worker} worker
   * @param {unknown} greeting
   */
  constructor(worker, greeting) {
    const { port1, port2 } = new MessageChannel();
    this.worker = worker;
    this.port = port1;
    /** @type {Fault | undefined} why the worker has ended, if it has */
    this.end = undefined;
    this.onEnd = () => {};
    worker.onerror = (event) => {
      event.preventDefault();
      this.close({
        kind: /Syntax/.test(event.message) ? "syntax" : "crash",
        message: event.message?.replace(/^Uncaught /, "") ?? "",
        line: event.lineno || undefined,
      });
    };
    worker.postMessage(greeting, [port2]);
  }

  /**
   * @param {Fault} [why]
   * @returns {void}
   */
  close(why = { kind: "crash", message: "" }) {
    this.end ??= why;
    this.worker.terminate();
    this.port.close();
    this.onEnd();
  }

  /**
   * The pieces of the answer. If the worker ends, or is silent for `seconds`, the last is the fault.
   * @param {unknown} request
   * @param {number} seconds
   * @returns {Promise<{ fault?: Fault }[]>}
   */
  ask(request, seconds) {
    const TICK_MS = 250;
    /** @type {{ fault?: Fault }[]} */
    const pieces = [];
    let [silence, length] = [0, 0];
    return new Promise((resolve) => {
      // Ticks are counted, so that a computer that slept, or a page that was busy, blames no program.
      const watch = setInterval(
        () => (silence += TICK_MS) > seconds * 1000 && this.close({ kind: "time", message: "" }),
        TICK_MS,
      );
      const finish = () => {
        clearInterval(watch);
        this.onEnd = () => {};
        this.port.onmessage = null;
        resolve(this.end ? [...pieces, { fault: this.end }] : pieces);
      };
      if (this.end) return finish();
      this.onEnd = finish;
      this.port.onmessage = ({ data }) => {
        silence = 0;
        if (data === "") return finish();
        if (typeof data !== "string" || (length += data.length) > MOST_CHARACTERS)
          return this.close({ kind: "output", message: "" });
        try {
          pieces.push(...JSON.parse(data));
        } catch {
          this.close();
        }
      };
      this.port.postMessage(request);
    });
  }
}
