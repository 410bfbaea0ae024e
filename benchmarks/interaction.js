// How soon the page answers to the hand, once a result is there.

import { PAGES } from "./page.js";
import { median, milliseconds } from "./report.js";
import { finish, tryExample, visit } from "./visit.js";

/** @import { Bench } from "./report.js" */
/** @import { Page } from "playwright-core" */

const TABS = ["Track record", "Method", "Data", "Outlook"];
const ROUNDS = 5;
const DRAG_STEPS = 30;
const PAUSE_MS = 600;

/** @param {Page} page */
const prepare = (page) => tryExample(page).then(() => finish(page));

/**
 * Runs in the page: the time from the next event of a kind until the screen shows its whole effect.
 * @param {"click" | "pointermove"} kind
 */
function timeNext(kind) {
  const openTab = () => document.querySelector(".tabs [aria-current]");
  const earlier = openTab();
  const isAbove = (/** @type {Element} */ part) => part.getBoundingClientRect().top < innerHeight;
  const isTabShown = () => {
    if (openTab() === earlier) return false;
    const blocks = [...document.querySelectorAll(".blocks > *, .files table, .reading-aids")];
    const isBuilt = document.querySelector("[data-busy=false]") || !blocks.every(isAbove);
    return isBuilt && ![...document.querySelectorAll("canvas[height='0']")].some(isAbove);
  };
  let isRedrawn = false;
  const picture = document.querySelector("canvas");
  const observer = new MutationObserver(() => (isRedrawn = true));
  if (picture) observer.observe(picture, { attributeFilter: ["height"] });
  const isShown = kind === "click" ? isTabShown : () => isRedrawn;

  const shown = new Promise((resolve) => {
    const acted = async (/** @type {Event} */ { timeStamp }) => {
      do await new Promise(requestAnimationFrame);
      while (!isShown());
      observer.disconnect();
      // By the next task, that frame has been painted.
      setTimeout(() => resolve(performance.now() - timeStamp));
    };
    addEventListener(kind, acted, { once: true, capture: true });
  });
  Object.assign(window, { shown });
}

/** @type {(page: Page, kind: "click" | "pointermove", act: () => Promise<void>) => Promise<number>} */
async function responseMs(page, kind, act) {
  await page.evaluate(timeNext, kind);
  await act();
  const elapsedMs = await page.evaluate("shown");
  await page.waitForTimeout(PAUSE_MS);
  return /** @type {number} */ (elapsedMs);
}

/** @param {number[]} timesMs */
const typicalAndWorst = (timesMs) =>
  `${milliseconds(median(timesMs))} (${milliseconds(Math.max(...timesMs))})`;

/** @param {Bench} bench */
export async function* tabs({ browser }) {
  yield ["Example", ...TABS];
  for (const name of PAGES) {
    const timesMs = await visit(browser, { address: `#/${name}`, prepare }, async (page) => {
      /** @type {number[][]} */
      const found = TABS.map(() => []);
      for (let round = 0; round < ROUNDS; round++) {
        for (const [index, tab] of TABS.entries()) {
          const link = page.locator(".tabs").getByText(tab);
          found[index].push(await responseMs(page, "click", () => link.click()));
        }
      }
      return found;
    });
    yield [name, ...timesMs.map(typicalAndWorst)];
  }
}

/** @param {Bench} bench */
export async function* dragging({ browser }) {
  yield ["Moves", "Redrawn", "At worst"];
  const timesMs = await visit(browser, { address: "#/suppression-cost", prepare }, async (page) => {
    const box = await page.locator("canvas.slides").first().boundingBox();
    if (!box) throw new Error("The cost example has no budget to drag.");
    /** @param {number} across */
    const moveTo = (across) => page.mouse.move(box.x + across * box.width, box.y + box.height / 2);
    await moveTo(0.2);
    await page.mouse.down();
    await page.waitForTimeout(PAUSE_MS);
    const found = [];
    for (let step = 1; step <= DRAG_STEPS; step++) {
      const across = 0.2 + (0.6 * step) / DRAG_STEPS;
      found.push(await responseMs(page, "pointermove", () => moveTo(across)));
    }
    return found;
  });
  yield [`${DRAG_STEPS}`, milliseconds(median(timesMs)), milliseconds(Math.max(...timesMs))];
}
