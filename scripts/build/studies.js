// Saved studies that a host adds to the examples.

import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

import { strFromU8, unzipSync } from "fflate";

const EXTENSION = ".fireoutlook";
const OUTLOOKS = ["weather", "smoke", "cost", "area"];

/**
 * Each study in a folder. Its file's name is its title.
 * @param {string} folder
 */
export function readStudies(folder) {
  const files = readdirSync(folder).filter((file) => file.endsWith(EXTENSION));
  if (files.length === 0) throw new Error(`${folder} holds no ${EXTENSION} file`);
  return files.sort().map((file, index) => {
    const bytes = readFileSync(join(folder, file));
    const outlook = outlookOf(bytes);
    if (!OUTLOOKS.includes(outlook)) throw new Error(`${join(folder, file)} is not a saved study`);
    return { outlook, name: basename(file, EXTENSION), path: `studies/${index}.bin`, bytes };
  });
}

/** @param {Uint8Array} bytes */
function outlookOf(bytes) {
  try {
    const entries = unzipSync(bytes, { filter: ({ name }) => name === "study.json" });
    return JSON.parse(strFromU8(entries["study.json"])).outlook;
  } catch {
    return undefined;
  }
}
