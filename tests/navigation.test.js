// Finding one's way in a result: tabs, settings, units, the glossary and the stage.

import assert from "node:assert/strict";
import { test } from "node:test";

import { openApp, openExample, openWithOwnWork, SITE } from "./support/app.js";
import { recordLabels, spoiledLabels } from "./support/labels.js";
import { burnedAreas, EXAMPLES } from "./support/outlooks.js";

const title = (app, name) => app.page.getByRole("heading", { name, level: 1 }).waitFor();

test("each tab has an address, which a reload and Back keep to", async (t) => {
  const { app, answer } = await openWithOwnWork(t);
  await app.turnTo("track-record");
  assert.equal(app.page.url(), `${SITE}#/area-at-risk/track-record`);
  await app.turnTo("data");
  await app.stored("area", "burned.csv");
  await app.page.reload();
  await app.page.getByRole("heading", { name: "burned.csv" }).waitFor();
  await app.page.goBack();
  await app.page.locator(".track-record[data-verdict]").waitFor();
  await app.page.goBack();
  assert.equal(await app.result(), answer);
});

test("a hidden tab draws nothing", async (t) => {
  const app = await openExample(t, "area-at-risk?example=mexico", { before: recordLabels });
  const figures = () =>
    app.page.locator("figure").evaluateAll((all) => all.map((figure) => figure.dataset.id));
  const firstTab = await figures();
  await app.turnTo("method");
  assert.deepEqual(
    (await figures()).filter((id) => firstTab.includes(id)),
    [],
  );

  // A change of theme redraws every figure that is kept, and nothing else is drawn.
  const labelsOnShow = () =>
    [...document.querySelectorAll("canvas")].reduce((sum, { labels }) => sum + labels.length, 0);
  await app.page.evaluate(() => {
    window.labelsDrawn = 0;
    for (const canvas of document.querySelectorAll("canvas")) delete canvas.labels;
  });
  await app.button("Use the dark theme").click();
  await app.page.waitForFunction(() =>
    [...document.querySelectorAll("canvas")].every(({ labels }) => labels),
  );
  assert.equal(await app.page.evaluate("labelsDrawn"), await app.page.evaluate(labelsOnShow));
});

test("the settings open beside the answer, and a fault is shown at its field", async (t) => {
  const app = await openExample(t, "suppression-cost?example=simulated");
  const answer = await app.answer();
  const settings = await app.settings();
  await app.settled();
  const [panel, cover] = [
    await settings.boundingBox(),
    await app.page.locator(".cover").boundingBox(),
  ];
  assert.ok(cover.x + cover.width <= panel.x || panel.x + panel.width <= cover.x);

  await app.type("Fiscal year to forecast", "next");
  const box = settings.getByLabel("Fiscal year to forecast");
  assert.equal(await box.getAttribute("aria-invalid"), "true");
  assert.match(await box.locator("~ .fault").innerText(), /Type a number/);
  assert.equal(await app.answer(), answer);
});

test("a button that fills the equations moves the focus there, beside the names they accept", async (t) => {
  const app = await openExample(t, "suppression-cost?example=simulated");
  await app.answerAfter(() => app.chooseMethod("As published"));
  await app.button("Close").click();
  await app.turnTo("method");
  await app.button("Edit these equations").click();
  const editor = app.page.locator("textarea:focus");
  assert.match(await editor.inputValue(), /~/);
  assert.match(await editor.locator("~ .names").innerText(), /year/);
});

test("the unit that is shown converts the answer, and leaves the file's own alone", async (t) => {
  const { app, answer } = await openWithOwnWork(t, burnedAreas({ scale: 10 }));
  const amount = (text, unit) => Number(text.match(`([\\d,]+)\\s${unit}`)[1].replaceAll(",", ""));
  const { territories } = await app.numbers();
  const units = app.page.getByRole("radiogroup", { name: "Unit shown" });
  const converted = await app.answerAfter(() => units.getByText("acres").click());
  // Both are rounded to three figures.
  assert.ok(Math.abs(amount(converted, "acres") / amount(answer, "ha") - 2.471) < 0.025);
  assert.deepEqual((await app.numbers()).territories, territories);
});

test("a term opens its entry with no network, and the reader keeps their place", async (t) => {
  const app = await openExample(t, "fire-weather?example=simulated");
  await app.page.context().setOffline(true);
  const term = app.page.getByRole("link", { name: "Hot-Dry-Windy index" }).first();
  await term.press("Enter");
  assert.match(await app.page.getByRole("dialog").innerText(), /strongest wind times/);
  await app.page.keyboard.press("Escape");
  await term.and(app.page.locator(":focus")).waitFor();
});

test("on the stage, the arrow keys step through periods, places and outlooks", async (t) => {
  const app = await openExample(t, "fire-weather?example=simulated");
  const press = (key) => app.answerAfter(() => app.page.keyboard.press(key));
  await app.button("Present").click();
  await app.page.locator(".stage .answer").waitFor();
  assert.match(await press("ArrowRight"), /days 1–3/i);
  assert.match(await press("ArrowDown"), /33N/);
  while (app.page.url().includes("fire-weather")) await press("ArrowRight");
  await title(app, "Smoke season");
  await app.page.keyboard.press("Escape");
  await app.page.waitForURL(`${SITE}#/smoke-season`);
});

test("the tour shows every example whole, unattended, and displaces nobody's work", async (t) => {
  const { app, answer } = await openWithOwnWork(t, burnedAreas(), {
    before: recordLabels,
    viewport: { width: 1920, height: 1080 },
  });
  await app.page.clock.install();
  await app.page.goto(`${SITE}#/tour`);
  await title(app, "Fire weather");
  const answers = new Set([await app.result()]);
  while (answers.size < EXAMPLES.length) {
    assert.ok(await app.page.evaluate(() => document.documentElement.scrollHeight <= innerHeight));
    assert.deepEqual(await app.page.evaluate(spoiledLabels), []);
    answers.add(await app.answerAfter(() => app.page.clock.fastForward("00:15")));
  }
  assert.ok(!answers.has(answer));
  await app.button("Leave").click();
  await app.visit("area");
  assert.equal(await app.result(), answer);
});

test("two clicks on the map give a region its edges", async (t) => {
  const app = await openApp(t);
  await app.tryExample("weather");
  const field = (await app.settings()).locator(".field", { hasText: /^Edges of the region/ });
  await field.getByText("Pick on the map").click();
  const map = field.locator("canvas:not([height='0'])");
  const { width, height } = await map.boundingBox();
  await map.click({ position: { x: 0.1 * width, y: 0.15 * height } });
  await map.click({ position: { x: 0.3 * width, y: 0.45 * height } });
  await app.page.waitForFunction(
    (box) => box.value,
    await field.getByRole("textbox").elementHandle(),
  );
  const [south, north, west, east] = (await field.getByRole("textbox").inputValue())
    .split(";")
    .map(Number);
  assert.ok(
    south < 35 && north > 45 && west < -120 && east > -105,
    `${[south, north, west, east]}`,
  );
});
