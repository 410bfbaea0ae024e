// The site with no network, its updates, and what a host can add to it.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { gunzipSync } from "node:zlib";

import { serve } from "../scripts/server.js";
import { openApp } from "./support/app.js";
import { OUTLOOKS, scratchFolder } from "./support/outlooks.js";

/** A single file with a digest in place of each file that it holds, however that was gzipped. */
function unpacked(html) {
  return String(html).replace(/(?<=id="file:[^"]+">)data:[^,]*,([^<]+)/g, (_, base64) => {
    const contents = gunzipSync(Buffer.from(base64, "base64"));
    return createHash("sha256").update(contents).digest("hex");
  });
}

test("once it says it is ready, the site does everything with its server gone", async (t) => {
  const server = await serve("pkg");
  t.after(server.close);
  const app = await openApp(t, { url: `${server.url}site/` });
  await app.page.getByText("Ready offline").waitFor();
  server.close();
  await app.page.context().setOffline(true);
  await app.page.goto(`${server.url}site/index.html`);

  for (const outlook of OUTLOOKS) await app.tryExample(outlook);
  assert.ok(await app.button("Zoom in").count(), "the map is drawn");
  const single = await app.download(app.page.getByText("Download the app as one file"));
  assert.equal(single.name, "fire-outlook.html");
  assert.deepEqual(unpacked(single.contents), unpacked(readFileSync("pkg/fire-outlook.html")));

  const copy = join(scratchFolder(t), single.name);
  writeFileSync(copy, single.contents);
  const opened = await openApp(t, { url: pathToFileURL(copy).href, offline: true });
  assert.match(await opened.tryExample("cost"), /chance/);
});

/** A copy of the site that is ready offline, and a way to make the page look at its storage. */
async function openCopy(t) {
  const folder = scratchFolder(t);
  cpSync("pkg/site", folder, { recursive: true });
  const server = await serve(folder);
  t.after(server.close);
  const app = await openApp(t, { url: server.url, expectErrors: true });
  const ready = app.page.getByText("Ready offline");
  await ready.waitFor();
  const lookAgain = () =>
    app.page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  return { app, folder, server, ready, lookAgain };
}

test("a file that the browser has cleared is fetched again, but not from another release", async (t) => {
  const { app, folder, server, ready, lookAgain } = await openCopy(t);
  const engine = join(folder, "engine.wasm");
  writeFileSync(engine, "Another release's engine");
  await app.page.evaluate(async () =>
    (await caches.open((await caches.keys())[0])).delete("engine.wasm"),
  );
  await lookAgain();
  await ready.waitFor({ state: "hidden" });

  copyFileSync("pkg/site/engine.wasm", engine);
  await lookAgain();
  await ready.waitFor();
  server.close();
  await app.page.reload();
  assert.match(await app.tryExample("cost"), /chance/);
});

test("with everything cleared and no server, the site does not say that it is ready", async (t) => {
  const { app, server, ready, lookAgain } = await openCopy(t);
  server.close();
  await app.page.evaluate(async () => {
    await (await navigator.serviceWorker.ready).unregister();
    for (const name of await caches.keys()) await caches.delete(name);
  });
  await lookAgain();
  await ready.waitFor({ state: "hidden" });
});

test("the first screen does without the engine, until an outlook is pointed at", async (t) => {
  const app = await openApp(t);
  await app.page.getByText("Ready offline").waitFor();
  const fetched = await app.page.evaluate(() =>
    performance.getEntriesByType("resource").map(({ name }) => name.split("/").pop()),
  );
  assert.ok(fetched.includes("page.wasm") && !fetched.includes("engine.wasm"), `${fetched}`);
  await Promise.all([app.page.waitForEvent("worker"), app.page.locator(".card").first().hover()]);
});

test("the site runs on a host that does not know WebAssembly's media type", async (t) => {
  const app = await openApp(t, { serviceWorkers: "block" });
  const mistyped = [];
  await app.page.route("**/*.wasm", (route) => {
    mistyped.push(route.request().url().split("/").pop());
    const path = join("pkg/site", mistyped.at(-1));
    return route.fulfill({ path, contentType: "application/octet-stream" });
  });
  await app.page.reload();
  assert.match(await app.tryExample("cost"), /chance/);
  assert.deepEqual(mistyped, ["page.wasm", "engine.wasm"]);
});

test("the site can be installed", async (t) => {
  const app = await openApp(t);
  await app.page.getByText("Ready offline").waitFor();
  const session = await app.page.context().newCDPSession(app.page);
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  // A test's profile is a private one, where nothing can be installed.
  const errors = installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito");
  assert.deepEqual(errors, []);
});

test("the policy refuses every other origin", async (t) => {
  const other = await serve("pkg/site");
  t.after(other.close);
  const app = await openApp(t, { expectErrors: true });
  const refused = await app.page.evaluate(async (address) => {
    const violation = new Promise((resolve) => (document.onsecuritypolicyviolation = resolve));
    await fetch(address, { mode: "no-cors" }).catch(() => {});
    return (await violation).effectiveDirective;
  }, other.url);
  assert.equal(refused, "connect-src");
});

test("a release with a host's own study arrives only on consent", async (t) => {
  const folder = scratchFolder(t);
  cpSync("pkg/site", join(folder, "site"), { recursive: true });
  const server = await serve(join(folder, "site"));
  t.after(server.close);
  const app = await openApp(t, { url: `${server.url}#/area-at-risk` });
  await app.page.getByText("Ready offline").waitFor();

  const studies = join(folder, "studies");
  mkdirSync(studies);
  const kept = "crates/cli/tests/studies/version-1/area.fireoutlook";
  copyFileSync(kept, join(studies, "Our districts.fireoutlook"));
  const quick = process.env.QUICK ? ["--quick"] : [];
  execFileSync("node", ["scripts/build/index.js", ...quick, "--studies", studies, "--out", folder]);

  await app.page.evaluate(async () => (await navigator.serviceWorker.ready).update());
  await app.button("Not now").click();
  await app.page.goto("about:blank");
  await app.page.goto(`${server.url}#/area-at-risk`);
  await app.button("Update").waitFor();
  assert.equal(await app.button("Our districts").count(), 0);

  await app.button("Update").click();
  await app.button("Our districts").click();
  await app.result();
  assert.match(await app.page.locator(".example-label").innerText(), /Our districts/);
  assert.equal(await app.button("Update").count(), 0);
});
