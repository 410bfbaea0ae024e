// Agencies' own files, given to the page as they are. They are kept beside the checkout.

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { openApp } from "./support/app.js";
import { assertSameNumbers, commandNumbers } from "./support/outlooks.js";

const DATA = "../shared/data";
const options = { skip: !existsSync(DATA) && `needs ${DATA}` };
const data = (path) => join(DATA, path);

async function upload(t, outlook, ...paths) {
  const app = await openApp(t);
  await app.visit(outlook);
  await app.upload(...paths);
  await app.result();
  await app.assertDrawn();
  return app;
}

test("Canada's burned areas give the command's numbers and a map", options, async (t) => {
  const file = data("area/canada_nfd_area_burned_by_cause.csv");
  const app = await upload(t, "area", file);
  assertSameNumbers(await app.numbers(), commandNumbers("area", file, "--hindcast"));
  assert.ok(await app.button("Zoom in").count(), "the map is drawn");
});

test("typed equations on a prepared table give the command's numbers", options, async (t) => {
  const file = data("cost/prepared_table.csv");
  const equations = [
    "forest_service ~ year + nino3_oct_feb_1 + pdo_may_1 + pdsi_sep_1",
    "log(interior) ~ year + nao_aug_1 + soi_aug_1",
  ];
  const app = await upload(t, "cost", file);
  await app.chooseMethod("As published");
  await app.result();
  await app.type(/^Equations/, equations.join("\n"));
  await app.type("Fiscal year to forecast", "2023");
  await app.type(/^Budget/, "2500");
  const flags = [...equations.flatMap((equation) => ["--equation", equation]), "--hindcast"];
  const expected = commandNumbers("cost", file, ...flags, "--for", "2023", "--budget", "2500");
  assertSameNumbers(await app.numbers(), expected);
});

test("raw cost downloads give a forecast with no file edited", options, async (t) => {
  const files = [
    "indices/soi.txt",
    "cost/GDPDEF.csv",
    "cost/nifc_suppression_costs.csv",
    "indices/ersst.v5.pdo.dat",
    "indices/nina3.anom.data",
  ];
  const app = await upload(t, "cost", ...files.map(data));
  await app.type("Fiscal year to forecast", "2023");
  const { forecast } = await app.numbers();
  assert.equal(forecast.year, 2023);
  assert.ok(forecast.total.q05 < forecast.total.q95);
});

test("the smoke paper's six files give the command's numbers", options, async (t) => {
  const response = data("smoke/MSEA_V8JMOPITT_weeklyanomalies_WEDCEN_nofill.csv");
  const weekly = ["nino34", "dmi", "tsa", "aao"].map((name) => `smoke/${name}_weekly_avg.csv`);
  const indices = [...weekly, "smoke/msea_olr.csv"].map(data);
  const app = await upload(t, "smoke", response, ...indices);
  const flags = [...indices.flatMap((index) => ["--index", index]), "--comparisons"];
  assertSameNumbers(await app.numbers(), commandNumbers("smoke", response, ...flags, "--hindcast"));
});

test("an archive of GEFS runs gives the command's outlooks", options, async (t) => {
  const file = data("weather/fcr_gefs11_wind_vpd.csv");
  const app = await upload(t, "weather", file);
  assertSameNumbers(await app.numbers(), commandNumbers("weather", file, "--hindcast"));
});
