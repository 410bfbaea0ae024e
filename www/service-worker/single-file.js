// The single file is a shell with a slot for each of the site's files. The build fills the slots,
// and so can the service worker, which therefore need not download everything twice.

export const SINGLE_FILE = "fire-outlook.html";
export const SHELL = "single-file-shell.txt";

const SLOTS = /(?<=<script type="text\/plain" id="file:([^"]+)">)(?=<\/script>)/g;

/** @param {string} path */
export function slot(path) {
  return `<script type="text/plain" id="file:${path}"></script>`;
}

/**
 * @param {string} shell
 * @param {(path: string) => Promise<string>} pack Gives a file gzipped, as a data address.
 */
export async function fill(shell, pack) {
  /** @type {Record<string, string>} */
  const addresses = {};
  for (const [, path] of shell.matchAll(SLOTS)) addresses[path] = await pack(path);
  return shell.replace(SLOTS, (_, path) => addresses[path]);
}
