// Results that are too large to show, or to compute, all at once.

import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { openApp } from "./support/app.js";
import { assertSameNumbers, commandNumbers, scratchFolder } from "./support/outlooks.js";

const SIDE = 40;

/** One simulated run of three members for two days, at every point of a grid. */
function wideGrid(t) {
  const rows = Array.from({ length: SIDE * SIDE }, (_, point) => {
    const position = [30 + Math.floor(point / SIDE) / 4, -110 + (point % SIDE) / 4];
    const members = (least) => [0, 1, 2].map((member) => least + ((point * 7 + member) % 11));
    return [21, 45].map((lead) => [...position, "2024-08-01", lead, members(2), members(15)]);
  });
  const names = ["wind_ms", "vpd_hpa"].map((name) => [0, 1, 2].map((at) => `${name}_m0${at}`));
  const path = join(scratchFolder(t), "simulated-grid.csv");
  const header = ["latitude", "longitude", "issued", "lead_hours", names];
  writeFileSync(path, [header, ...rows.flat()].join("\n"));
  return path;
}

async function openGrid(t, path) {
  const app = await openApp(t);
  await app.visit("weather");
  await app.upload(path);
  await app.result();
  return app;
}

test("jobs that travel in batches give the command's numbers", async (t) => {
  const path = wideGrid(t);
  const app = await openGrid(t, path);
  assertSameNumbers(await app.numbers(), commandNumbers("weather", path, "--hindcast"));
});

test("any place of a large grid can be found, though the list shows few", async (t) => {
  const app = await openGrid(t, wideGrid(t));
  const list = app.page.getByRole("combobox", { name: "Place", exact: true });
  const last = "39.75N 100.25W";
  const offered = await list.getByRole("option").allInnerTexts();
  assert.equal(offered[0], "All places");
  assert.ok(offered.length < 300 && !offered.includes(last));

  const search = app.page.getByRole("searchbox", { name: "Place: Search the whole list" });
  await search.fill("100.25w 39.75");
  assert.match(await app.answerAfter(() => list.selectOption(last)), /39\.75N 100\.25W/);
  await search.fill("");
  assert.equal(await list.locator("option:checked").innerText(), last);
});

/** Runs in the page: counts the files that are handed to workers. */
function countFilesHandedOver() {
  const { postMessage } = Worker.prototype;
  window.filesHandedOver = 0;
  Worker.prototype.postMessage = function (message, transfer) {
    if (Array.isArray(message)) {
      window.filesHandedOver += message.filter((part) => part instanceof Blob).length;
    }
    return postMessage.call(this, message, transfer);
  };
}

/** The weather example's runs as thirty files, and its observations. */
function manyFiles(t) {
  const folder = scratchFolder(t);
  commandNumbers("example", "weather", "--files", folder);
  const [runs, observations] = readdirSync(folder)
    .map((name) => join(folder, name))
    .sort((first, second) => statSync(second).size - statSync(first).size);
  const [header, ...rows] = readFileSync(runs, "utf8").trimEnd().split("\n");
  const parts = Array.from({ length: 30 }, (_, part) => {
    const path = join(folder, `simulated-part-${part}.csv`);
    writeFileSync(path, [header, ...rows.filter((_, row) => row % 30 === part)].join("\n"));
    return path;
  });
  return { parts: [...parts, observations], whole: [runs, observations] };
}

test("many files are read on several workers, and listed in short", async (t) => {
  const { parts, whole } = manyFiles(t);
  const app = await openApp(t, { before: countFilesHandedOver });
  await app.visit("weather");
  await app.upload(...parts);
  await app.result();
  // Each goes to the host, and from there to the worker that reads it.
  assert.equal(await app.page.evaluate("filesHandedOver"), 2 * parts.length);
  assertSameNumbers(await app.numbers(), commandNumbers("weather", ...whole, "--hindcast"));

  await app.turnTo("data");
  const names = app.page.locator(".file-name");
  assert.equal(await names.count(), 4);
  await app.button("List all 31 files").click();
  await names.getByText("simulated-part-29.csv").waitFor();
  assert.equal(await names.count(), parts.length);
});

test("a changed setting reads nothing again, and a bad one leaves the last result", async (t) => {
  const { whole } = manyFiles(t);
  const app = await openApp(t, { before: countFilesHandedOver });
  await app.visit("weather");
  await app.upload(...whole);
  await app.result();
  const handedOver = await app.page.evaluate("filesHandedOver");

  const settings = await app.settings();
  await settings.getByLabel("From day").fill("2");
  await settings.getByLabel("to day").fill("5");
  await settings.getByLabel("to day").blur();
  await app.page.getByText("Days 2–5").first().waitFor({ state: "attached" });
  await app.result();
  const changed = await app.numbers();
  const period = ["--set", "/settings/extra_period=[2,5]"];
  assertSameNumbers(changed, commandNumbers("weather", ...whole, "--hindcast", ...period));

  await settings.getByLabel("Run issued on").fill("1999-01-01");
  assert.match(await app.message(), /1999/);
  assert.match(await settings.locator(".fault").innerText(), /1999/);
  assert.deepEqual(await app.numbers(), changed);
  const answer = await app.answer();
  await app.page.getByRole("radiogroup", { name: "Variable" }).getByText("Wind").click();
  await app.page.locator(".answer", { hasNotText: answer }).waitFor();
  assert.equal(await app.page.evaluate("filesHandedOver"), handedOver);
});
