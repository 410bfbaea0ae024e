// What the tests know of the outlooks, and the command to compare the page with.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const TITLES = {
  weather: "Fire weather",
  smoke: "Smoke season",
  cost: "Suppression cost",
  area: "Area at risk",
};
export const OUTLOOKS = Object.keys(TITLES);
export const TABS = ["outlook", "track-record", "method", "data"];

/** The address of every example, after `#/`. */
export const EXAMPLES = [
  "fire-weather?example=simulated",
  "smoke-season?example=simulated",
  "suppression-cost?example=simulated",
  "area-at-risk?example=us",
  "area-at-risk?example=mexico",
];

const COMMAND = process.env.FIRE_OUTLOOK ?? "target/release/fire-outlook";

/** The JSON that the command prints. */
export function commandNumbers(...words) {
  const options = { maxBuffer: 1e9, stdio: ["ignore", "pipe", "pipe"] };
  return JSON.parse(execFileSync(COMMAND, [...words, "--json"], options));
}

/** The same keys, words and numbers. The platforms' `exp` and `ln` may differ in the last bit. */
export function assertSameNumbers(actual, expected, path = "") {
  if (typeof expected === "number" && typeof actual === "number") {
    const tolerance = 1e-6 * Math.max(1, Math.abs(expected));
    assert.ok(Math.abs(actual - expected) <= tolerance, `${path}: ${actual} is not ${expected}`);
  } else if (expected && actual && typeof expected === "object") {
    assert.deepEqual(Object.keys(actual), Object.keys(expected), path);
    for (const key in expected) assertSameNumbers(actual[key], expected[key], `${path}/${key}`);
  } else {
    assert.equal(actual, expected, path);
  }
}

/** A folder outside the checkout, which goes when the test ends. */
export function scratchFolder(test) {
  const folder = mkdtempSync(join(tmpdir(), "fire-outlook-"));
  test.after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Simulated burned areas for 25 years, as a small file. */
export function burnedAreas({ territories = ["North", "South"], separator = ",", scale = 1 } = {}) {
  const rows = territories.flatMap((territory, place) =>
    Array.from({ length: 25 }, (_, year) => {
      const hectares = scale * (place + 1) * Math.exp(6 + ((year * 7 + place) % 11) / 4);
      return [territory, 2000 + year, Math.round(hectares)];
    }),
  );
  const lines = [["territory", "year", "burned area (ha)"], ...rows];
  return { name: "burned.csv", contents: lines.map((row) => row.join(separator)).join("\n") };
}
