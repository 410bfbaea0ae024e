// Drives the built app in Chromium, as a user would.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { after } from "node:test";

import { launchChromium } from "../../scripts/browsers.js";
import { serve } from "../../scripts/server.js";
import { burnedAreas, TABS, TITLES } from "./outlooks.js";

/** Generous, since nothing here measures speed. */
const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 300_000);

const browser = await launchChromium();
// The site is served from a sub-path, as most hosts would.
const server = await serve("pkg");
after(async () => {
  await browser.close();
  server.close();
});

export const SITE = `${server.url}site/`;

/**
 * Opens the app in a fresh profile. When the test ends, any console error or any request to
 * another origin fails it.
 */
export async function openApp(test, { url = SITE, before, expectErrors, ...options } = {}) {
  const context = await browser.newContext({
    locale: "en-US",
    viewport: { width: 1366, height: 900 },
    ...options,
  });
  context.setDefaultTimeout(PATIENCE_MS);
  const faults = [];
  if (!expectErrors) {
    context.on("console", (line) => line.type() === "error" && faults.push(line.text()));
    context.on("weberror", (error) => faults.push(String(error.error())));
  }
  context.on("request", (request) => {
    const address = new URL(request.url());
    if (address.protocol.startsWith("http") && address.origin !== new URL(url).origin) {
      faults.push(`request to ${address}`);
    }
  });
  test.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });

  if (before) await context.addInitScript(before);
  const page = await context.newPage();
  await page.goto(url);
  await page.locator("#content > *").first().waitFor();
  return new App(page);
}

/** The app with a small file of the user's own on the area page, and its answer. */
export async function openWithOwnWork(test, file = burnedAreas(), options = {}) {
  const app = await openApp(test, options);
  await app.visit("area");
  await app.upload(file);
  return { app, answer: await app.result() };
}

/** The app at an example's address, once it has its result. */
export async function openExample(test, path, options) {
  const app = await openApp(test, { url: `${SITE}#/${path}`, ...options });
  await app.result();
  return app;
}

class App {
  constructor(page) {
    this.page = page;
  }

  button(name, within = this.page) {
    return within.getByRole("button", { name, exact: true });
  }

  async visit(outlook) {
    await this.page.getByRole("link", { name: TITLES[outlook], exact: true }).click();
    await this.page.locator(`[data-outlook=${outlook}]`).waitFor();
  }

  async tryExample(outlook) {
    await this.visit(outlook);
    await this.button("Try an example").click();
    return this.result();
  }

  /** Takes paths, or objects with a name and contents. */
  async upload(...files) {
    const given = files.map((file) =>
      typeof file === "string"
        ? file
        : { name: file.name, mimeType: "text/plain", buffer: Buffer.from(file.contents) },
    );
    await this.page.locator("input[type=file]").setInputFiles(given);
  }

  /** Turns to a tab, by its place in `TABS`, and waits for its figures. */
  async turnTo(tab) {
    const link = this.page.locator(".tabs a").nth(TABS.indexOf(tab));
    await link.click();
    await link.and(this.page.locator("[aria-current]")).waitFor();
    await this.settled();
  }

  /** Opens the settings with the experts' ones unfolded, and gives their panel. */
  async settings() {
    const panel = this.page.locator(".settings");
    if (!(await panel.count())) await this.page.locator("#settings-toggle").click();
    const experts = panel.locator("> details");
    if ((await experts.getAttribute("open")) === null) await experts.locator("> summary").click();
    return panel;
  }

  async chooseMethod(label) {
    await (await this.settings()).getByLabel("Method").selectOption(label);
  }

  /** Picks a territory of the area outlook, and waits for its section. */
  async pickPlace(name) {
    await this.page.getByLabel("Place", { exact: true }).selectOption(name);
    await this.page.getByRole("heading", { name, exact: true }).waitFor();
  }

