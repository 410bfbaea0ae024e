// Where the browser spends its time, by thread and by function.

import { grid, siteWithNames } from "./inputs.js";
import { milliseconds, totals } from "./report.js";
import { finish, tryExample, upload, visit } from "./visit.js";

/** @import { Bench } from "./report.js" */

/**
 * One of Chromium's trace events. Its times are in microseconds.
 * @typedef {object} TraceEvent
 * @property {string} name
 * @property {number} pid
 * @property {number} tid
 * @property {string} [id]
 * @property {number} [tdur] The time that its thread was on a core.
 * @property {any} args
 */

const CATEGORIES = ["toplevel", "disabled-by-default-v8.cpu_profiler"];
const TASKS = ["ThreadControllerImpl::RunTask", "ThreadPool_RunTask"];
const THREADS = Object.entries({
  "The page": /^CrRendererMain/,
  "Workers, the host included": /^DedicatedWorker/,
  "The browser's compiler and other helpers": /^/,
});
const FUNCTIONS_SHOWN = 3;

/** @param {Bench} bench */
export async function* profile({ browser, folder }) {
  yield ["Work", ...THREADS.map(([name]) => name), "Busiest functions"];
  const cases = [
    { name: "The weather example", page: "fire-weather", act: tryExample },
    { name: "The smoke example", page: "smoke-season", act: tryExample },
    { name: "50 points", page: "fire-weather", act: upload(grid(folder, 50, 160)) },
  ];
  for (const { name, page, act } of cases) {
    const where = { site: siteWithNames(folder), address: `?workers=2#/${page}` };
    /** @type {TraceEvent[]} */
    const events = await visit(browser, where, async (page) => {
      await browser.startTracing(page, { categories: CATEGORIES });
      await act(page);
      await finish(page);
      return JSON.parse(String(await browser.stopTracing())).traceEvents;
    });
    const busyMs = new Map(totals(threadTimesMs(events)));
    const threads = THREADS.map(([name]) => milliseconds(busyMs.get(name) ?? 0));
    yield [name, ...threads, busiestFunctions(events).join(", ")];
  }
}

/**
 * @param {TraceEvent[]} events
 * @returns {[string, number][]}
 */
function threadTimesMs(events) {
  const labels = events.filter(({ name }) => name === "thread_name");
  const names = new Map(labels.map(({ pid, tid, args }) => [`${pid} ${tid}`, args.name]));
  const tasks = events.filter(({ name }) => TASKS.includes(name));
  return tasks.map(({ pid, tid, tdur = 0 }) => {
    const [[kind]] = THREADS.filter(([, pattern]) => pattern.test(names.get(`${pid} ${tid}`)));
    return [kind, tdur / 1000];
  });
}

/**
 * The Rust functions that were sampled most often, each with its share of all such samples.
 * @param {TraceEvent[]} events
 */
function busiestFunctions(events) {
  const names = new Map();
  const samples = events.flatMap(({ name, pid, id, args }) => {
    const { nodes = [], samples = [] } = (name === "ProfileChunk" && args.data.cpuProfile) || {};
    for (const node of nodes) names.set(`${pid} ${id} ${node.id}`, node.callFrame.functionName);
    return samples.map((/** @type {number} */ node) => names.get(`${pid} ${id} ${node}`));
  });
  const inRust = samples.filter((name) => name?.includes("::"));
  const counts = totals(inRust.map((name) => [name.replace(/::h[\da-f]{16}.*/, ""), 1]));
  return counts.slice(0, FUNCTIONS_SHOWN).map(([name, count]) => {
    const short = name.split("::").slice(-2).join("::");
    return `\`${short}\` ${Math.round((100 * count) / inRust.length)}%`;
  });
}
