// Fills in index.html, for the site and for the single file.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

import { fill, slot } from "../../www/service-worker/single-file.js";

/**
 * @typedef {object} Parts
 * @property {string} script
 * @property {string} style
 * @property {import("./files.js").Files} assets What the script loads by path.
 * @property {{version: string, addedStudies: object[]}} release
 */

/** @param {Parts} parts */
export function sitePage(parts) {
  return page(parts, {
    own: "'self'",
    singleFile: false,
    links: [
      `<link rel="manifest" href="manifest.webmanifest">`,
      `<link rel="apple-touch-icon" href="icons/icon-192.png">`,
    ],
    embedded: [],
  });
}

/**
 * The single file, and its shell without the files.
 * @param {Parts} parts
 */
export async function singlePage(parts) {
  const embedded = Object.keys(parts.assets).map(slot);
  const shell = page(parts, { own: "", singleFile: true, links: [], embedded });
  const pack = async (/** @type {string} */ path) =>
    dataAddress("application/gzip", gzipSync(parts.assets[path], { level: 9 }));
  return { shell, single: await fill(shell, pack) };
}

/**
 * @param {Parts} parts
 * @param {{own: string, singleFile: boolean, links: string[], embedded: string[]}} form
 */
function page({ script, style, release }, { own, singleFile, links, embedded }) {
  const policy = [
    "default-src 'none'",
    `script-src ${digest(script)} 'wasm-unsafe-eval'`,
    `style-src ${digest(style)}`,
    `worker-src ${own} blob:`,
    `connect-src ${own || "data:"}`,
    `img-src ${own} data: blob:`,
    `manifest-src ${own || "'none'"}`,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const icon = dataAddress("image/svg+xml", readFileSync("www/icons/icon.svg"));
  const json = JSON.stringify({ ...release, singleFile }).replaceAll("<", "\\u003c");
  /** @type {Record<string, string[]>} */
  const slots = {
    policy: [`<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">`],
    head: [`<link rel="icon" href="${icon}">`, ...links, `<style>${style}</style>`],
    body: [
      `<script type="application/json" id="release">${json}</script>`,
      ...embedded,
      `<script>${script}</script>`,
    ],
  };
  const shell = readFileSync("index.html", "utf8");
  return shell.replace(/<!-- (\w+) -->/g, (_, name) => slots[name].join("\n"));
}

/** @param {string} text */
function digest(text) {
  return `'${integrity(text)}'`;
}

/**
 * The hash by which a browser knows some contents, in a policy or in a request.
 * @param {import("node:crypto").BinaryLike} contents
 */
export function integrity(contents) {
  return `sha256-${createHash("sha256").update(contents).digest("base64")}`;
}

/**
 * @param {string} type
 * @param {Buffer} bytes
 */
function dataAddress(type, bytes) {
  return `data:${type};base64,${bytes.toString("base64")}`;
}
