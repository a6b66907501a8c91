/**
 * @param {number[]} samples
 * @returns {number}
 */
export function median(samples) {
  return samples.toSorted((a, b) => a - b)[samples.length >> 1];
}

/**
 * Prints a Markdown table.
 * @param {string[][]} rows the first is the heading
 * @returns {void}
 */
export function printTable([head, ...rows]) {
  console.log(`\n${[head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n")}`);
}
