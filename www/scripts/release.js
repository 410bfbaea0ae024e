// What the build wrote into the page, and the files that ship with it.

/**
 * @typedef {object} Release
 * @property {string} version A digest of every file in the release.
 * @property {boolean} singleFile
 * @property {{outlook: string, name: string, path: string}[]} addedStudies
 */

/** @type {Release} */
export const release = JSON.parse(document.getElementById("release")?.textContent ?? "{}");

/**
 * A file by its path in the site. The single file holds each one gzipped, as a data address.
 * @param {string} path
 */
async function open(path) {
  const embedded = document.getElementById(`file:${path}`)?.textContent;
  const response = await fetch(embedded ?? path);
  if (!response.ok || !response.body) throw new Error(`${path}: ${response.status}`);
  if (!embedded) return response;
  return new Response(response.body.pipeThrough(new DecompressionStream("gzip")));
}

/** @param {string} path */
export async function load(path) {
  return (await open(path)).arrayBuffer();
}

/**
 * Compiles a module as it arrives, which also lets the browser keep its optimised code for the
 * next visit. That needs the right media type, which not every host sends.
 * @param {string} path
 */
export async function compile(path) {
  const response = await open(path);
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}
