// Starts workers. The engine is fetched and compiled once, and each worker is sent the result.

import { canWorkersReadBlobs, CopyingWorker } from "./copying-worker.js";
import { compile, load } from "./release.js";

/** @type {Promise<[string, WebAssembly.Module, boolean]> | undefined} */
let prepared;

async function prepare() {
  return Promise.all([
    // A worker made from a blob also starts from a file, and it inherits the page's policy.
    load("worker.js").then((source) =>
      URL.createObjectURL(new Blob([source], { type: "text/javascript" })),
    ),
    compile("engine.wasm"),
    canWorkersReadBlobs(),
  ]);
}

export async function startWorker() {
  prepared ??= prepare();
  const [address, engine, readsBlobs] = await prepared.catch((error) => {
    prepared = undefined;
    throw error;
  });
  const worker = readsBlobs ? new Worker(address) : new CopyingWorker(address);
  worker.postMessage(engine);
  return worker;
}
