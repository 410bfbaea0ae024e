// Serves the app with no network, and updates it only on consent.
//
// Each release is kept whole in a cache of its own, and requests are served from the oldest. A new
// release therefore changes nothing, even after every tab has closed, until the user accepts it and
// the older caches are deleted.

import { fill, SHELL, SINGLE_FILE } from "./single-file.js";

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

// The scope keeps copies of the app on one host apart.
const PREFIX = `fire-outlook ${worker.registration.scope} `;
const OWN_CACHE = PREFIX + RELEASE.version;
const PATHS = Object.keys(RELEASE.digests);

async function cacheNames() {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX));
}

/** @param {string} address */
async function cached(address) {
  for (const cacheName of await cacheNames()) {
    const response = await caches.match(address, {
      cacheName,
      ignoreSearch: true,
      ignoreVary: true,
    });
    if (response) return { cacheName, response };
  }
  return undefined;
}

/** @param {(string | undefined)[]} kept */
async function deleteCachesExcept(kept) {
  const names = (await cacheNames()).filter((name) => !kept.includes(name));
  await Promise.all(names.map((name) => caches.delete(name)));
}

async function install() {
  const cache = await caches.open(OWN_CACHE);
  await cache.addAll(PATHS.map((path) => new Request(path, { cache: "no-cache" })));
  await worker.skipWaiting();
}

/** Fetches any file that the browser has thrown away. It fails unless all are then stored. */
async function restore() {
  const cache = await caches.open(OWN_CACHE);
  const kept = new Set((await cache.keys()).map(({ url }) => url));
  // The host may have moved on to another release, whose files must not be mixed with these.
  const requests = PATHS.map(
    (path) => new Request(path, { cache: "no-cache", integrity: RELEASE.digests[path] }),
  );
  await cache.addAll(requests.filter(({ url }) => !kept.has(url)));
}

async function activate() {
  const inUse = await cached("./");
  await deleteCachesExcept([inUse?.cacheName, OWN_CACHE]);
  await worker.clients.claim();
}

/** @param {Request} request */
async function serve(request) {
  // Some hosts redirect index.html, and a redirected response cannot answer a navigation.
  const address = request.url.replace(/\/index\.html(?=$|[?#])/, "/");
  const found = await cached(address);
  if (found) return found.response;
  const isSingleFile = address === worker.registration.scope + SINGLE_FILE;
  return isSingleFile ? singleFile().catch(() => fetch(request)) : fetch(request);
}

/** Made from the files of the release in use. */
async function singleFile() {
  const shell = await cached(SHELL);
  if (!shell) throw new Error(`${SHELL} is not stored`);
  const cache = await caches.open(shell.cacheName);
  const html = await fill(await shell.response.text(), async (path) => {
    const body = (await cache.match(path, { ignoreVary: true }))?.body;
    if (!body) throw new Error(`${path} is not stored`);
    return dataAddress(await new Response(body.pipeThrough(new CompressionStream("gzip"))).blob());
  });
  return new Response(html, { headers: { "Content-Type": "text/html; charset=utf-8" } });
}

/**
 * @param {Blob} blob
 * @returns {Promise<string>}
 */
function dataAddress(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

/** @param {ExtendableMessageEvent} event */
async function answer({ data, ports }) {
  if (data === "accept") await deleteCachesExcept([OWN_CACHE]);
  const isWhole = () =>
    restore().then(
      () => true,
      () => false,
    );
  ports[0]?.postMessage(data === "restore" ? await isWhole() : RELEASE.version);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", (event) => event.waitUntil(answer(event)));
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(serve(event.request));
});
