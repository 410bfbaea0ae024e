// GRIB in a browser: the values that ecCodes reads, and the question that a large grid gets.

import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { launchChromium } from "../scripts/browsers.js";
import { serve } from "../scripts/server.js";
import { openApp } from "./support/app.js";
import { assertSameNumbers, commandNumbers, scratchFolder } from "./support/outlooks.js";

const SIMULATED = "crates/study/tests/weather_files/data/grib";
const REAL = "../shared/data/grib";
const needsRealFiles = { skip: !existsSync(REAL) && `needs ${REAL}` };

/** The expected positions are rounded to five places, and the values to seven. */
const DEGREES_TOLERANCE = 2e-5;
const VALUE_TOLERANCE = 1e-6;

/** A page that can fetch the library, and the files of a folder. */
async function openLibrary(t, files) {
  const folder = scratchFolder(t);
  cpSync("pkg/lib", join(folder, "lib"), { recursive: true });
  for (const [name, path] of Object.entries(files)) {
    writeFileSync(join(folder, name), readFileSync(path));
  }
  writeFileSync(join(folder, "index.html"), "<!doctype html><title>GRIB</title>");
  const [server, browser] = await Promise.all([serve(folder), launchChromium()]);
  t.after(() => Promise.all([browser.close(), server.close()]));
  const page = await browser.newPage();
  await page.goto(server.url);
  return page;
}

/** Runs in the page, and sums up each expected field as ecCodes's list does. */
async function summarise([name, expectedFields]) {
  const { readGrib } = await import("./lib/index.js");
  const fields = await readGrib(await (await fetch(name)).blob());
  return expectedFields.map(({ field, samples }) => {
    const { values, latitudes, longitudes } = fields[field - 1];
    const present = values.filter((value) => !Number.isNaN(value));
    return {
      points: values.length,
      missing: values.length - present.length,
      min: present.reduce((least, value) => Math.min(least, value)),
      max: present.reduce((most, value) => Math.max(most, value)),
      mean: present.reduce((sum, value) => sum + value) / present.length,
      samples: samples.map(({ index }) => [latitudes[index], longitudes[index], values[index]]),
    };
  });
}

async function assertAsEccodes(page, name, expectedFields) {
  const found = await page.evaluate(summarise, [name, expectedFields]);
  const agrees = (value, expected) =>
    expected === null ? Number.isNaN(value) : Math.abs(value - expected) <= VALUE_TOLERANCE;
  for (const [index, expected] of expectedFields.entries()) {
    const where = `${name}, field ${expected.field}`;
    for (const key of ["points", "missing", "min", "max", "mean"]) {
      assert.ok(agrees(found[index][key], expected[key]), `${where}: ${key}`);
    }
    for (const [at, { lat, lon, value }] of expected.samples.entries()) {
      const [latitude, longitude, foundValue] = found[index].samples[at];
      const eastward = ((longitude - lon + 900) % 360) - 180;
      assert.ok(Math.hypot(latitude - lat, eastward) <= DEGREES_TOLERANCE, `${where}: position`);
      assert.ok(agrees(foundValue, value), `${where}: value`);
    }
  }
}

test("every packing, grid and scanning order matches ecCodes in a page", async (t) => {
  const page = await openLibrary(t, { "fields.grib": join(SIMULATED, "fields.grib") });
  const expected = JSON.parse(readFileSync(join(SIMULATED, "fields.json")));
  await assertAsEccodes(page, "fields.grib", expected);
});

test("the centres' own files match ecCodes in a page", needsRealFiles, async (t) => {
  const { files } = JSON.parse(readFileSync(join(REAL, "expected.json")));
  const paths = Object.fromEntries(Object.keys(files).map((name) => [name, join(REAL, name)]));
  const page = await openLibrary(t, paths);
  for (const [name, { fields }] of Object.entries(files)) await assertAsEccodes(page, name, fields);
});

test("the library describes a field at a place, and refuses a truncated file", async () => {
  const { readGrib } = await import("../pkg/lib/index.js");
  const bytes = readFileSync(join(SIMULATED, "reforecast.grib2"));
  const [{ values, ...temperature }] = await readGrib(bytes, { places: ["40.1, -120.2"] });
  assert.deepEqual(temperature, {
    parameter: [0, 0, 0],
    level: { kind: 103, value: 2 },
    issued: "2024-08-01T00:00:00Z",
    leadHours: 18,
    member: 1,
    isStatistic: false,
    latitudes: Float64Array.of(40),
    longitudes: Float64Array.of(-120),
  });
  assert.ok(Math.abs(values[0] - 303.15) < 1e-4);
  const truncated = { name: "StudyError", kind: "unusable", message: /middle of GRIB message 1/ };
  await assert.rejects(readGrib(bytes.subarray(0, 100)), truncated);
});

test("a file for each member and lead gives the command's numbers", needsRealFiles, async (t) => {
  const folder = join(REAL, "gefs_relabelled");
  const files = readdirSync(folder).map((name) => join(folder, name));
  const app = await openApp(t);
  await app.visit("weather");
  await app.upload(...files);
  await app.result();
  await app.type(/^Box to read/, "41 42 -5 -4");
  const flags = ["--box", "41,42,-5,-4", "--hindcast"];
  assertSameNumbers(await app.numbers(), commandNumbers("weather", ...files, ...flags));
});

test("a global file asks for a box, on a map", needsRealFiles, async (t) => {
  const app = await openApp(t);
  await app.visit("weather");
  await app.upload(join(REAL, "ecmwf-aifs-0p25-20240802060000-18h-oper-fc-tmp_2m.grib2"));
  await app.page.getByText(/1,038,240 points/).waitFor();
  await app.page.getByText("Choose on the map").waitFor();
  // The middle of the map is a corner of four squares.
  const map = app.page.locator("canvas").first();
  const { width, height } = await map.boundingBox();
  await map.click({ position: { x: 0.51 * width, y: 0.42 * height } });
  // The file holds only temperature, which shows once it has been read.
  await app.page.getByText(/have no humidity/).waitFor();
});
