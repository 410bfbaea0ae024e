// Starts the page, and gives it what src/browser/host.rs declares.

import startPage from "wasm:page";

import { acceptUpdate, watchOffline } from "./offline.js";
import { compile, load, release } from "./release.js";
import { startWorker } from "./workers.js";

/** A canvas does not wait for a font, so it is loaded before anything is drawn. */
async function loadFont() {
  const font = new FontFace("Inter", await load("inter.woff2"), { weight: "100 900" });
  document.fonts.add(await font.load());
}

async function start() {
  const [module] = await Promise.all([compile("page.wasm"), loadFont().catch(() => {})]);
  await startPage({ module_or_path: module });
}

/** A timer would do, but browsers hold each of a chain of timers back by 4 ms. */
function nextTask() {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

async function nextFrame() {
  // A hidden page has no frames.
  if (!document.hidden) await new Promise(requestAnimationFrame);
  await nextTask();
}

const fireOutlookHost = {
  load,
  nextTask,
  nextFrame,
  startWorker,
  watchOffline,
  acceptUpdate,
  addedStudies: () => JSON.stringify(release.addedStudies),
  clearSplash: () => document.getElementById("splash")?.remove(),
};
Object.assign(globalThis, { fireOutlookHost });

start().catch((error) => {
  document.getElementById("start-failure")?.removeAttribute("hidden");
  throw error;
});
