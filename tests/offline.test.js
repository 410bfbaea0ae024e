// The site with no network, its updates, and what a host can add to it.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, cpSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { serve } from "../scripts/server.js";
import { openApp } from "./support/app.js";
import { OUTLOOKS, scratchFolder } from "./support/outlooks.js";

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
  assert.ok(single.contents.equals(readFileSync("pkg/fire-outlook.html")));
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
