// Results that are too large to show, or to compute, all at once.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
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
  assert.equal(offered[0], "Mean of 1,600 places");
  assert.ok(offered.length < 300 && !offered.includes(last));

  const search = app.page.getByRole("searchbox", { name: "Place: Search the whole list" });
  await search.fill("100.25w 39.75");
  assert.match(await app.answerAfter(() => list.selectOption(last)), /39\.75N 100\.25W/);
  await search.fill("");
  assert.equal(await list.locator("option:checked").innerText(), last);
});
