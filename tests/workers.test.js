// Long work: cancelling it, and losing a worker to it.

import assert from "node:assert/strict";
import { test } from "node:test";

import { openApp, openWithOwnWork } from "./support/app.js";
import { burnedAreas } from "./support/outlooks.js";

test("Cancel ends the work, and it can be taken up again", async (t) => {
  const app = await openApp(t, { before: installWorkerControls });
  await app.visit("area");
  await app.page.evaluate(() => (window.workerControls.hold = true));
  await app.upload(burnedAreas());
  await app.page.waitForFunction(() => window.workerControls.held.length > 0);
  await app.page.getByRole("progressbar").waitFor();
  await app.button("Cancel").click();
  assert.match(await app.message(), /Cancelled/);
  await app.page.waitForFunction(() => window.workerControls.held.every((worker) => worker.ended));

  await app.page.evaluate(() => (window.workerControls.hold = false));
  await app.button("Calculate again").click();
  assert.match(await app.result(), /South/);
});

test("a worker that dies at work is replaced and reported", async (t) => {
  const { answer } = await openWithOwnWork(t);
  const app = await openApp(t, { before: installWorkerControls, expectErrors: true });
  await app.visit("area");
  await app.page.evaluate(() => (window.workerControls.deaths = 1));
  await app.upload(burnedAreas());
  assert.equal(await app.result(), answer);
  assert.match(await app.page.getByRole("alert").innerText(), /stopped .* and was replaced/);
});

test("work that keeps killing workers gets a message, and the last result stays", async (t) => {
  const options = { before: installWorkerControls, expectErrors: true };
  const { app, answer } = await openWithOwnWork(t, burnedAreas(), options);
  await app.page.evaluate(() => (window.workerControls.deaths = Infinity));
  await app.chooseMethod("As published");
  assert.match(await app.message(), /stopped twice/);
  assert.equal(await app.answer(), answer);
});

test("a result outlives the death of every idle worker", async (t) => {
  const { app } = await openWithOwnWork(t);
  await Promise.allSettled(app.page.workers().map((worker) => worker.evaluate(() => close())));
  assert.match(await app.page.getByRole("alert").innerText(), /was replaced/);
  await app.pickPlace("North");
});

/** Runs in the page. Jobs can be held back, or garbled so that the engine crashes on them. */
function installWorkerControls() {
  const controls = (window.workerControls = { hold: false, held: [], deaths: 0 });
  const { postMessage, terminate } = Worker.prototype;
  const outlookName = [..."area"].map((letter) => letter.charCodeAt(0)).join();
  Worker.prototype.terminate = function () {
    this.ended = true;
    terminate.call(this);
  };
  Worker.prototype.postMessage = function (message, transfer) {
    const isJob =
      message[1] instanceof ArrayBuffer && new Uint8Array(message[0]).join().endsWith(outlookName);
    if (isJob && controls.hold) return controls.held.push(this);
    if (isJob && controls.deaths-- > 0) message[1] = new ArrayBuffer(0);
    return postMessage.call(this, message, transfer);
  };
}
