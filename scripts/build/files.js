// Sets of files, by their paths.

import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

import { build } from "esbuild";

/** @typedef {Record<string, Uint8Array | string>} Files */

/**
 * A folder of `www/`, under its own name.
 * @param {string} name
 * @returns {Files}
 */
export function folder(name) {
  const paths = readdirSync(join("www", name)).map((file) => `${name}/${file}`);
  return Object.fromEntries(paths.sort().map((path) => [path, readFileSync(join("www", path))]));
}

/**
 * Makes `files` the whole contents of a folder.
 * @param {string} destination
 * @param {Files} files
 */
export function replaceFolder(destination, files) {
  rmSync(destination, { recursive: true, force: true });
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(destination, path)), { recursive: true });
    writeFileSync(join(destination, path), contents);
  }
}

/**
 * A script or style sheet with all that it imports.
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} [options]
 */
export async function bundle(entry, options) {
  const { outputFiles = [] } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    target: ["chrome110", "firefox115", "safari16.4"],
    ...options,
  });
  return outputFiles.map((file) => file.text).join("");
}

/** The licences of the project and of what it ships. */
export function licences() {
  const font = "node_modules/@fontsource-variable/inter/LICENSE";
  const parts = ["NOTICE", "LICENSE-MIT", "LICENSE-APACHE", font];
  return parts.map((path) => readFileSync(path, "utf8")).join(`\n${"-".repeat(80)}\n\n`);
}
