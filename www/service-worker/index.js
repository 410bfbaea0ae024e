// Serves the app with no network, and updates it only on consent.
//
// Each release is kept whole in a cache of its own, and requests are served from the oldest. A new
// release therefore changes nothing, even after every tab has closed, until the user accepts it and
// the older caches are deleted.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

// The scope keeps copies of the app on one host apart.
const PREFIX = `fire-outlook ${worker.registration.scope} `;
const OWN_CACHE = PREFIX + RELEASE.version;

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
  await cache.addAll(RELEASE.paths.map((path) => new Request(path, { cache: "no-cache" })));
  await worker.skipWaiting();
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
  return (await cached(address))?.response ?? fetch(request);
}

/** @param {ExtendableMessageEvent} event */
async function answer({ data, ports }) {
  if (data === "accept") await deleteCachesExcept([OWN_CACHE]);
  ports[0]?.postMessage(RELEASE.version);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", (event) => event.waitUntil(answer(event)));
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(serve(event.request));
});
