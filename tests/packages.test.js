// The npm library and the command, installed outside the checkout as a developer would.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import { launchChromium } from "../scripts/browsers.js";
import { serve } from "../scripts/server.js";
import {
  assertSameNumbers,
  burnedAreas,
  commandNumbers,
  scratchFolder,
} from "./support/outlooks.js";

const TYPED_PROGRAM = `
import { run, StudyError } from "fire-outlook";
const result = await run({ outlook: "area", inputs: [{ name: "a.csv", contents: "" }] });
export const years: number = result.numbers.territories[0].years;
export const isOurs = (error: unknown) => error instanceof StudyError && error.kind === "ambiguous";
await run({ outlook: "smoke", inputs: [], settings: { lead_weeks: 4 } });
// @ts-expect-error There is no such outlook.
await run({ outlook: "flood", inputs: [] });
`;

/** Whatever satisfied the released types, or was read through them, still does. */
const RELEASED_PROGRAM = `
import * as now from "fire-outlook";
import type * as then from "./released.js";
export const run: typeof then.run = now.run;
export const StudyError: typeof then.StudyError = now.StudyError;
export type Names = [now.Outlook, now.Binary, now.Contents, now.Input, now.Study, now.Example,
  now.RunOptions, now.Result, now.Numbers, now.Terms, now.AreaNumbers, now.CostNumbers,
  now.SmokeNumbers, now.WeatherNumbers];
`;

test("the packed library", async (t) => {
  const folder = scratchFolder(t);
  const inFolder = (program, ...words) =>
    execFileSync(program, words, { cwd: folder, encoding: "utf8", stdio: "pipe" });
  const put = (name, contents) => writeFileSync(join(folder, name), contents);
  put("package.json", '{"type": "module"}');
  put("entry.js", 'export * from "fire-outlook";');
  const tarball = inFolder("npm", "pack", "--silent", resolve("pkg")).trim();
  inFolder("npm", "install", "--offline", "--no-audit", `./${tarball}`);
  const { run, StudyError } = await import(pathToFileURL(join(folder, "entry.js")));
  const input = burnedAreas();
  const study = { outlook: "area", inputs: [input], options: { seed: 5 } };

  await t.test("gives the command's numbers, and saves a study that reopens", async () => {
    const stages = [];
    const result = await run(study, { onProgress: ({ stage }) => stages.push(stage) });
    put(input.name, input.contents);
    const flags = ["--seed", "5", "--hindcast"];
    assertSameNumbers(result.numbers, commandNumbers("area", join(folder, input.name), ...flags));
    assert.ok(stages.length > 0);
    assert.deepEqual((await run(result.save())).numbers, result.numbers);
  });

  await t.test("writes an example's report, with its map, in Spanish", async () => {
    const result = await run({ outlook: "area", example: "mexico" }, { language: "es" });
    const report = await result.report();
    assert.ok(report.includes(result.answer) && report.includes("Natural Earth"));
    result.dispose();
  });

  await t.test("says why there is no result, and can be stopped", async () => {
    const empty = run({ outlook: "area", inputs: [{ name: "empty.csv", contents: "" }] });
    await assert.rejects(empty, { name: "StudyError", kind: "unusable", message: /empty\.csv/ });
    await assert.rejects(run(new Uint8Array(9)), StudyError);
    await assert.rejects(run(study, { signal: AbortSignal.abort() }), { name: "AbortError" });
  });

  await t.test("has types, which include those of release 0.1.0", () => {
    put("program.ts", TYPED_PROGRAM);
    put("released.d.ts", readFileSync("crates/cli/tests/released/0.1.0/library.d.ts"));
    put("earlier.ts", RELEASED_PROGRAM);
    const programs = ["program.ts", "earlier.ts"];
    const flags = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022"];
    assert.equal(inFolder(resolve("node_modules/.bin/tsc"), ...flags, ...programs), "");
  });

  await t.test("runs in a page", async (t) => {
    put("index.html", "<!doctype html><title>A page</title>");
    const [server, browser] = await Promise.all([serve(folder), launchChromium()]);
    t.after(() => Promise.all([browser.close(), server.close()]));
    const page = await browser.newPage();
    await page.goto(server.url);
    const numbers = await page.evaluate(async (study) => {
      const { run } = await import("./node_modules/fire-outlook/lib/index.js");
      return (await run(study)).numbers;
    }, study);
    assert.deepEqual(numbers, (await run(study)).numbers);
  });
});

const needsGit = { skip: !existsSync(".git") && "needs a git checkout" };

test("cargo install from a git address gives a working command", needsGit, (t) => {
  const root = scratchFolder(t);
  const source = ["--git", pathToFileURL(resolve(".")).href, "--locked", "fire-outlook"];
  // The everyday build's dependencies are compiled already.
  const reuse = ["--debug", "--target-dir", resolve("target")];
  execFileSync("cargo", ["install", ...source, ...reuse, "--root", root], { stdio: "pipe" });
  const summary = execFileSync(join(root, "bin/fire-outlook"), ["example", "area"], {
    cwd: root,
    stdio: "pipe",
  });
  assert.match(summary.toString(), /Alaska/);
});
