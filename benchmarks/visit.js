// One visit to the built app, timed from the user's action to the finished result.

import { readFileSync } from "node:fs";

import { serve } from "../scripts/server.js";

/** @import { Browser, Page } from "playwright-core" */
/** @typedef {(page: Page) => Promise<void>} Action */

const SETTLING_MS = 2000;
export const FIRST_FIGURE = "canvas:not([height='0'])";

/** @type {Action} */
export const tryExample = (page) => page.getByRole("button", { name: "Try an example" }).click();

/** @type {(path: string | string[]) => Action} */
export const upload = (path) => (page) => page.setInputFiles("[type=file]", path);

/** @type {(path: string) => Action} */
export const openSettingsOf = (path) => async (page) => {
  await upload(path)(page);
  await finish(page);
  await page.getByRole("button", { name: "Settings" }).click();
  await page.getByText("Expert settings").click();
};

/** @type {Action} */
export async function finish(page) {
  await page.locator("[data-busy=false] :is(.briefing, .message)").first().waitFor();
  const [fault] = await page.locator(".message[data-severity]").allInnerTexts();
  if (fault) throw new Error(fault);
}

/**
 * Opens a page afresh, and lends it out once the app has come to rest.
 * @template Found
 * @param {Browser} browser
 * @param {{site?: string, address: string, prepare?: Action}} where
 * @param {(page: Page) => Promise<Found>} use
 */
export async function visit(browser, { site = "pkg/site", address, prepare }, use) {
  const [server, page] = await Promise.all([serve(site), browser.newPage()]);
  try {
    page.setDefaultTimeout(0);
    await page.goto(server.url + address);
    await page.getByText("Ready offline").waitFor();
    await prepare?.(page);
    await page.waitForTimeout(SETTLING_MS);
    return await use(page);
  } finally {
    await page.close();
    server.close();
  }
}

/**
 * Acts once, and measures until the result is complete.
 * @param {Browser} browser
 * @param {Parameters<typeof visit>[1]} where
 * @param {Action} act
 * @returns {Promise<Record<"answerMs" | "firstMs" | "doneMs" | "blockedMs" | "peakBytes", number>>}
 */
export function measure(browser, where, act) {
  return visit(browser, where, async (page) => {
    await page.evaluate(watch, FIRST_FIGURE);
    await act(page);
    await finish(page);
    await page.waitForTimeout(SETTLING_MS);
    return { ...(await page.evaluate("times")), peakBytes: await peakBytes(browser) };
  });
}

/**
 * Runs in the page: notes when the user acts, when things appear, and the longest task.
 * @param {string} firstFigure
 */
function watch(firstFigure) {
  const times = { actedMs: 0, answerMs: 0, firstMs: 0, doneMs: 0, blockedMs: 0 };
  Object.assign(window, { times });
  for (const action of ["click", "change"]) {
    addEventListener(action, ({ timeStamp }) => (times.actedMs ||= timeStamp), true);
  }
  new PerformanceObserver((tasks) => {
    for (const task of tasks.getEntries())
      times.blockedMs = Math.max(times.blockedMs, task.duration);
  }).observe({ type: "longtask" });
  let isPending = !document.querySelector(".answer");
  new MutationObserver(() => {
    if (!times.actedMs) return;
    const elapsedMs = performance.now() - times.actedMs;
    // An earlier answer stays on show, marked as outdated, until the new one is there.
    const hasAnswer = document.querySelector(".outcome:not(.outdated) .answer");
    isPending ||= !hasAnswer;
    if (isPending && hasAnswer) times.answerMs ||= elapsedMs;
    if (document.querySelector(firstFigure)) times.firstMs ||= elapsedMs;
    const isDone = document.querySelector("[data-busy=false] :is(.briefing, .message)");
    times.doneMs = isDone ? times.doneMs || elapsedMs : 0;
  }).observe(document.body, { subtree: true, childList: true, attributes: true });
}

/**
 * The most that the tab's process, with all its workers, has held. Only Linux tells.
 * @param {Browser} browser
 */
async function peakBytes(browser) {
  if (process.platform !== "linux") return NaN;
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const peaks = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) =>
      Number(readFileSync(`/proc/${id}/status`, "utf8").match(/VmHWM:\s*(\d+)/)?.[1]),
    );
  return Math.max(...peaks) * 1024;
}
