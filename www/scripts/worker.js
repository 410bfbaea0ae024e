// A web worker. Its first message is the compiled engine, and each later one is a request.

import { initSync, Responder } from "wasm:engine";

const scope = /** @type {Worker} */ (/** @type {unknown} */ (self));

// The page takes any message that is not a reply as a death, and replaces the worker.
const reportDeath = () => scope.postMessage("dead");

// A worker that closes raises no event of its own.
const close = self.close.bind(self);
self.close = () => {
  reportDeath();
  close();
};
scope.onmessageerror = reportDeath;

scope.onmessage = (/** @type {MessageEvent<WebAssembly.Module>} */ { data: module }) => {
  initSync({ module });
  const responder = new Responder();
  scope.onmessage = ({ data: request }) => {
    const reply = responder.answer(request);
    const buffers = reply.filter((part) => part instanceof ArrayBuffer);
    scope.postMessage(reply, buffers);
  };
};
