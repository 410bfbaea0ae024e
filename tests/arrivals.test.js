// Files given anywhere find their outlook, questions are asked in place, and all can be undone.

import assert from "node:assert/strict";
import { test } from "node:test";

import { openApp, openWithOwnWork } from "./support/app.js";
import { burnedAreas, OUTLOOKS } from "./support/outlooks.js";

/** Simulated yearly amounts under these headings. */
function yearly(
  name,
  headings,
  amount = (year, column) => 900 + ((year * (37 + column * 24)) % 400),
) {
  const row = (_, at) => [1995 + at, ...headings.slice(1).map((_, column) => amount(at, column))];
  return { name, contents: [headings, ...Array.from({ length: 28 }, row)].join("\n") };
}

function drop({ page }, { name, contents }) {
  const inPage = ([name, contents]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([contents], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  };
  return page.evaluate(inPage, [name, String(contents)]);
}

test("each outlook's template, dropped on the first screen, finds its own page", async (t) => {
  const app = await openApp(t);
  for (const outlook of OUTLOOKS) {
    await app.visit(outlook);
    const template = await app.download(app.button("Download a template"));
    await app.page.locator(".brand").click();
    await app.page.locator(".card").first().waitFor();
    await drop(app, template);
    await app.page.locator(`.studying[data-outlook=${outlook}]`).waitFor();
  }
});

test("a file that would suit two outlooks is asked about", async (t) => {
  const app = await openApp(t);
  await drop(app, yearly("yearly.csv", ["year", "North", "South"]));
  await app.button("Open in Area at risk").waitFor();
  await app.button("Open in Suppression cost").click();
  await app.page.locator(".studying[data-outlook=cost]").waitFor();
});

test("a file on the wrong page is offered to the right one", async (t) => {
  const { answer } = await openWithOwnWork(t);
  const app = await openApp(t);
  await app.visit("weather");
  await drop(app, burnedAreas());
  await app.button("Open in Area at risk").click();
  await app.page.locator("[data-outlook=area]").waitFor();
  assert.equal(await app.result(), answer);
  await app.visit("weather");
  await app.button("Try an example").waitFor();
});

test("of two files that cannot be joined, the user picks one", async (t) => {
  const app = await openApp(t);
  await app.visit("cost");
  await app.upload(yearly("first.csv", ["fiscal year", "suppression cost ($ million)"]));
  const answer = await app.result();
  await app.upload(
    yearly(
      "second.csv",
      ["fiscal year", "suppression cost ($ million)"],
      (year) => 200 + ((year * 53) % 90),
    ),
  );
  await app.button("Use second.csv").waitFor();
  assert.equal(await app.page.locator(".answer").count(), 0);
  await app.button("Use first.csv").click();
  await app.page.locator(".answer").waitFor();
  assert.equal(await app.result(), answer);
});

test("a question stands where the answer would, with the file's values on its buttons", async (t) => {
  const app = await openApp(t);
  await app.visit("area");
  const rows = burnedAreas().contents.split("\n").slice(1);
  const contents = [
    "territory,year,first,second",
    ...rows.map((row, at) => `${row},${7000 + ((at * 613) % 977)}`),
  ];
  await app.upload({ name: "unnamed.csv", contents: contents.join("\n") });
  const choice = app.page.locator(".message .answers button", { hasText: "second" });
  assert.match(await choice.innerText(), /7,?613/);
  assert.equal(await app.page.locator(".answer").count(), 0);
  await choice.click();
  await app.page.locator(".answer").waitFor();
  assert.match(await app.result(), /[78],\d{3}/);
});

test("a column's role is corrected at its head", async (t) => {
  const [heading, ...rows] = burnedAreas().contents.split("\n");
  const contents = [
    `${heading},other`,
    ...rows.map((row, at) => `${row},${70000 + ((at * 613) % 977)}`),
  ];
  const { app } = await openWithOwnWork(t, { name: "burned.csv", contents: contents.join("\n") });
  const correct = async () => {
    await app.turnTo("data");
    const role = (column) => app.page.locator(".columns th").nth(column).getByRole("combobox");
    await role(3).selectOption({ label: await role(2).locator(":checked").innerText() });
    await app.page.locator(".columns th.used", { hasText: /other$/ }).waitFor();
    await app.turnTo("outlook");
  };
  assert.match(await app.answerAfter(correct), /7\d,\d{3}/);
});

test("every change can be undone and redone, even one that leaves no result", async (t) => {
  const { app, answer } = await openWithOwnWork(t);
  const published = await app.answerAfter(() => app.chooseMethod("As published"));
  await app.turnTo("data");
  await app.button("Remove burned.csv").click();
  await app.button("Try an example").waitFor();

  await app.button("Undo").click();
  await app.turnTo("outlook");
  assert.equal(await app.result(), published);
  assert.equal(await app.answerAfter(() => app.button("Undo").click()), answer);
  assert.equal(await app.answerAfter(() => app.button("Redo").click()), published);
});
