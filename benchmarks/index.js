// `make bench` runs every part, and `make bench ONLY="kernels sizes"` some of them.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";

import { launchChromium } from "../scripts/browsers.js";
import { buildModules } from "../scripts/build/wasm.js";
import { changes, files, shards } from "./archives.js";
import { grib } from "./grib.js";
import { hasRealFiles } from "./inputs.js";
import { dragging, tabs } from "./interaction.js";
import { kernels, reading } from "./kernels.js";
import { examples, grids, scaling } from "./page.js";
import { profile } from "./profile.js";
import { printTable } from "./report.js";
import { engine, sizes } from "./sizes.js";

const PARTS = Object.entries({
  kernels,
  reading,
  grib,
  examples,
  tabs,
  dragging,
  grids,
  changes,
  shards,
  files,
  scaling,
  profile,
  sizes,
  engine,
});
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !PARTS.some(([part]) => part === name));
if (unknown) throw new Error(`No part is named ${unknown}. Try ${PARTS.map(([name]) => name)}`);

const programs = ["--bins", "--example", "simulated_grid"];
const packages = ["", "-kernels", "-study"].flatMap((part) => ["--package", `fire-outlook${part}`]);
execFileSync("cargo", ["build", "--release", ...packages, ...programs], { stdio: "inherit" });

const module = { name: "kernels", crate: "fire-outlook-kernels", level: "-O2" };
const bench = {
  bound: await buildModules([{ ...module, file: "fire_outlook_kernels.wasm" }]),
  browser: await launchChromium(),
  folder: mkdtempSync(join(tmpdir(), "fire-outlook-")),
};
try {
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}`;
  const inputs = hasRealFiles ? "real files from ../shared" : "simulated files alone";
  console.log(`\n${machine}, Chromium ${bench.browser.version()}, with ${inputs}`);
  for (const [name, part] of PARTS.filter(([name]) => !asked.length || asked.includes(name))) {
    console.log(`\n## ${name}\n`);
    await printTable(part(bench));
  }
} finally {
  await bench.browser.close();
  rmSync(bench.folder, { recursive: true });
}
