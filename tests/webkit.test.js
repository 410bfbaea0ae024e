// The examples in WebKit, which every browser on an iPad is built on.

import assert from "node:assert/strict";
import { resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import { serve } from "../scripts/server.js";
import { burnedAreas, commandNumbers, OUTLOOKS } from "./support/outlooks.js";
import { openWebKit } from "./support/webkit.js";

const SINGLE_FILE = pathToFileURL(resolve("pkg/fire-outlook.html")).href;

async function click(page, selector) {
  await page.text(selector);
  await page.evaluate((selector) => document.querySelector(selector).click(), selector);
}

async function answer(page, outlook) {
  const shown = `[data-outlook=${outlook}][data-busy=false]  :is(.answer, .message)`;
  const text = await page.text(shown);
  await page.waitFor(() => !document.querySelector("canvas[height='0']"));
  return text.trim();
}

async function assertEveryExample(page) {
  for (const [card, outlook] of OUTLOOKS.entries()) {
    await click(page, `.card:nth-child(${card + 1}) button`);
    const expected = commandNumbers("example", outlook, "--hindcast").answer.text;
    assert.equal(await answer(page, outlook), expected);
    await click(page, ".brand");
  }
}

test("every example runs in WebKit from the site, with its server gone", async (t) => {
  const [page, server] = await Promise.all([openWebKit(t), serve("pkg/site")]);
  t.after(server.close);
  await page.goto(server.url);
  await page.waitFor(() => document.body.innerText.includes("Ready offline"));
  server.close();
  await page.goto(`${server.url}index.html`);
  await assertEveryExample(page);
});

test("every example, and a dropped file, runs in WebKit from the single file", async (t) => {
  const page = await openWebKit(t);
  await page.goto(SINGLE_FILE);
  await assertEveryExample(page);

  await page.text(".card");
  await page.evaluate(({ name, contents }) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([contents], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  }, burnedAreas());
  assert.match(await answer(page, "area"), /South/);
});
