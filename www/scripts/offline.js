// The page's side of working offline. www/service-worker/ explains the scheme.

import { release } from "./release.js";

const UPDATE_CHECK_MS = 60 * 60 * 1000;
/** A browser gives no notice when it clears what a site has stored. */
const STORAGE_CHECK_MS = 60 * 1000;

/** @typedef {"unavailable" | "ready" | "update" | "file"} State */

/**
 * @param {"version" | "accept" | "restore"} request
 * @returns {Promise<string | boolean>} The version that the service worker brought or, after
 *   restoring, whether every file is stored.
 */
async function ask(request) {
  const registration = await navigator.serviceWorker.getRegistration();
  const { port1, port2 } = new MessageChannel();
  registration?.active?.postMessage(request, [port2]);
  return new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data)));
}

/** @returns {Promise<State>} */
async function findState() {
  // This also brings back a service worker that was cleared with the files.
  const { active } = await navigator.serviceWorker.register("service-worker.js");
  if (!active) return "unavailable";
  if ((await ask("version")) !== release.version) return "update";
  return (await ask("restore")) ? "ready" : "unavailable";
}

async function lookForUpdate() {
  if (navigator.onLine) await (await navigator.serviceWorker.getRegistration())?.update();
}

/** @param {(state: State) => void} listener */
export function watchOffline(listener) {
  if (release.singleFile) return listener("file");
  // Plain http and some private windows have no service workers. The app works online there.
  if (!("serviceWorker" in navigator)) return;
  let latest = 0;
  const report = async () => {
    const number = ++latest;
    const state = await findState().catch(() => /** @type {State} */ ("unavailable"));
    if (number === latest) listener(state);
  };
  navigator.serviceWorker.addEventListener("controllerchange", report);
  document.addEventListener("visibilitychange", report);
  for (const event of ["online", "offline"]) addEventListener(event, report);
  setInterval(report, STORAGE_CHECK_MS);
  setInterval(() => lookForUpdate().catch(() => {}), UPDATE_CHECK_MS);
  report();
}

export async function acceptUpdate() {
  await ask("accept");
  location.reload();
}
