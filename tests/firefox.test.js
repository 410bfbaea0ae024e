// The examples in Firefox. Playwright drives only its own build of it, so this uses Puppeteer.

import assert from "node:assert/strict";
import { resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

import { launch } from "puppeteer-core";

import { findProgram } from "../scripts/browsers.js";
import { serve } from "../scripts/server.js";
import { OUTLOOKS } from "./support/outlooks.js";

const PATIENCE_MS = 300_000;

const server = await serve("pkg/site");
const browser = await launch({
  browser: "firefox",
  executablePath: findProgram("FIREFOX", ["firefox-esr", "firefox"]),
  timeout: PATIENCE_MS,
  protocolTimeout: PATIENCE_MS,
  extraPrefsFirefox: { "intl.accept_languages": "en-US" },
});
after(async () => {
  await browser.close();
  server.close();
});

const FORMS = { site: server.url, "single file": pathToFileURL(resolve("pkg/fire-outlook.html")) };

for (const [form, url] of Object.entries(FORMS)) {
  test(`every example runs in Firefox from the ${form}`, async () => {
    const page = await browser.newPage();
    page.setDefaultTimeout(PATIENCE_MS);
    const errors = [];
    page.on("pageerror", (error) => errors.push(String(error)));
    await page.goto(String(url));
    for (const [card, outlook] of OUTLOOKS.entries()) {
      await page.locator(`.card:nth-child(${card + 1}) button`).click();
      await page.waitForSelector(`[data-outlook=${outlook}][data-busy=false] .verdict`);
      await page.waitForFunction(() => !document.querySelector("canvas[height='0']"));
      assert.ok((await page.$$("canvas")).length >= 2, outlook);
      await page.locator(".brand").click();
    }
    assert.deepEqual(errors, []);
    await page.close();
  });
}
