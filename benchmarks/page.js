// The built app as a user meets it: waits, blocking and scaling.

import { execFile } from "node:child_process";
import { statSync } from "node:fs";
import { promisify } from "node:util";

import { COMMAND, grid, speckledGrid } from "./inputs.js";
import { figure, median, megabytes, milliseconds } from "./report.js";
import { finish, FIRST_FIGURE, measure, openSettingsOf, tryExample, upload } from "./visit.js";

/** @import { Bench } from "./report.js" */
/** @import { Action } from "./visit.js" */

export const PAGES = ["fire-weather", "smoke-season", "suppression-cost", "area-at-risk"];
const VISITS = 5;

/** Browsers report only the tasks that pass 50 ms. @param {number} ms */
const blocked = (ms) => (ms ? milliseconds(ms) : "under 50 ms");

/** @param {Bench} bench */
export async function* examples({ browser }) {
  yield ["Example", "First result", "At worst", "Complete", "Longest block"];
  for (const name of PAGES) {
    const visits = [];
    while (visits.length < VISITS) {
      visits.push(await measure(browser, { address: `#/${name}` }, tryExample));
    }
    const firstsMs = visits.map(({ firstMs }) => firstMs);
    yield [
      name,
      milliseconds(median(firstsMs)),
      milliseconds(Math.max(...firstsMs)),
      milliseconds(median(visits.map(({ doneMs }) => doneMs))),
      blocked(Math.max(...visits.map(({ blockedMs }) => blockedMs))),
    ];
  }
}

/** @param {Bench} bench */
export async function* grids({ browser, folder }) {
  yield ["Grid", "File", "Outlook map", "Longest block", "Peak memory"];
  const files = Object.entries({
    "50 points, 160 runs": () => grid(folder, 50, 160),
    "500 points, 160 runs": () => grid(folder, 500, 160),
    "10,000 speckled points, 34 short runs": () => speckledGrid(folder),
  });
  for (const [name, write] of files) {
    const path = write();
    const times = await measure(browser, { address: "?workers=2#/fire-weather" }, async (page) => {
      await upload(path)(page);
      await page.locator(`${FIRST_FIGURE}, .message`).first().waitFor();
      // The hindcast that follows the map is timed under scaling.
      await page.evaluate(() =>
        /** @type {HTMLElement | null} */ (document.querySelector(".activity button"))?.click(),
      );
    });
    yield [
      name,
      megabytes(statSync(path).size),
      milliseconds(times.firstMs),
      blocked(times.blockedMs),
      megabytes(times.peakBytes),
    ];
  }
}

/** @type {Action} */
async function openSweep(page) {
  await tryExample(page);
  await finish(page);
  await page.locator(".tabs").getByText("Track record").click();
  await page.locator(".briefing > .panel").first().waitFor();
  const closed = page.locator(".briefing > details:not([open]) > summary");
  while (await closed.count()) await closed.first().click();
}

/** @type {Action} */
const sweep = (page) => page.getByRole("button", { name: "Score every lead" }).click();

/** @type {Action} */
async function choosePublished(page) {
  await page.getByLabel("Method").selectOption("As published");
}

/** @type {(threads: number, ...words: string[]) => Promise<number>} */
async function commandMs(threads, ...words) {
  const env = { ...process.env, RAYON_NUM_THREADS: `${threads}` };
  const startMs = performance.now();
  await promisify(execFile)(COMMAND, words, { env });
  return performance.now() - startMs;
}

/**
 * The time that each long job takes.
 * @param {Bench} bench
 * @param {number} workers
 */
async function longJobsMs({ browser, folder }, workers) {
  const path = grid(folder, 50, 160);
  const address = (/** @type {string} */ name) => `?workers=${workers}#/${name}`;
  const weather = await measure(browser, { address: address("fire-weather") }, upload(path));
  const prepare = openSettingsOf(path);
  const again = await measure(
    browser,
    { address: address("fire-weather"), prepare },
    choosePublished,
  );
  const smoke = { address: address("smoke-season"), prepare: openSweep };
  const hindcast = ["weather", path, "--hindcast"];
  const published = [...hindcast, "--method", "published"];
  const copiesMs = await Promise.all(
    Array.from({ length: workers }, () => commandMs(1, ...published)),
  );
  return Object.entries({
    "Browser: the smoke example at every lead": (await measure(browser, smoke, sweep)).doneMs,
    "Browser: 50 points, published": again.doneMs,
    "Browser: 50 points, recommended": weather.doneMs,
    "Command: 50 points, published": await commandMs(workers, ...published),
    "Command: 50 points, recommended": await commandMs(workers, ...hindcast),
    "The machine's limit: separate copies of the published command, each":
      Math.max(...copiesMs) / workers,
  });
}

/** @param {Bench} bench */
export async function* scaling(bench) {
  yield ["Work", "One worker", "Two workers", "Speed-up"];
  const [alone, paired] = [await longJobsMs(bench, 1), await longJobsMs(bench, 2)];
  for (const [index, [name, oneMs]] of alone.entries()) {
    const [, twoMs] = paired[index];
    yield [name, milliseconds(oneMs), milliseconds(twoMs), `${figure(oneMs / twoMs)}×`];
  }
}
