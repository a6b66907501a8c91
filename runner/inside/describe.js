/**
 * A value on one line, much as a console shows it. A long or deep one is cut short.
 * @param {unknown} value
 * @param {number} [room] about the most characters to write
 * @returns {string}
 */
export function describe(value, room = 400) {
  /** @type {(value: unknown, depth: number) => string} */
  const write = (value, depth) => {
    room -= 3;
    if (typeof value === "string") {
      const shown = value.slice(0, Math.max(room, 0));
      room -= shown.length;
      return JSON.stringify(shown) + (shown.length < value.length ? "…" : "");
    }
    if (typeof value === "function") return "function";
    if (typeof value !== "object" || value === null) return String(value);
    if (value instanceof Error) return write(String(value), depth);
    if (depth > 4) return "…";
    const isList = Array.isArray(value) || ArrayBuffer.isView(value);
    const hasKeys = !isList && !(value instanceof Set);
    const entries = /** @type {Iterable<unknown>} */ (
      hasKeys && !(value instanceof Map) ? Object.entries(value) : value
    );
    let text = "";
    for (const entry of entries) {
      if (text) text += ", ";
      if (room <= 0) {
        text += "…";
        break;
      }
      const pair = /** @type {unknown[]} */ (entry);
      text += hasKeys ? `${String(pair[0])}: ${write(pair[1], depth + 1)}` : write(entry, depth + 1);
    }
    return isList ? `[${text}]` : `{${text}}`;
  };
  return write(value, 0);
}
