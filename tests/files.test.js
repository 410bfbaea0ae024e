// Giving files to the page, good and bad.

import assert from "node:assert/strict";
import { closeSync, ftruncateSync, openSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { openApp, openWithOwnWork } from "./support/app.js";
import { burnedAreas, OUTLOOKS, scratchFolder } from "./support/outlooks.js";

const PICTURE = { name: "photo.png", contents: Buffer.from("89504e470d0a1a0a0000000d", "hex") };

test("dropped, pasted and typed-in cells give what a chosen file gives", async (t) => {
  const { app, answer } = await openWithOwnWork(t);
  const { contents } = burnedAreas({ separator: "\t" });
  const ways = [
    () =>
      app.page.evaluate((contents) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([contents], "dropped.txt"));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      }, contents),
    () =>
      app.page.evaluate((contents) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", contents);
        document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
      }, contents),
    async () => {
      await app.button("Paste cells").click();
      await app.page.getByLabel("Cells copied").fill(contents);
      await app.button("Use these cells").click();
    },
  ];
  for (const give of ways) {
    await app.button("Start over").click();
    await give();
    assert.equal(await app.result(), answer);
  }
});

test("an unusable file is named, and the page keeps what the user had", async (t) => {
  const { app, answer } = await openWithOwnWork(t);
  await app.upload(PICTURE);
  assert.match(await app.message(), /photo\.png/);
  assert.equal(await app.answer(), answer);

  await app.button("Undo this change").click();
  assert.equal(await app.result(), answer);
  assert.deepEqual(await app.fileNames(), ["burned.csv"]);
});

test("the next file takes the place of one that was refused", async (t) => {
  const app = await openApp(t);
  await app.visit("area");
  await app.upload(PICTURE);
  await app.message();
  await app.upload(burnedAreas());
  await app.page.locator(".answer").waitFor();
  await app.result();
  assert.deepEqual(await app.fileNames(), ["burned.csv"]);
});

test("a file past the limit is refused", async (t) => {
  const { app, answer } = await openWithOwnWork(t);
  const path = join(scratchFolder(t), "huge.csv");
  const file = openSync(path, "w");
  ftruncateSync(file, 200_000_001);
  closeSync(file);
  await app.upload(path);
  assert.match(await app.message(), /huge\.csv is larger than the limit of 200 MB/);
  assert.equal(await app.answer(), answer);
});

test("how a file was read can be corrected, even after it changes on disk", async (t) => {
  const app = await openApp(t);
  await app.visit("area");
  const path = join(scratchFolder(t), "burned.csv");
  writeFileSync(path, burnedAreas().contents);
  await app.upload(path);
  assert.match(await app.result(), /\sha\b/);
  writeFileSync(path, "gone");

  const correct = async () => {
    await app.turnTo("data");
    await app.page.getByText("How it was read").click();
    await app.page.locator(".reading").getByLabel(/^Unit/).selectOption('"acres"');
    await app.turnTo("outlook");
  };
  assert.match(await app.answerAfter(correct), /\sacres\b/);
});

test("text from a file stays text in the page and its exports", async (t) => {
  const markup = "<img src=x onerror=alert(1)>";
  const { app } = await openWithOwnWork(t, burnedAreas({ territories: ["=1+1", markup] }));
  assert.ok((await app.answer()).includes(markup));
  assert.equal(await app.page.locator("img").count(), 0);

  const figure = app.page.locator("figure").first();
  for (const { contents } of [
    await app.export("Download report"),
    await app.export("SVG", figure),
  ]) {
    assert.ok(contents.includes("&lt;img") && !contents.includes("<img"));
  }
  const { contents } = await app.export("CSV", figure);
  assert.match(contents.toString(), /^'=1\+1,/m);
});

test("each outlook reads its own template", async (t) => {
  const app = await openApp(t);
  for (const outlook of OUTLOOKS) {
    await app.visit(outlook);
    await app.upload(await app.download(app.button("Download a template")));
    await app.page.locator("[data-busy=false] :is(.answer, .message)").first().waitFor();
    await app.turnTo("data");
    assert.match(await app.page.locator(".files > li > p").innerText(), /\d/, outlook);
  }
});
