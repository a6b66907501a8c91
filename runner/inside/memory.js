/**
 * Has the built-in ways to make lists and text report how many elements they are about to add.
 * A browser gives a worker no limit on memory, and may end the whole page when it runs out.
 * @param {(elements: number) => void} spend throws when there are too many
 * @returns {void}
 */
export function meterMemory(spend) {
  /** @typedef {(target: never, values: unknown[]) => unknown} Cost */
  const { apply, construct, defineProperty } = Reflect;
  const sizeOf = (/** @type {unknown} */ value) => {
    const { length, size, byteLength } = /** @type {Record<string, unknown>} */ (value ?? {});
    return Number(length ?? size ?? byteLength) || 1;
  };
  /** @type {Cost} */
  const ofTarget = (target) => sizeOf(target);
  /** @type {Cost} */
  const ofValues = (_, values) => values.length;
  /** @type {Cost} */
  const ofAll = (target, values) =>
    values.reduce((/** @type {number} */ sum, value) => sum + sizeOf(value), sizeOf(target));
  /** @type {[owner: object, names: string, cost: Cost][]} */
  const methods = [
    [Array.prototype, "push unshift splice", ofValues],
    [Array.prototype, "fill slice map filter join toReversed toSorted toSpliced with", ofTarget],
    [Array.prototype, "concat", ofAll],
    [Array.prototype, "flat flatMap", (/** @type {unknown[]} */ target) => ofAll(/** @type {never} */ (null), target)],
    [Array, "from", (_, values) => sizeOf(values[0])],
    [String.prototype, "repeat", (target, values) => sizeOf(target) * Number(values[0])],
    [String.prototype, "padStart padEnd", (_, values) => values[0]],
    [String.prototype, "split", ofTarget],
    [JSON, "parse", (_, values) => sizeOf(values[0])],
    [Object, "keys values entries", (_, values) => sizeOf(values[0])],
    [globalThis, "structuredClone", (_, values) => sizeOf(values[0])],
    [Set.prototype, "add", ofValues],
    [Map.prototype, "set", ofValues],
  ];
  for (const [owner, names, cost] of methods) {
    for (const name of names.split(" ")) {
      const method = Reflect.get(owner, name);
      /** @type {(this: never, ...values: unknown[]) => unknown} */
      const metered = function (...values) {
        spend(Number(cost(this, values)) || 0);
        return apply(method, this, values);
      };
      if (method) defineProperty(owner, name, { value: metered });
    }
  }
  for (const name of Object.getOwnPropertyNames(globalThis).filter((name) => /Array(Buffer)?$/.test(name))) {
    /** @type {(maker: new () => object, values: unknown[]) => object} */
    const make = (maker, values) => {
      spend(values.length === 1 && typeof values[0] === "number" ? values[0] : sizeOf(values[0]));
      return construct(maker, values);
    };
    const metered = new Proxy(Reflect.get(globalThis, name), {
      apply: (maker, _, values) => make(maker, values),
      construct: (maker, values, subclass) => Object.setPrototypeOf(make(maker, values), subclass.prototype),
    });
    Reflect.set(globalThis, name, metered);
  }
}
