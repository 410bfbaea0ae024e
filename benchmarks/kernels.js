// The kernels in one browser worker and natively, beside their peers in R.

import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

import { serve } from "../scripts/server.js";
import { fireList, KERNEL_INPUTS } from "./inputs.js";
import { figure, megabytes, milliseconds } from "./report.js";

/** The quoted times are for one core of an AMD EPYC with R 4.2. */
const KERNELS = [
  { name: "smoke", work: "Smoke: the full search", peer: "RAMP", quotedMs: 109_000, goal: 250 },
  { name: "weather", work: "Weather: one fit, 160 pairs", peer: "crch", quotedMs: 16, goal: 100 },
  { name: "area", work: "Area: four fits, 49 years", peer: "fitdistrplus", quotedMs: 34, goal: 20 },
  { name: "cost", work: "Cost: system, 50,000 draws", peer: "systemfit", quotedMs: 46, goal: 10 },
];

const WORKER = `
import start, { time_ms } from "./kernels.js";
onmessage = async ({ data: [kernel, names] }) => {
  const { memory } = await start({ module_or_path: "kernels_bg.wasm" });
  const read = async (name) => new Uint8Array(await (await fetch(name)).arrayBuffer());
  const ms = time_ms(kernel, names, await Promise.all(names.map(read)));
  postMessage({ ms, memoryBytes: memory.buffer.byteLength });
};`;

/** @import { Bench } from "./report.js" */

/**
 * @param {Bench} bench
 * @param {string} kernel
 * @param {string[]} paths
 */
export async function time({ browser, folder, bound }, kernel, paths) {
  const served = [join(bound, "kernels.js"), join(bound, "kernels_bg.wasm"), ...paths];
  for (const path of served.filter((path) => path !== join(folder, basename(path)))) {
    copyFileSync(path, join(folder, basename(path)));
  }
  writeFileSync(join(folder, "worker.js"), WORKER);
  writeFileSync(join(folder, "index.html"), "<!doctype html><title>Kernels</title>");

  const [server, page] = await Promise.all([serve(folder), browser.newPage()]);
  await page.goto(server.url);
  /** @type {{ms: number, memoryBytes: number}} */
  const inWorker = await page.evaluate(
    (request) =>
      new Promise((resolve) => {
        const worker = new Worker("worker.js", { type: "module" });
        worker.onmessage = ({ data }) => resolve(data);
        worker.postMessage(request);
      }),
    [kernel, paths.map((path) => basename(path))],
  );
  await page.close();
  server.close();
  const nativeMs = Number(execFileSync("target/release/kernels", [kernel, ...paths]));
  return { ...inWorker, nativeMs };
}

/**
 * The peer's time here, if R and its package are installed.
 * @param {string} kernel
 * @param {string[]} paths
 */
function timePeer(kernel, paths) {
  const { status, stdout } = spawnSync("Rscript", ["benchmarks/peers.R", kernel, ...paths]);
  return status === 0 ? Number(stdout) : undefined;
}

/** @param {Bench} bench */
export async function* kernels(bench) {
  yield ["Work", "Browser", "Native", "Peer", "Browser against peer", "Goal"];
  for (const { name, work, peer, quotedMs, goal } of KERNELS) {
    const paths = KERNEL_INPUTS[name](bench.folder);
    const { ms, nativeMs } = await time(bench, name, paths);
    const peerMs = timePeer(name, paths);
    const theirs = `${peer}, ${milliseconds(peerMs ?? quotedMs)}${peerMs ? "" : " (quoted)"}`;
    const ratio = `${figure((peerMs ?? quotedMs) / ms)}×`;
    yield [work, milliseconds(ms), milliseconds(nativeMs), theirs, ratio, `${goal}×`];
  }
}

/** @param {Bench} bench */
export async function* reading(bench) {
  yield ["CSV rows", "Size", "Browser", "Speed", "Browser memory", "Native speed"];
  for (const rows of [200_000, 2_000_000]) {
    const path = fireList(bench.folder, rows);
    const { size } = statSync(path);
    const { ms, memoryBytes, nativeMs } = await time(bench, "table", [path]);
    const [speed, native] = [ms, nativeMs].map((ms) => `${figure(size / ms / 1e3)} MB/s`);
    yield [figure(rows), megabytes(size), milliseconds(ms), speed, megabytes(memoryBytes), native];
  }
}
