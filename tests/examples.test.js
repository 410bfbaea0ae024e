// The examples, from the site and from the single file.

import assert from "node:assert/strict";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import { openApp, SITE } from "./support/app.js";
import {
  assertSameNumbers,
  commandNumbers,
  OUTLOOKS,
  scratchFolder,
  TITLES,
} from "./support/outlooks.js";

for (const [card, outlook] of OUTLOOKS.entries()) {
  test(`one click on the first screen gives the command's ${outlook} example`, async (t) => {
    const app = await openApp(t);
    await app.button("Try an example").nth(card).click();
    await app.result();
    for (const tab of ["method", "track-record", "outlook"]) {
      await app.turnTo(tab);
      await app.unfold();
      await app.assertDrawn();
    }
    assert.equal(await app.page.locator("h1").innerText(), TITLES[outlook]);
    assert.equal(await app.page.locator(".verdict").count(), 1);
    assert.equal(await app.page.locator(".simulated").count(), outlook === "area" ? 0 : 1);

    const saved = join(scratchFolder(t), "study.fireoutlook");
    const numbers = await app.numbers();
    await app.saveStudy(saved);
    assertSameNumbers(numbers, commandNumbers("run", saved));
  });
}

test("the single file runs every example with no network, and remembers", async (t) => {
  const copy = join(scratchFolder(t), "fire-outlook.html");
  copyFileSync("pkg/fire-outlook.html", copy);
  const app = await openApp(t, { url: pathToFileURL(copy).href, offline: true });
  for (const outlook of OUTLOOKS) {
    await app.tryExample(outlook);
    await app.assertDrawn();
  }
  assert.ok(await app.button("Zoom in").count(), "the map is drawn");
  const answer = await app.answer();
  const report = await app.export("Download report");
  assert.ok(report.contents.includes("<svg"));

  await app.page.reload();
  assert.equal(await app.result(), answer);
});

test("a link opens an example, and Back returns", async (t) => {
  const app = await openApp(t);
  await app.visit("cost");
  await app.page.goto(`${SITE}#/area-at-risk?example=mexico`);
  await app.result();
  assert.match(await app.page.locator(".example-label").innerText(), /Mexican states/);
  assert.equal(await app.page.title(), "Area at risk · Fire Outlook");

  await app.page.goBack();
  await app.page.getByRole("heading", { name: TITLES.cost }).waitFor();
  await app.page.goBack();
  await app.page.getByRole("heading", { name: "Fire outlooks from your own tables" }).waitFor();
});

test("a link to an example that does not exist names those that do", async (t) => {
  const app = await openApp(t, { url: `${SITE}#/area-at-risk?example=atlantis` });
  assert.match(await app.page.getByRole("alert").innerText(), /atlantis.*us and mexico/);
});

test("the number of workers does not change the result", async (t) => {
  const numbers = [];
  for (const workers of [1, 3]) {
    const app = await openApp(t, { url: `${SITE}?workers=${workers}` });
    await app.tryExample("area");
    numbers.push(await app.numbers());
  }
  assert.deepEqual(numbers[0], numbers[1]);
});
