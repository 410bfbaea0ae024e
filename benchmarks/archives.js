// Large archives of fire weather: a changed setting, a shard's memory, and many files.

import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { COMMAND, grid } from "./inputs.js";
import { figure, median, megabytes, milliseconds } from "./report.js";
import { measure, openSettingsOf, upload } from "./visit.js";

/** @import { Bench } from "./report.js" */
/** @import { Action } from "./visit.js" */

/** About 170 MB. */
const LARGE = /** @type {const} */ ([200, 160]);
const REPEATS = 3;

/** @type {(label: string, text: string) => Action} */
const type = (label, text) => async (page) => {
  const box = page.locator(".settings").getByLabel(label);
  await box.fill(text);
  await box.blur();
};

/** @param {Bench} bench */
export async function* changes({ browser, folder }) {
  const path = grid(folder, ...LARGE);
  yield [`${megabytes(statSync(path).size)} of CSV`, "Answer", "Share", "Complete", "Share"];
  const address = "?workers=2#/fire-weather";
  const first = await measure(browser, { address }, upload(path));
  /** A period counts once its last day is there too. @type {Action} */
  const prepare = (page) => openSettingsOf(path)(page).then(() => type("From day", "2")(page));
  yield ["The first answer", milliseconds(first.answerMs), "", milliseconds(first.doneMs), ""];
  for (const [name, change] of Object.entries({
    "A new period": type("to day", "5"),
    "An earlier run": type("Run issued on", "2024-08-29"),
  })) {
    const again = await measure(browser, { address, prepare }, change);
    yield [
      name,
      milliseconds(again.answerMs),
      figure(again.answerMs / first.answerMs),
      milliseconds(again.doneMs),
      figure(again.doneMs / first.doneMs),
    ];
  }
}

/**
 * The time and the peak of memory of one run of the command, as GNU time reports it.
 * @param {string} folder
 * @param {string[]} words
 */
function command(folder, words) {
  const report = join(folder, "time.txt");
  const startMs = performance.now();
  const { status, stderr } = spawnSync("time", ["-o", report, "-f", "%M", COMMAND, ...words], {
    stdio: ["ignore", "ignore", "pipe"],
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error(`The command failed: ${stderr}`);
  return { ms: performance.now() - startMs, bytes: 1024 * Number(readFileSync(report, "utf8")) };
}

/** @param {Bench} bench */
export async function* shards({ folder }) {
  const path = grid(folder, ...LARGE);
  const sizeBytes = statSync(path).size;
  yield [`${megabytes(sizeBytes)} of CSV`, "Time", "Peak memory", "Against the file"];
  for (const [name, share] of Object.entries({
    "One run": [],
    "One shard of eight": ["--shard", "3/8", "--out", folder],
  })) {
    const { ms, bytes } = command(folder, ["weather", path, "--hindcast", ...share]);
    yield [name, milliseconds(ms), megabytes(bytes), `${figure(bytes / sizeBytes)}×`];
  }
}

/**
 * A simulated grid as one file for each run.
 * @param {string} folder
 * @param {number} runs
 */
function fileForEachRun(folder, runs) {
  const [header, ...rows] = readFileSync(grid(folder, 20, runs), "utf8")
    .trimEnd()
    .split("\n");
  /** @type {Map<string, string[]>} */
  const byDate = new Map();
  for (const row of rows) {
    const date = row.split(",", 3)[2];
    if (!byDate.get(date)?.push(row)) byDate.set(date, [header, row]);
  }
  mkdirSync(join(folder, `runs-${runs}`), { recursive: true });
  return [...byDate].map(([date, lines]) => {
    const path = join(folder, `runs-${runs}`, `simulated-${date}.csv`);
    writeFileSync(path, `${lines.join("\n")}\n`);
    return path;
  });
}

/** @param {Bench} bench */
export async function* files({ browser, folder }) {
  yield ["To the first answer", "80 files", "800 files", "Ratio"];
  const sets = [80, 800].map((runs) => fileForEachRun(folder, runs));
  /** @type {Record<string, (paths: string[]) => Promise<number>>} */
  const timers = {
    Command: async (paths) => command(folder, ["weather", ...paths]).ms,
    Browser: async (paths) => {
      const where = { address: "?workers=2#/fire-weather" };
      return (await measure(browser, where, upload(paths))).answerMs;
    },
  };
  for (const [name, time] of Object.entries(timers)) {
    const medians = [];
    for (const paths of sets) {
      const timesMs = [];
      while (timesMs.length < REPEATS) timesMs.push(await time(paths));
      medians.push(median(timesMs));
    }
    yield [name, ...medians.map(milliseconds), `${figure(medians[1] / medians[0])}×`];
  }
}
