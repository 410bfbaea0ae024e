// The JavaScript library. types.d.ts documents it.

import startEngine, { Computation, read_grib } from "wasm:engine";

/** @import * as Library from "./types.js" */

/** How long the work holds its thread before it lets other tasks in. */
const TURN_MS = 30;

export class StudyError extends Error {
  /**
   * @param {Library.StudyError["kind"]} kind
   * @param {string} message
   */
  constructor(kind, message) {
    super(message);
    this.name = "StudyError";
    this.kind = kind;
  }
}

/** @type {Promise<unknown> | undefined} */
let engine;

/** @param {URL} address */
async function read(address) {
  if (address.protocol === "file:") {
    // Named indirectly, so that a bundler for the browser leaves it alone.
    const fileSystem = "node:fs/promises";
    const { readFile } = await import(/* webpackIgnore: true */ /* @vite-ignore */ fileSystem);
    return new Uint8Array(await readFile(address));
  }
  const response = await fetch(address);
  if (!response.ok) throw new Error(`Cannot load ${address}: ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

async function loadEngine() {
  engine ??= read(new URL("./engine.wasm", import.meta.url)).then((bytes) =>
    startEngine({ module_or_path: bytes }),
  );
  await engine.catch((error) => {
    engine = undefined;
    throw error;
  });
}

/** @param {Library.Contents} contents */
async function bytesOf(contents) {
  return new Uint8Array(await new Blob([/** @type {BlobPart} */ (contents)]).arrayBuffer());
}

/**
 * @param {Library.Study | Library.Example | Library.Binary} study
 * @param {string} language
 */
async function start(study, language) {
  if ("example" in study) return Computation.example(study.outlook, study.example, language);
  if (!("outlook" in study)) return Computation.open(await bytesOf(study), language);
  const inputs = study.inputs.map((input) => ({ ...input, contents: undefined }));
  const files = await Promise.all(study.inputs.map((input) => bytesOf(input.contents)));
  return Computation.describe(JSON.stringify({ ...study, inputs }), files, language);
}

/**
 * @param {Computation} computation
 * @param {Library.RunOptions} options
 */
async function finish(computation, { onProgress, signal }) {
  let turnStart = -Infinity;
  do {
    if (performance.now() - turnStart > TURN_MS) {
      const progress = JSON.parse(computation.progress());
      if (progress) onProgress?.(progress);
      await new Promise((resolve) => setTimeout(resolve));
      turnStart = performance.now();
    }
    signal?.throwIfAborted();
  } while (computation.step());
}

/**
 * Makes something that may need base maps, fetching them as they turn out to be wanted.
 * @template Made
 * @param {Computation} computation
 * @param {() => Made} make
 */
async function withMaps(computation, make) {
  const tried = new Set();
  for (;;) {
    const made = make();
    const wanted = computation.missing_assets().filter((path) => !tried.has(path));
    if (wanted.length === 0) return made;
    for (const path of wanted) {
      tried.add(path);
      // A bundler may have left the maps behind. The result then goes without them.
      const bytes = await read(new URL(path, import.meta.url)).catch(() => undefined);
      if (bytes) computation.supply(path, bytes);
    }
  }
}

/** @type {typeof Library.run} */
export async function run(study, options = {}) {
  await loadEngine();
  /** @type {Computation | undefined} */
  let started;
  try {
    const computation = (started = await start(study, options.language ?? "en"));
    await finish(computation, options);
    return {
      ...JSON.parse(await withMaps(computation, () => computation.result())),
      report: () => withMaps(computation, () => computation.report() ?? ""),
      save: () => computation.save(),
      dispose: () => computation.free(),
    };
  } catch (thrown) {
    if (!(thrown instanceof WebAssembly.RuntimeError)) started?.free();
    throw asError(thrown);
  }
}

/** @type {typeof Library.readGrib} */
export async function readGrib(contents, { box, places, language = "en" } = {}) {
  await loadEngine();
  try {
    const fields = read_grib(await bytesOf(contents), JSON.stringify({ box, places }), language);
    return fields.map(([description, latitudes, longitudes, values]) => ({
      ...JSON.parse(description),
      latitudes,
      longitudes,
      values,
    }));
  } catch (thrown) {
    throw asError(thrown);
  }
}

/**
 * The engine throws a fault as its kind and its text.
 * @param {unknown} thrown
 */
function asError(thrown) {
  return Array.isArray(thrown) ? new StudyError(thrown[0], thrown[1]) : thrown;
}
