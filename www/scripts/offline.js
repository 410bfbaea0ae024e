// The page's side of working offline. www/service-worker/ explains the scheme.

import { release } from "./release.js";

const UPDATE_CHECK_MS = 60 * 60 * 1000;

/**
 * @param {"version" | "accept"} request
 * @returns {Promise<string>} The version that the service worker brought.
 */
async function ask(request) {
  const { active } = await navigator.serviceWorker.ready;
  const { port1, port2 } = new MessageChannel();
  active?.postMessage(request, [port2]);
  return new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data)));
}

/** @param {(state: "ready" | "update" | "file") => void} listener */
export async function watchOffline(listener) {
  if (release.singleFile) return listener("file");
  const report = async () => {
    listener((await ask("version")) === release.version ? "ready" : "update");
  };
  try {
    navigator.serviceWorker.addEventListener("controllerchange", report);
    const registration = await navigator.serviceWorker.register("service-worker.js");
    const check = () => navigator.onLine && registration.update().catch(() => {});
    setInterval(check, UPDATE_CHECK_MS);
    if (registration.active) await report();
  } catch {
    // Plain http and some private windows have no service workers. The app works online there.
  }
}

export async function acceptUpdate() {
  await ask("accept");
  location.reload();
}
