/**
 * Replaces text that must be there, so that a change in a source or a tool cannot pass unseen.
 * @param {string} text
 * @param {string | RegExp} pattern a string, or an expression with the flag g
 * @param {string} replacement taken literally
 * @returns {string}
 */
export function mustReplace(text, pattern, replacement) {
  let count = 0;
  const changed = text.replaceAll(pattern, () => (count++, replacement));
  if (count === 0) throw new Error(`The build found no ${pattern} to replace.`);
  return changed;
}

/**
 * Gives new values to constants that a script declares on one line each.
 * @param {string} script
 * @param {Record<string, unknown>} constants
 * @returns {string}
 */
export function withConstants(script, constants) {
  return Object.entries(constants).reduce(
    (code, [name, value]) =>
      mustReplace(code, new RegExp(`const ${name} = .*;`, "g"), `const ${name} = ${JSON.stringify(value)};`),
    script,
  );
}
