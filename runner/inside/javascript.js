/** @import { Argument, Fault, Harness, Limits, Loaded, Outcome, Request, Signature } from "../types" */
/** @typedef {(...values: unknown[]) => unknown} Callable */
/** @typedef {(hooks: object, expose: (names: Record<string, () => unknown>, written: Callable) => void) => void} Start */

/**
 * Finds a JavaScript program's functions, calls them, and tells what they gave.
 * @param {typeof import("../script.js").PARTS} parts
 * @param {Limits} limits
 * @param {{ first: number, last: number }} lines where the program stands in the worker's script
 * @param {Start} start runs the program's top level
 * @returns {Harness}
 */
export function javascriptHarness({ createMonitor, describe, meterMemory, startRecording }, limits, lines, start) {
  /** Repeated calls stop short after this long. */
  const TURN_MS = 100;
  const { parse, stringify } = JSON;
  const now = Date.now;
  const monitor = createMonitor(limits);
  const noInput = new Error("A program cannot read input here. Its function gets the items as an argument.");
  let printed = "";
  /** @type {ReturnType<typeof startRecording> | undefined} */
  let recorder;
  /** @type {Map<string, Callable>} */
  const functions = new Map();
  /** @type {(() => unknown)[]} each reads a variable at the top level that starts as a list */
  let topLists = [];
  /** @type {Callable} */
  let written = () => undefined;

  /** @type {(text: unknown) => void} */
  function write(text) {
    printed += String(text);
    if (printed.length > limits.characters) monitor.stop("output");
    if (recorder)
      for (const character of String(text)) if (character === "\n") recorder.stamp(recorder.recording.printedAt);
  }

  /** @type {Callable} */
  const log = (...values) =>
    write(
      values.map((value) => (typeof value === "string" ? value : describe(value, limits.characters))).join(" ") + "\n",
    );
  const ignore = () => {};
  const refuseInput = () => {
    throw noInput;
  };
  Object.assign(globalThis, {
    console: new Proxy(
      { log, info: log, debug: log, table: log, dir: log },
      { get: (known, name) => Reflect.get(known, name) ?? ignore },
    ),
    process: { stdout: { write }, argv: [], env: {} },
    document: { write: (/** @type {unknown} */ text) => write(String(text).replace(/<\/?br\s*\/?>/gi, "\n")) },
    module: {},
    exports: {},
    prompt: refuseInput,
    require(/** @type {string} */ name) {
      if (/^(node:)?(fs|readline)/.test(name)) return new Proxy({}, { get: () => refuseInput });
      throw new Error(`The module “${name}” is not here. A program has only the language itself.`);
    },
  });
  meterMemory(monitor.spend);
  const builtIn = new Set(Object.getOwnPropertyNames(globalThis));
  const builtInValues = new Set([...builtIn].map((name) => Reflect.get(globalThis, name)));
  // The program's line may lie under many frames of the harness and of the language.
  Error.stackTraceLimit = 30;

  /** @type {(error: unknown) => Fault} */
  function faultOf(error) {
    const { stack, message } = Object(error);
    const numbers = String(stack)
      .split("\n")
      .map((frame) => Number(/:(\d+):\d+\)?$/.exec(frame.slice(-30))?.[1]));
    const number = numbers.find((number) => number >= lines.first && number <= lines.last);
    const line = number && number - lines.first + 1;
    if (/call stack size|too much recursion/.test(message)) return { kind: "depth", message: "", line };
    if (/Invalid string length|out of memory|allocation (failed|size overflow)/i.test(message ?? error))
      return { kind: "memory", message: "", line };
    return { kind: "thrown", message: error instanceof Error ? String(error).slice(0, 400) : describe(error), line };
  }

  /** @type {(action: () => void, seconds: number, isStartEnough?: boolean) => Fault | undefined} */
  function attempt(action, seconds, isStartEnough) {
    printed = "";
    monitor.begin(seconds, recorder, isStartEnough);
    try {
      action();
      return monitor.end();
    } catch (error) {
      const [limit, thrown] = [monitor.end(), faultOf(error)];
      return limit ? { ...limit, line: limit.line ?? thrown.line } : thrown;
    }
  }

  /** @type {(name: string, code: Callable) => Signature} */
  function signature(name, code) {
    const text = String(code).replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
    const [, single, list] = /^(?:async\s+)?([\w$]+)\s*=>|\(([^)]*)/.exec(text) ?? [];
    const names = (single ?? list ?? "")
      .split(",")
      .map((part) => part.replace(/=.*/s, "").trim())
      .filter(Boolean);
    const calls = [...text.matchAll(/([\w$]+)\s*\(/g)].map(([, callee]) => callee);
    return { name, parameters: names.slice(0, Math.max(code.length, 1)), calls: [...new Set(calls)] };
  }

  /** @type {(name: string, value: Callable) => Signature[]} */
  function register(name, value) {
    if (!/^class\b/.test(String(value))) {
      functions.set(name, value);
      return [signature(name, value)];
    }
    return [value.prototype, value].flatMap((owner) =>
      Object.entries(Object.getOwnPropertyDescriptors(owner)).flatMap(([key, { value: method }]) => {
        if (typeof method !== "function" || key === "constructor") return [];
        const path = owner === value ? `${name}.${key}` : `new ${name}().${key}`;
        functions.set(path, (...values) =>
          method.apply(owner === value ? value : Reflect.construct(value, []), values),
        );
        return [signature(path, method)];
      }),
    );
  }

  /** @returns {Loaded} */
  function load() {
    // A variable that is never declared becomes a global.
    for (const name of Object.getOwnPropertyNames(globalThis))
      if (!builtIn.has(name)) Reflect.deleteProperty(globalThis, name);
    /** @type {Record<string, () => unknown>} */
    let names = {};
    recorder = undefined;
    const fault = attempt(() => {
      try {
        start(monitor.hooks, (...exposed) => ([names, written] = exposed));
      } catch (error) {
        if (error !== noInput) throw error;
      }
    }, limits.startSeconds);
    topLists = [];
    const found = Object.entries(names).flatMap(([name, read]) => {
      try {
        const value = read();
        if (Array.isArray(value)) topLists.push(read);
        return typeof value === "function" && !builtInValues.has(value)
          ? register(name, /** @type {Callable} */ (value))
          : [];
      } catch {
        // The word names nothing at the top level.
        return [];
      }
    });
    return { functions: found, fault };
  }

  /** @type {(value: unknown, outcome: Outcome) => void} */
  function collect(value, outcome) {
    if (typeof value === "string") value = [value];
    if (typeof value !== "object" || value === null || !(Symbol.iterator in value)) return;
    const isYielded = "next" in value;
    const seen = new Set();
    let [text, count] = ["", 0];
    for (const row of /** @type {Iterable<unknown>} */ (value)) {
      if (typeof row === "object" && row !== null && seen.size === seen.add(row).size) outcome.isShared = true;
      text += describe(row) + "\n";
      if (++count > limits.rows || text.length > limits.characters) monitor.stop("output");
      if (isYielded) recorder?.stamp(recorder.recording.returnedAt);
      outcome.returned = text;
    }
    outcome.isYielded = isYielded;
    if (!isYielded) recorder?.stampRows(value, count);
  }

  /** @type {(before: [length: number, first: unknown][]) => unknown} the rows that have been added to a list at the top level */
  function storedSince(before) {
    for (const [index, [length, first]] of before.entries()) {
      const rows = topLists[index]();
      // The call may have emptied the list first.
      const start = Object(rows)[0] === first ? length : 0;
      if (Array.isArray(rows) && rows.length > start && /object|string/.test(typeof rows.at(-1)))
        return start ? rows.slice(start) : rows;
    }
  }

  /** @type {(request: Request, input: unknown[], isRecorded: boolean) => Outcome} */
  function callOnce({ call, lists, seconds, record }, input, isRecorded) {
    /** @type {[unknown[], unknown[], Outcome]} */
    const [items, results, outcome] = [[...input], [], {}];
    /** @type {Record<Argument, () => unknown>} */
    const make = {
      items: () => items,
      text: () => items.join(""),
      zero: () => 0,
      size: () => items.length,
      last: () => items.length - 1,
      list: () => [],
      emptyText: () => "",
      flags: () => items.map(() => false),
      set: () => new Set(),
      results: () => results,
    };
    recorder = isRecorded ? startRecording(describe, limits.steps) : undefined;
    const action = () => {
      /** @type {[number, unknown][]} */
      const before = lists ? topLists.map((read) => Object(read())).map((rows) => [rows.length, rows[0]]) : [];
      const value = call
        ? functions.get(call.function)?.(...call.arguments.map((argument) => make[argument]()))
        : written(items);
      collect(results.length > 0 ? results : (value ?? (printed ? undefined : storedSince(before))), outcome);
      outcome.after = describe(items);
    };
    outcome.fault = attempt(action, seconds, record === "start");
    outcome.printed = outcome.returned?.startsWith("[") && !isRecorded ? "" : printed.slice(0, limits.characters);
    outcome.recording = recorder?.recording;
    return outcome;
  }

  return {
    load: () => stringify(load()),
    run(request, text, isLast) {
      const fault = request.isFresh ? load().fault : undefined;
      if (fault) return stringify([{ fault }]);
      const [input, began] = [parse(text), now()];
      /** @type {Map<string, Outcome>} */
      const tally = new Map();
      for (let made = 0; made < request.repeats && (made === 0 || now() - began < TURN_MS); made++) {
        const outcome = callOnce(request, input, isLast && request.record !== "nothing");
        if (outcome.fault) return stringify([outcome]);
        const key = `${outcome.returned}|${outcome.after}|${outcome.printed}`;
        const first = tally.get(key);
        if (first) first.count = (first.count ?? 1) + 1;
        else tally.set(key, outcome);
      }
      return stringify([...tally.values()]);
    },
  };
}
