// Prints measurements as Markdown tables.

/**
 * @typedef {object} Bench
 * @property {import("playwright-core").Browser} browser
 * @property {string} folder For files that last as long as the benchmark.
 * @property {string} bound The folder that holds the kernels' wasm.
 */

/** @param {number} value */
export function figure(value) {
  return value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
}

/** @param {number} ms */
export function milliseconds(ms) {
  return ms < 1000 ? `${figure(ms)} ms` : `${figure(ms / 1000)} s`;
}

/** @param {number} bytes */
export function megabytes(bytes) {
  return Number.isNaN(bytes) ? "unknown" : `${figure(bytes / 1e6)} MB`;
}

/** @param {number[]} values */
export function median(values) {
  return [...values].sort((first, second) => first - second)[Math.floor(values.length / 2)];
}

/**
 * The sum of the amounts under each name, the largest first.
 * @param {[string, number][]} amounts
 */
export function totals(amounts) {
  /** @type {Map<string, number>} */
  const sums = new Map();
  for (const [name, amount] of amounts) sums.set(name, (sums.get(name) ?? 0) + amount);
  return [...sums].sort(([, first], [, second]) => second - first);
}

/** @param {AsyncIterable<string[]>} rows The headings, then each row as it is measured. */
export async function printTable(rows) {
  let headed = false;
  for await (const cells of rows) {
    console.log(`| ${cells.join(" | ")} |`);
    if (!headed) console.log(`|${"---|".repeat(cells.length)}`);
    headed = true;
  }
}
