// The answer is one screen, in plain words, and every label on every tab can be read.

import assert from "node:assert/strict";
import { test } from "node:test";

import { openExample } from "./support/app.js";
import { recordLabels, spoiledLabels } from "./support/labels.js";
import { EXAMPLES, TABS } from "./support/outlooks.js";

const SCREENS = [
  { width: 1366, height: 768 },
  { width: 1920, height: 1080 },
];
const LEAST_PICTURE_PX = 250;

/** Written apart from the glossary, so that a term cannot pass by being left out of it. */
const JARGON = {
  "en-US":
    /hPa|HDW|VPD|CRPS|ppb|R²|\w+_\w+|\b(anomal|benchmark|calibrat|climatolog|deflat|densit|ensemble|hindcast|interval|lognormal|median|member|percentile|persistence|pinball|quantile|regress|skill|squared|tercile|territor|extreme|very high)\w*/giu,
  "es-ES":
    /hPa|HDW|DPV|CRPS|ppb|R²|\w+_\w+|\b(anomal|calibra|climatolog|deflact|densidad|intervalo|lognormal|mediana|miembro|percentil|persistencia|cuantil|regresi|cuadrátic|tercil|territorio|extrem|muy alt)\p{L}*/giu,
};

/** Runs in the page: the words in view, and those of them that lead to the glossary. */
function wordsInView() {
  const isInView = (element) =>
    element.checkVisibility() && element.getBoundingClientRect().top < innerHeight;
  const inView = (selector) => [...document.querySelectorAll(selector)].filter(isInView);
  const written = inView(".page-heading, .tab-row, .cover").map((part) => part.innerText);
  const drawn = inView("canvas").flatMap(({ labels }) => labels.map(({ text }) => text));
  return {
    all: [...written, ...drawn].join("\n"),
    explained: inView(".term").map((link) => link.innerText.toLowerCase()),
  };
}

for (const example of EXAMPLES) {
  for (const [locale, jargon] of Object.entries(JARGON)) {
    test(`${example} in ${locale} is one screen, in plain words`, async (t) => {
      const app = await openExample(t, example, { locale, before: recordLabels });
      const { page } = app;
      for (const screen of SCREENS) {
        await app.resize(screen);
        for (const part of [".answer", ".verdict", ".cover canvas"]) {
          for (const element of await page.locator(part).all()) {
            const { x, y, width, height } = await element.boundingBox();
            assert.ok(x >= 0 && x + width <= screen.width, `${part} is beside the screen`);
            assert.ok(y >= 0 && y + height <= screen.height, `${part} ends at ${y + height}`);
          }
          assert.ok(await page.locator(part).count(), part);
        }
        const picture = await page.locator(".cover canvas").first().boundingBox();
        assert.ok(picture.height >= LEAST_PICTURE_PX, `the picture is ${picture.height} px tall`);
        assert.deepEqual(await page.evaluate(spoiledLabels), []);

        const { all, explained } = await page.evaluate(wordsInView);
        const isExplained = (term) => explained.some((link) => link.includes(term.toLowerCase()));
        assert.deepEqual(
          (all.match(jargon) ?? []).filter((term) => !isExplained(term)),
          [],
        );
      }
    });

    test(`no label of ${example} in ${locale} is cut off or meets another`, async (t) => {
      const app = await openExample(t, example, { locale, before: recordLabels });
      const faults = [];
      for (const tab of TABS) {
        await app.turnTo(tab);
        await app.unfold();
        for (const width of [1366, 360]) {
          await app.resize({ width, height: 768 });
          const found = await app.page.evaluate(spoiledLabels);
          faults.push(...found.map((fault) => `${tab} at ${width} px, ${fault}`));
        }
      }
      assert.deepEqual(faults, []);
    });
  }

  test(`on a phone, ${example} has its sentence and then its picture, before any button`, async (t) => {
    const { page } = await openExample(t, example, { viewport: { width: 360, height: 740 } });
    const top = async (selector) => (await page.locator(selector).first().boundingBox()).y;
    assert.ok((await top(".answer")) < (await top(".cover canvas")));
    const picture = await top(".cover canvas");
    for (const control of await page.locator("main :is(button, select, .button):visible").all()) {
      assert.ok((await control.boundingBox()).y >= picture, await control.innerText());
    }
  });
}
