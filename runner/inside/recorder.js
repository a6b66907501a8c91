/** @import { EventKind, Frame, Recording, Value, Variables } from "../types" */

/**
 * Writes down a run of a JavaScript program, event by event.
 * @param {typeof import("./describe.js").describe} describe
 * @param {number} mostSteps
 */
export function startRecording(describe, mostSteps) {
  /** Of a list of lists, only the last few are kept. */
  const SHOWN_ROWS = 3;
  const SHORT = 60;
  /** @type {Recording} */
  const recording = { calls: [], values: [], events: [], returnedAt: [], printedAt: [], isCut: false };
  /** @type {Map<string, number>} */
  const known = new Map();
  /** @type {Map<unknown, number[]>} for each list of rows, the event at which each row was first in it */
  const growth = new Map();

  /** @type {(name: string, value: unknown) => number} */
  function remember(name, value) {
    /** @type {Value} */
    let entry = [name, "", 0];
    if (Array.isArray(value) && value.length > 0 && typeof value[0] !== "number") {
      const times = growth.get(value) ?? [];
      while (times.length < Math.min(value.length, mostSteps)) times[times.length] = recording.events.length;
      growth.set(value, times);
      const hidden = Array.isArray(value[0]) ? Math.max(value.length - SHOWN_ROWS, 0) : 0;
      if (hidden) entry = [name, describe(value.slice(hidden)), hidden];
    }
    entry[1] ||= describe(value, 160);
    const key = JSON.stringify(entry);
    if (!known.has(key)) known.set(key, recording.values.push(entry) - 1);
    return Number(known.get(key));
  }

  /** @type {(variables: Variables) => number[]} */
  function look(variables) {
    const values = [];
    for (const [name, read] of Object.entries(variables)) {
      try {
        const value = read();
        if (name === "this") {
          if (value !== globalThis)
            for (const [key, field] of Object.entries(Object(value)))
              if (typeof field !== "function") values.push(remember(`this.${key}`, field));
        } else if (value !== undefined && typeof value !== "function") {
          values.push(remember(name, value));
        }
      } catch {
        // The variable has no value yet.
      }
    }
    return values;
  }

  /** @type {(kind: EventKind, frame: Frame, variables: Variables, value?: unknown) => void} */
  function note(kind, frame, variables, value) {
    recording.isCut ||= recording.events.length >= mostSteps;
    if (recording.isCut || frame.index === undefined) return;
    recording.events.push([
      kind,
      frame.line,
      frame.index,
      value === undefined ? "" : describe(value, SHORT),
      look(variables),
    ]);
  }

  return {
    recording,
    note,
    /** @type {(frame: Frame, name: string, values: unknown[], variables: Variables) => void} */
    enter(frame, name, values, variables) {
      if (recording.events.length < mostSteps) {
        const text = values.map((value) => describe(value, SHORT)).join(", ");
        frame.index = recording.calls.push([frame.parent?.index ?? null, name, text]) - 1;
      }
      note("call", frame, variables);
    },
    /** Notes that an output is made now. */
    stamp(/** @type {number[]} */ times) {
      if (!recording.isCut) times.push(recording.events.length);
    },
    /** Notes when each of the `count` rows came into the list that was returned. */
    stampRows(/** @type {unknown} */ list, /** @type {number} */ count) {
      recording.returnedAt = (growth.get(list) ?? []).slice(0, count);
      while (!recording.isCut && recording.returnedAt.length < count)
        recording.returnedAt.push(recording.events.length);
    },
  };
}
