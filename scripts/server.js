// A static server on loopback, for `make run`, the tests and the benchmark.

import { once } from "node:events";
import { createServer } from "node:http";

import sirv from "sirv";

/**
 * Serves a folder with no special headers, as any static host would.
 * @param {string} folder
 * @param {number} [port] Any free one, by default.
 */
export async function serve(folder, port = 0) {
  const server = createServer(sirv(folder, { dev: true })).listen(port, "127.0.0.1");
  await once(server, "listening");
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${address.port}/`, close };
}
