// The built app as a user meets it: waits, blocking, scaling and sizes.

import { execFileSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { gzipSync } from "node:zlib";

import { serve } from "../scripts/server.js";
import { COMMAND, grid } from "./inputs.js";
import { figure, milliseconds } from "./report.js";

/** @import { Bench } from "./report.js" */
/** @import { Page } from "playwright-core" */

const PAGES = ["fire-weather", "smoke-season", "suppression-cost", "area-at-risk"];
const SETTLING_MS = 2000;

/** Runs in the page: notes when the user acts, when things appear, and the longest task. */
function watch() {
  const times = { actedMs: 0, firstMs: 0, doneMs: 0, blockedMs: 0 };
  Object.assign(window, { times });
  for (const action of ["click", "change"]) {
    addEventListener(action, () => (times.actedMs ||= performance.now()), true);
  }
  new PerformanceObserver((tasks) => {
    for (const task of tasks.getEntries())
      times.blockedMs = Math.max(times.blockedMs, task.duration);
  }).observe({ type: "longtask" });
  new MutationObserver(() => {
    const elapsedMs = performance.now() - times.actedMs;
    if (document.querySelector("canvas:not([height='0'])")) times.firstMs ||= elapsedMs;
    if (document.querySelector("[data-busy=false] .answer")) times.doneMs ||= elapsedMs;
  }).observe(document.body, { subtree: true, childList: true, attributes: true });
}

/**
 * Opens a page afresh, acts once, and measures until the result is complete.
 * @param {Bench} bench
 * @param {string} address
 * @param {(page: Page) => Promise<void>} act
 * @returns {Promise<{firstMs: number, doneMs: number, blockedMs: number, memory: string}>}
 */
async function measure({ browser }, address, act) {
  const [server, page] = await Promise.all([serve("pkg/site"), browser.newPage()]);
  page.setDefaultTimeout(0);
  await page.goto(server.url + address);
  await page.getByText("Ready offline").waitFor();
  await page.waitForTimeout(SETTLING_MS);
  await page.evaluate(watch);
  await act(page);
  await page.locator("[data-busy=false] :is(.answer, .message)").first().waitFor();
  const [fault] = await page.locator(".message[data-severity]").allInnerTexts();
  if (fault) throw new Error(fault);
  await page.waitForTimeout(SETTLING_MS);
  const measured = { ...(await page.evaluate("times")), memory: await peakMemory(browser) };
  await page.close();
  server.close();
  return measured;
}

/**
 * The most that the tab's process, with all its workers, has held. Only Linux tells.
 * @param {Bench["browser"]} browser
 */
async function peakMemory(browser) {
  if (process.platform !== "linux") return "unknown";
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const peaks = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) =>
      Number(readFileSync(`/proc/${id}/status`, "utf8").match(/VmHWM:\s*(\d+)/)?.[1]),
    );
  return `${figure((Math.max(...peaks) * 1024) / 1e6)} MB`;
}

/** @param {Page} page */
const tryExample = (page) => page.getByRole("button", { name: "Try an example" }).click();
/** @param {string} path */
const upload = (path) => (/** @type {Page} */ page) => page.setInputFiles("[type=file]", path);
/** Browsers report only the tasks that pass 50 ms. @param {number} ms */
const blocked = (ms) => (ms ? milliseconds(ms) : "under 50 ms");

/** @param {Bench} bench */
export async function* examples(bench) {
  yield ["Example", "First result", "Complete", "Longest block"];
  for (const name of PAGES) {
    const { firstMs, doneMs, blockedMs } = await measure(bench, `#/${name}`, tryExample);
    yield [name, milliseconds(firstMs), milliseconds(doneMs), blocked(blockedMs)];
  }
}

/** @param {Bench} bench */
export async function* grids(bench) {
  yield ["Grid", "File", "Outlook map", "Longest block", "Peak memory"];
  for (const [points, runs] of [
    [50, 160],
    [500, 160],
    [10_000, 2],
  ]) {
    const path = grid(bench.folder, points, runs);
    const times = await measure(bench, "?workers=2#/fire-weather", async (page) => {
      await upload(path)(page);
      await page.locator("canvas:not([height='0']), .message").first().waitFor();
      // The hindcast that follows the map is timed on the small grid, under scaling.
      await page.evaluate(() =>
        /** @type {HTMLElement | null} */ (document.querySelector(".activity button"))?.click(),
      );
    });
    yield [
      `${figure(points)} points, ${runs} runs`,
      `${figure(statSync(path).size / 1e6)} MB`,
      milliseconds(times.firstMs),
      blocked(times.blockedMs),
      times.memory,
    ];
  }
}

/** @param {Bench} bench */
export async function* scaling(bench) {
  yield ["Work", "One worker", "Two workers", "Speed-up"];
  const path = grid(bench.folder, 50, 160);
  const jobs = {
    "Browser: 50 points, with hindcast": (/** @type {number} */ workers) =>
      measure(bench, `?workers=${workers}#/fire-weather`, upload(path)),
    "Browser: the smoke example": (/** @type {number} */ workers) =>
      measure(bench, `?workers=${workers}#/smoke-season`, tryExample),
    "Command: 50 points, with hindcast": async (/** @type {number} */ workers) => {
      const env = { ...process.env, RAYON_NUM_THREADS: `${workers}` };
      const startMs = performance.now();
      execFileSync(COMMAND, ["weather", path, "--hindcast"], { env, stdio: "pipe" });
      return { doneMs: performance.now() - startMs };
    },
  };
  for (const [name, job] of Object.entries(jobs)) {
    const [one, two] = [(await job(1)).doneMs, (await job(2)).doneMs];
    yield [name, milliseconds(one), milliseconds(two), `${figure(one / two)}×`];
  }
}

export async function* sizes() {
  const gzipped = (/** @type {string[]} */ ...names) =>
    names.reduce((bytes, name) => bytes + gzipSync(readFileSync(`pkg/site/${name}`)).length, 0);
  const page = gzipped("index.html", "page.wasm", "inter.woff2");
  const rows = Object.entries({
    "First screen, gzipped": page,
    "First load, with the engine, gzipped": page + gzipped("worker.js", "engine.wasm"),
    "Single file": statSync("pkg/fire-outlook.html").size,
  });
  yield ["Download", "Size"];
  yield* rows.map(([name, bytes]) => [name, `${figure(bytes / 1e6)} MB`]);
}
