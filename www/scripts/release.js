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
export async function load(path) {
  const embedded = document.getElementById(`file:${path}`)?.textContent;
  const response = await fetch(embedded ?? path);
  if (!response.ok || !response.body) throw new Error(`${path}: ${response.status}`);
  if (!embedded) return response.arrayBuffer();
  return new Response(response.body.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}
