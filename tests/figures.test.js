// Using figures and tables, and taking them away.

import assert from "node:assert/strict";
import { test } from "node:test";

import { openExample } from "./support/app.js";

/** A point of a canvas, by its share of the width and height, once it is in view. */
async function pointOf(canvas, across, down) {
  await canvas.evaluate((element) => element.scrollIntoView({ block: "center" }));
  const { x, y, width, height } = await canvas.boundingBox();
  return [x + across * width, y + down * height];
}

test("a map answers to hover, click and zoom", async (t) => {
  const app = await openExample(t, "area-at-risk?example=us");
  const map = app.page.locator("canvas").first();
  const point = await pointOf(map, 0.36, 0.4);
  await app.page.mouse.move(...point);
  const state = await app.page.getByRole("tooltip").locator("p").first().innerText();
  await app.page.mouse.click(...point);
  await app.page.getByRole("heading", { name: state, exact: true }).waitFor();

  const whole = await map.evaluate((canvas) => canvas.toDataURL());
  await app.button("Zoom in").first().click();
  await app.button("Show the whole map").waitFor();
  await app.page.waitForFunction(
    (whole) => document.querySelector("canvas").toDataURL() !== whole,
    whole,
  );
});

test("the answer follows the budget line while it is dragged", async (t) => {
  const app = await openExample(t, "suppression-cost?example=simulated");
  const density = app.page.locator("canvas.slides").first();
  await app.page.mouse.move(...(await pointOf(density, 0.5, 0.5)));
  await app.page.mouse.down();
  const chances = [];
  for (const across of [0.25, 0.75]) {
    const point = await pointOf(density, across, 0.5);
    const answer = await app.answerAfter(() => app.page.mouse.move(...point));
    chances.push(Number(answer.match(/(\d+)%/)[1]));
  }
  assert.ok(chances[0] < chances[1], `${chances}`);
});

test("a figure is sharp on a dense screen, and redraws at a new width", async (t) => {
  const app = await openExample(t, "area-at-risk?example=mexico", { deviceScaleFactor: 3 });
  for (const width of [1366, 700]) {
    await app.page.setViewportSize({ width, height: 900 });
    await app.page.waitForFunction(() => {
      const canvas = document.querySelector("canvas");
      return canvas.width === 3 * canvas.clientWidth;
    });
  }
});

test("a figure on a coarse screen is painted to its far corner", async (t) => {
  const app = await openExample(t, "area-at-risk?example=mexico", { deviceScaleFactor: 1 });
  const opacity = await app.page.evaluate(() => {
    const canvas = document.querySelector("canvas");
    return canvas.getContext("2d").getImageData(canvas.width - 1, canvas.height - 1, 1, 1).data[3];
  });
  assert.equal(opacity, 255);
});

test("a table sorts by its numbers", async (t) => {
  const app = await openExample(t, "area-at-risk?example=us");
  await app.button("Table").first().click();
  const table = app.page.locator("figure table").first();
  const column = async () => {
    const cells = await table.locator("td:nth-child(1 of .number)").allInnerTexts();
    return cells.map((cell) => Number(cell.replaceAll(",", "")));
  };
  for (const [order, sign] of Object.entries({ descending: -1, ascending: 1 })) {
    await table.locator("th.number button").first().click();
    await table.locator(`[aria-sort=${order}]`).waitFor();
    const values = await column();
    assert.ok(values.length > 5);
    assert.deepEqual(
      values,
      values.toSorted((first, second) => sign * (first - second)),
    );
  }
});

test("a table sorts names as a reader would, accents and all", async (t) => {
  const app = await openExample(t, "area-at-risk?example=mexico");
  await app.button("Table").first().click();
  const table = app.page.locator("figure .table").first();
  await table.getByRole("button", { name: /more rows/ }).click();
  await table.locator("th button").first().click();
  await table.locator("[aria-sort=ascending]").waitFor();
  const names = await table.locator("td:first-child").allInnerTexts();
  assert.ok(
    names.some((name) => name.startsWith("Mé")),
    `${names}`,
  );
  assert.deepEqual(names, names.toSorted(new Intl.Collator("en").compare));
});

test("a simulated figure says so as PNG, SVG and CSV", async (t) => {
  const app = await openExample(t, "suppression-cost?example=simulated");
  const figure = app.page.locator("figure").first();
  for (const format of ["PNG", "SVG", "CSV"]) {
    const { name, contents } = await app.export(format, figure);
    assert.match(name, new RegExp(`^simulated-.+\\.${format.toLowerCase()}$`));
    if (format === "PNG") assert.equal(contents.readUInt32BE(16), 1800);
    else assert.match(contents.toString(), /Simulated data/);
  }
});

test("the report stands alone, and prints", async (t) => {
  const app = await openExample(t, "area-at-risk?example=mexico");
  const [answer, files] = [await app.answer(), await app.fileNames()];
  const figureCount = await app.page.locator("canvas").count();
  await app.turnTo("track-record");
  const record = await app.page.locator(".track-record > span").innerText();
  const { contents } = await app.export("Download report");

  const reader = await app.page.context().newPage();
  const requests = [];
  reader.on("request", (request) => requests.push(request.url()));
  await reader.setContent(contents.toString());
  const text = await reader.locator("body").textContent();
  for (const part of [answer, record, ...files, "Recommended", "CONAFOR"]) {
    assert.ok(text.includes(part), part);
  }
  assert.ok((await reader.locator("svg").count()) > figureCount);
  assert.equal(await reader.locator("script").count(), 0);
  assert.deepEqual(requests, []);
  assert.match((await reader.pdf()).toString("latin1"), /\/Count [2-9]|\/Count \d\d/);
});
