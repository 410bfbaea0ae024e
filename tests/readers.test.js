// Every reader: by keyboard and screen reader, on a phone, in the dark and in Spanish.

import assert from "node:assert/strict";
import { test } from "node:test";

import axe from "axe-core";

import { openApp, openWithOwnWork, SITE } from "./support/app.js";
import { burnedAreas, OUTLOOKS, TABS } from "./support/outlooks.js";

async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    window.axe.run({ resultTypes: ["violations"], preload: false }),
  );
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
}

/** In light on a laptop, and in the dark on a phone, where nothing may spill sideways. */
async function assertUsable({ page }) {
  for (const [colorScheme, width] of Object.entries({ light: 1366, dark: 360 })) {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    await page.locator(`html[data-theme=${colorScheme}]`).waitFor();
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
    await assertAccessible(page);
  }
}

test("the first screen, an empty page and a message are accessible", async (t) => {
  const app = await openApp(t);
  await assertUsable(app);
  await app.visit("area");
  await assertUsable(app);
  await app.upload({ name: "notes.txt", contents: "Nothing to see." });
  await app.message();
  await assertUsable(app);
});

for (const outlook of OUTLOOKS) {
  test(`the ${outlook} result is accessible, and wholly translated`, async (t) => {
    const app = await openApp(t);
    await app.tryExample(outlook);
    await app.settings();
    const english = new Set();
    const sentences = async (tab) => {
      await app.turnTo(tab);
      await app.unfold();
      const texts = app.page.locator("main :is(h2, h3, figcaption, small):not(.files *)");
      return (await texts.allTextContents()).filter((text) => text.split(" ").length > 3);
    };
    for (const tab of TABS.toReversed()) {
      for (const text of await sentences(tab)) english.add(text);
      await assertUsable(app);
    }

    await app.answerAfter(() => app.button("Español").click());
    for (const tab of TABS) {
      assert.deepEqual(
        (await sentences(tab)).filter((text) => english.has(text)),
        [],
      );
      assert.equal(await app.page.evaluate(() => document.documentElement.scrollWidth), 360);
    }
  });

  test(`every ${outlook} figure has its table`, async (t) => {
    const app = await openApp(t);
    await app.tryExample(outlook);
    for (const tab of TABS) {
      await app.turnTo(tab);
      await app.unfold();
      for (const figure of await app.page.locator("figure").all()) {
        await app.button("Table", figure).press("Enter");
        assert.match(await figure.locator("tbody").innerText(), /\d/);
      }
    }
  });
}

test("the glossary, an entry of it and the stage are accessible", async (t) => {
  const app = await openApp(t, { url: `${SITE}#/glossary` });
  await assertUsable(app);
  await app.tryExample("area");
  await app.page.locator(".term").first().click();
  await assertUsable(app);
  await app.page.keyboard.press("Escape");
  await app.page.goto(`${SITE}#/area-at-risk/present`);
  await app.result();
  await assertUsable(app);
});

test("the keyboard alone reaches a result and changes it", async (t) => {
  const app = await openApp(t);
  const { keyboard } = app.page;
  const tabTo = async (target) => {
    for (let presses = 0; presses < 60; presses++) {
      await keyboard.press("Tab");
      if (await target.evaluate((element) => element === document.activeElement)) return;
    }
    assert.fail(`Tab never reached ${target}`);
  };
  await tabTo(app.button("Try an example").last());
  await keyboard.press("Enter");
  await app.result();
  await tabTo(app.button("Settings"));
  await keyboard.press("Enter");
  await tabTo(app.page.getByLabel("Method"));
  await app.answerAfter(() => keyboard.press("ArrowDown"));
  assert.equal(await app.page.evaluate(() => document.activeElement.value), '"published"');

  await keyboard.press("Escape");
  await tabTo(app.page.locator(".page-heading summary"));
  await keyboard.press("Enter");
  await tabTo(app.button("Save study"));
  await Promise.all([app.page.waitForEvent("download"), keyboard.press("Enter")]);
  await tabTo(app.page.getByRole("link", { name: "Track record", exact: true }));
  await keyboard.press("Enter");
  await app.page.locator(".track-record").waitFor();
});

test("Spanish reaches numbers, errors and the report, and is remembered", async (t) => {
  const { app, answer } = await openWithOwnWork(t, burnedAreas({ scale: 10 }));
  const [grouped] = answer.match(/\d+,\d{3}/);
  const spanish = await app.answerAfter(() => app.button("Español").click());
  assert.ok(spanish.includes(grouped.replace(",", ".")), spanish);

  const report = (await app.export("Descargar informe")).contents.toString();
  assert.ok(report.includes('lang="es"') && report.replace(/<.*?>/g, "").includes(spanish));
  await app.upload({ name: "vacio.csv", contents: "" });
  assert.match(await app.message(), /vacío/);
  await app.page.reload();
  await app.page.locator("html[lang=es]").waitFor();
});

test("a Mexican browser gets Spanish with a decimal point", async (t) => {
  const app = await openApp(t, { url: `${SITE}#/area-at-risk?example=mexico`, locale: "es-MX" });
  assert.match(await app.result(), /probabilidad.*\d,\d{3}/);
});
