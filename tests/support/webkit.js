// Drives WebKitGTK through its own WebDriver server, on a screen that nobody sees.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

import { findProgram } from "../../scripts/browsers.js";

const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 300_000);
const POLL_MS = 200;

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function until(description, attempt) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    const found = await attempt();
    if (found) return found;
    assert.ok(Date.now() < deadline, `Gave up waiting for ${description}`);
    await sleep(POLL_MS);
  }
}

/** A browser with a fresh profile, which closes when the test ends. */
export async function openWebKit(test) {
  const port = await freePort();
  const driver = [
    findProgram("WEBKIT_DRIVER", ["WebKitWebDriver"]),
    "--host=127.0.0.1",
    `--port=${port}`,
  ];
  const options = { detached: true, stdio: "ignore", env: { ...process.env, LANGUAGE: "en_US" } };
  const group = spawn("xvfb-run", ["--auto-servernum", "dbus-run-session", ...driver], options);
  test.after(() => process.kill(-group.pid));

  const address = `http://127.0.0.1:${port}`;
  const post = async (path, body) => {
    const response = await fetch(address + path, { method: "POST", body: JSON.stringify(body) });
    const { value } = await response.json();
    assert.ok(response.ok, `${path}: ${value?.message}`);
    return value;
  };
  await until("the driver", () => fetch(`${address}/status`).catch(() => undefined));
  const { sessionId } = await post("/session", { capabilities: {} });
  const evaluate = (inPage, ...args) =>
    post(`/session/${sessionId}/execute/sync`, {
      script: `return (${inPage})(...arguments)`,
      args,
    });
  const textOf = (selector) => document.querySelector(selector)?.textContent;
  return {
    evaluate,
    goto: (url) => post(`/session/${sessionId}/url`, { url }),
    waitFor: (inPage, ...args) => until(`${inPage} ${args}`, () => evaluate(inPage, ...args)),
    /** Waits for an element with some text, and gives that. */
    text: (selector) => until(selector, () => evaluate(textOf, selector)),
  };
}
