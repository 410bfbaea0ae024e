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

/** @param {AsyncIterable<string[]>} rows The headings, then each row as it is measured. */
export async function printTable(rows) {
  let headed = false;
  for await (const cells of rows) {
    console.log(`| ${cells.join(" | ")} |`);
    if (!headed) console.log(`|${"---|".repeat(cells.length)}`);
    headed = true;
  }
}
