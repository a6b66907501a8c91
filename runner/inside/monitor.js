/** @import { Fault, Frame, Limits, Variables } from "../types" */
/** @typedef {ReturnType<typeof import("./recorder.js").startRecording>} Recorder */

/**
 * Follows a JavaScript program, and stops it at the limits. packaged/instrument.js makes the
 * program call the `hooks`.
 * @param {Limits} limits
 */
export function createMonitor(limits) {
  const now = Date.now;
  /** @type {Frame} */
  const top = { parent: null, depth: 0, line: 0 };
  let [frame, lastLine, lines, elements, deadline, endsAtCut] = [top, 0, 0, 0, Infinity, false];
  /** @type {Recorder | undefined} */
  let recorder;
  /** @type {Fault | undefined} It stays, so that a program cannot catch it and go on. */
  let fault;

  /** @type {(kind: Fault["kind"]) => never} */
  function stop(kind) {
    fault ??= { kind, message: "", line: frame.line || lastLine || undefined };
    throw new Error("The program has reached a limit.");
  }

  /** @type {(count: number) => void} */
  function spend(count) {
    // A recording makes lists of its own, so it is given more room.
    if (deadline < Infinity && (elements += count) > limits.elements * (recorder ? 2 : 1)) stop("memory");
  }

  const hooks = {
    top,
    /** @type {(call: Frame, line: number) => boolean} whether the variables are wanted */
    line(call, line) {
      frame = call;
      call.line = lastLine = line;
      if (++lines > limits.lines) stop("lines");
      if (fault || (lines % 256 === 0 && now() > deadline)) stop("time");
      if (!recorder) return false;
      if (recorder.recording.isCut && endsAtCut) stop("time");
      return !recorder.recording.isCut;
    },
    /** @type {(call: Frame, variables: Variables) => void} */
    see: (call, variables) => recorder?.note("line", call, variables),
    /** @type {(name: string, line: number, read: () => [unknown[], Variables]) => Frame} */
    enter(name, line, read) {
      if (frame.depth >= limits.depth) stop("depth");
      const call = { parent: frame, depth: frame.depth + 1, line };
      if (hooks.line(call, line)) recorder?.enter(call, name, ...read());
      return call;
    },
    /** @type {<T>(call: Frame, kind: "return" | "yield", read: () => Variables, value: T) => T} */
    leave(call, kind, read, value) {
      if (recorder && !recorder.recording.isCut) recorder.note(kind, call, read(), value);
      frame = call.parent ?? top;
      return value;
    },
    /** @type {<T>(list: T) => T} */
    spread(list) {
      spend(Array.isArray(list) || typeof list === "string" ? list.length : 1);
      return list;
    },
  };

  return {
    hooks,
    stop,
    spend,
    /** @type {(seconds: number, recording?: Recorder, isStartEnough?: boolean) => void} */
    begin(seconds, recording, isStartEnough = false) {
      frame = top;
      top.line = lastLine = lines = elements = 0;
      deadline = now() + seconds * 1000;
      recorder = recording;
      endsAtCut = isStartEnough;
      fault = undefined;
    },
    /** @returns {Fault | undefined} the limit that the call reached, if any */
    end() {
      deadline = Infinity;
      return fault;
    },
  };
}
