// From GRIB to the values at chosen points, beside ecCodes.

import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";

import { time } from "./kernels.js";
import { figure, milliseconds } from "./report.js";

/** The last place is far south, so that no packing can stop early. */
const SELECTIONS = {
  "5 places": { places: ["53.5,-113.5", "40.5,-120.5", "39.5,-8", "-15.5,-56", "-37.5,145"] },
  "a box of 1,845": { box: [32, 42, -125, -114] },
};

/** @param {string[]} words */
const peer = (...words) =>
  execFileSync("python3", ["benchmarks/grib.py", ...words], { encoding: "utf8" }).trim();

/** @param {import("./report.js").Bench} bench */
export async function* grib(bench) {
  if (spawnSync("python3", ["-c", "import eccodes"]).status !== 0) {
    yield ["Skipped: it needs `pip install eccodes`"];
    return;
  }
  yield [
    "Four global fields at 0.25°",
    "Points",
    "Browser",
    "Native",
    "ecCodes",
    "Native against it",
  ];
  const pointsPath = join(bench.folder, "points.json");
  for (const path of peer("write", bench.folder).split("\n")) {
    const packing = basename(path, ".grib2").replaceAll("_", " ");
    for (const [points, selection] of Object.entries(SELECTIONS)) {
      writeFileSync(pointsPath, JSON.stringify(selection));
      const { ms, nativeMs } = await time(bench, "grib", [path, pointsPath]);
      const peerMs = Number(peer("time", path, pointsPath));
      const times = [ms, nativeMs, peerMs].map(milliseconds);
      yield [packing, points, ...times, `${figure(peerMs / nativeMs)}×`];
    }
  }
}