  /** Changes the window's size, and waits until every figure has been drawn to suit it. */
  async resize(size) {
    await this.page.setViewportSize(size);
    await this.page.evaluate(async () => {
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    });
    await this.settled();
    await this.page.waitForFunction(() =>
      [...document.querySelectorAll("canvas")].every(
        (canvas) => Math.abs(canvas.width - canvas.parentElement.clientWidth) <= 1,
      ),
    );
  }

  /** Waits until the work is over and every figure is drawn. */
  async settled() {
    await this.page.waitForFunction(
      () =>
        document.querySelector("[data-busy=false]") &&
        [...document.querySelectorAll("canvas")].every((canvas) => canvas.height > 0),
    );
  }

  /** Waits until the work is over and every figure is drawn, and gives the answer. */
  async result() {
    await this.page.locator("[data-busy=false] :is(.answer, .message)").first().waitFor();
    assert.deepEqual(await this.page.locator(".message").allInnerTexts(), []);
    await this.settled();
    return this.answer();
  }

  answer() {
    return this.page.locator(".answer").textContent();
  }

  /** Does something, waits for the answer to change, and gives the new one. */
  async answerAfter(action) {
    const before = await this.answer();
    await action();
    await this.page.locator(".answer", { hasNotText: before }).waitFor();
    return this.result();
  }

  async message() {
    const message = this.page.locator("[data-busy=false] .message > p");
    return message.innerText();
  }

  /** The names on the Data tab. It returns to the answer. */
  async fileNames() {
    await this.turnTo("data");
    const names = await this.page.locator(".file-name h2").allInnerTexts();
    await this.turnTo("outlook");
    return names;
  }

  async download(control) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), control.click()]);
    return { name: download.suggestedFilename(), contents: readFileSync(await download.path()) };
  }

  /** Downloads from a menu: the page's own, or a figure's. */
  async export(name, within = this.page.locator(".page-heading")) {
    await within.locator(".menu > summary").click();
    return this.download(this.button(name, within));
  }

  async saveStudy(path) {
    writeFileSync(path, (await this.export("Save study")).contents);
  }

  /** Types in a setting's box, leaves it, and waits for the result. */
  async type(label, text) {
    await this.settings();
    const box = this.page.getByRole("textbox", { name: label }).first();
    await box.fill(text);
    await box.blur();
    await this.result();
  }

  async numbers() {
    return JSON.parse((await this.export("Numbers as JSON")).contents);
  }

  /** Opens every folded part, and waits for its figures. */
  async unfold() {
    const closed = this.page.locator("details:not([open], .menu) > summary:visible");
    while (await closed.count()) await closed.first().click();
    await this.settled();
  }

  /** Checks that there are figures, and that none is blank. */
  async assertDrawn() {
    const figures = await this.page.evaluate(() =>
      [...document.querySelectorAll("canvas")].map((canvas) => {
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        const pixels = new Uint32Array(data.buffer);
        const inked = pixels.reduce((count, pixel) => count + (pixel !== pixels[0]), 0);
        return { id: canvas.closest("figure").dataset.id, share: inked / pixels.length };
      }),
    );
    assert.ok(figures.length > 0, `${figures.length} figures`);
    for (const { id, share } of figures) assert.ok(share > 0.01, `${id} is blank`);
  }

  /** Waits until the browser's storage holds an outlook's work, with this text in its record. */
  async stored(outlook, text) {
    const read = async (key) => {
      const done = (request) => new Promise((resolve) => (request.onsuccess = resolve));
      const database = (await done(indexedDB.open("fire-outlook"))).target.result;
      return (await done(database.transaction("work").objectStore("work").get(key))).target.result;
    };
    const deadline = Date.now() + PATIENCE_MS;
    while (!(await this.page.evaluate(read, `${outlook}/current`))?.includes(text)) {
      assert.ok(Date.now() < deadline, `${text} was never stored`);
    }
  }
}
