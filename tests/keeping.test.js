// Nothing is lost: automatic saving, and study files.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

import { openApp, openWithOwnWork, SITE } from "./support/app.js";
import { burnedAreas } from "./support/outlooks.js";

const publish = (app) => app.chooseMethod("As published");

test("files, settings and the view return after a reload", async (t) => {
  const { app } = await openWithOwnWork(t);
  await app.answerAfter(() => publish(app));
  await app.pickPlace("North");
  const answer = await app.result();
  await app.stored("area", "North");
  await app.page.reload();
  assert.equal(await app.result(), answer);
  assert.ok(await app.page.getByRole("heading", { name: "North", exact: true }).isVisible());
});

test("a reload during a job takes the job up again", async (t) => {
  const { answer } = await openWithOwnWork(t);
  const app = await openApp(t);
  await app.visit("area");
  // The workers hear nothing more, so the job is still running at the reload.
  await app.page.evaluate(() => (Worker.prototype.postMessage = () => {}));
  await app.upload(burnedAreas());
  await app.stored("area", "burned.csv");
  assert.ok(await app.button("Cancel").isVisible());
  await app.page.reload();
  assert.equal(await app.result(), answer);
});

test("an example sets the user's work aside, and it can be had back", async (t) => {
  const { app, answer } = await openWithOwnWork(t);
  await app.answerAfter(() => app.page.goto(`${SITE}#/area-at-risk?example=mexico`));
  await app.stored("area", "mexico");
  await app.page.reload();
  await app.result();
  assert.equal(await app.answerAfter(() => app.button("Back to my earlier work").click()), answer);
});

const REFUSALS = {
  "switched off": () => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get: IDBFactory.prototype.open });
  },
  full: () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  },
};
for (const [state, before] of Object.entries(REFUSALS)) {
  test(`when storage is ${state}, the app says so and goes on`, async (t) => {
    const { app, answer } = await openWithOwnWork(t, burnedAreas(), { before });
    assert.match(answer, /South/);
    assert.match(await app.page.getByRole("alert").innerText(), /not being saved/);
  });
}

test("version 1 of the browser's storage opens whole", async (t) => {
  const app = await openApp(t);
  const record = {
    manifest: {
      outlook: "area",
      inputs: [{ name: "kept.csv", settings: { unit: "acres" } }],
      options: { method: "published" },
      view: { territory: "North" },
    },
    files_stamp: 7,
    example: null,
  };
  const write = async ([record, contents]) => {
    const done = (target, event) => new Promise((resolve) => (target[event] = resolve));
    const database = (await done(indexedDB.open("fire-outlook", 1), "onsuccess")).target.result;
    const store = database.transaction("work", "readwrite").objectStore("work");
    store.put(record, "area/current");
    store.put([new Blob([contents])], "area/current/files");
    await done(store.transaction, "oncomplete");
  };
  await app.page.evaluate(write, [JSON.stringify(record), burnedAreas().contents]);
  await app.page.reload();
  await app.visit("area");
  assert.match(await app.result(), /\sacres\b/);
  assert.deepEqual(await app.fileNames(), ["kept.csv"]);
  assert.equal(await (await app.settings()).getByLabel("Method").inputValue(), '"published"');
  assert.ok(await app.page.getByRole("heading", { name: "North", exact: true }).isVisible());
});

test("work that release 0.1.0 kept says that its method has been improved", async (t) => {
  const { app } = await openWithOwnWork(t);
  const notice = app.page.locator(".warnings").getByText("method has been improved");
  await app.stored("area", "burned.csv");
  await app.page.reload();
  await app.result();
  assert.equal(await notice.count(), 0);

  await app.page.evaluate(async () => {
    const done = (target, event) => new Promise((resolve) => (target[event] = resolve));
    const database = (await done(indexedDB.open("fire-outlook", 1), "onsuccess")).target.result;
    const store = database.transaction("work", "readwrite").objectStore("work");
    const record = JSON.parse((await done(store.get("area/current"), "onsuccess")).target.result);
    store.put(JSON.stringify({ ...record, release: undefined }), "area/current");
    await done(store.transaction, "oncomplete");
  });
  await app.page.reload();
  await app.result();
  assert.equal(await notice.count(), 1);

  await app.answerAfter(() => app.upload(burnedAreas({ scale: 2 })));
  assert.equal(await notice.count(), 0);
});

test("a saved study reopens elsewhere to the same numbers", async (t) => {
  const { app } = await openWithOwnWork(t);
  await app.answerAfter(() => publish(app));
  const study = await app.export("Save study");
  assert.equal(study.name, "area-at-risk.fireoutlook");

  const other = await openApp(t);
  await other.upload(study);
  await other.result();
  assert.deepEqual(await other.numbers(), await app.numbers());
});

test("a damaged or newer study gets a message and replaces nothing", async (t) => {
  const { app, answer } = await openWithOwnWork(t);
  const whole = readFileSync("crates/cli/tests/studies/version-1/area.fireoutlook");
  const edited = (change) => {
    const entries = unzipSync(whole);
    const manifest = { ...JSON.parse(strFromU8(entries["study.json"])), ...change };
    return zipSync({ ...entries, "study.json": strToU8(JSON.stringify(manifest)) });
  };
  const cases = [
    [whole.subarray(0, 200), /damaged/],
    [edited({ version: 99 }), /newer/],
    [edited({ options: { seed: "one" } }), /setting/],
    ["year,area", /not a saved/],
  ];
  for (const [contents, cause] of cases) {
    await app.upload({ name: "other.fireoutlook", contents });
    assert.match(await app.page.getByRole("alert").innerText(), cause);
    await app.button("Dismiss").click();
    assert.equal(await app.result(), answer);
  }
});
