// The functions in this folder are sent to a worker as text. So each must use nothing but its
// parameters and the language's own globals.

/**
 * Takes from a worker all that the browser adds to the language, but for a few things that only
 * compute. The walls already stop requests. This also stops further workers, and timers.
 * @param {string[]} spared further globals to keep
 * @returns {void}
 */
export function seal(spared) {
  const kept = new Set([
    ...spared,
    ...`globalThis self undefined NaN Infinity Object Function Boolean Symbol Number BigInt Math Date String RegExp
      Array Map Set WeakMap WeakSet WeakRef Iterator Promise Proxy Reflect JSON Intl ArrayBuffer DataView eval
      isFinite isNaN parseFloat parseInt decodeURI decodeURIComponent encodeURI encodeURIComponent constructor
      console crypto performance structuredClone TextDecoder TextEncoder atob btoa`.split(/\s+/),
  ]);
  const isKept = (/** @type {string} */ name) =>
    kept.has(name) || /^(\w*\d\w*Array|(Aggregate|Eval|Range|Reference|Syntax|Type|URI)?Error)$/.test(name);
  for (let holder = globalThis; holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
    for (const name of Object.getOwnPropertyNames(holder)) if (!isKept(name)) Reflect.deleteProperty(holder, name);
  }
}
