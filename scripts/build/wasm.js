// Compiles WebAssembly modules.

import { execFile, execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";

export const APP_MODULES = [
  { name: "page", crate: "fire-outlook-app", file: "fire-outlook-app.wasm", level: "-Os" },
  { name: "engine", crate: "fire-outlook-engine", file: "fire_outlook_engine.wasm", level: "-O2" },
];

/** What every browser since 2023 has. Relaxed SIMD must stay out: Safari rejects it. */
const FEATURES = [
  "simd",
  "bulk-memory",
  "nontrapping-float-to-int",
  "sign-ext",
  "reference-types",
  "multivalue",
].map((feature) => `--enable-${feature}`);

/** Large functions stay out of their callers, for the reason in .cargo/config.toml. */
const KEEP_APART = "--one-caller-inline-max-function-size=20";

const run = promisify(execFile);

/**
 * Builds the modules, and gives the folder that holds each one's `NAME.js` and `NAME_bg.wasm`.
 * With `names`, they keep their functions' names for a profiler to show.
 * @param {typeof APP_MODULES} modules
 */
export async function buildModules(modules, { quick = false, names = false } = {}) {
  const packages = modules.flatMap(({ crate }) => ["--package", crate]);
  const profile = ["--profile", quick ? "dev" : "web"];
  execFileSync("scripts/cargo-wasm", ["build", "--locked", ...profile, ...packages], {
    stdio: "inherit",
  });
  execFileSync("scripts/wasm-bindgen", ["--version"], { stdio: ["ignore", "ignore", "inherit"] });

  const metadata = await run("cargo", ["metadata", "--no-deps", "--format-version=1"]);
  const target = JSON.parse(metadata.stdout).target_directory;
  const compiled = join(target, "wasm32-unknown-unknown", quick ? "debug" : "web");
  const folder = join(compiled, names ? "bound-with-names" : "bound");
  const options = { compiled, folder, quick, names };
  await Promise.all(modules.map((module) => bind(module, options)));
  return folder;
}

/**
 * @param {(typeof APP_MODULES)[number]} module
 * @param {{compiled: string, folder: string, quick: boolean, names: boolean}} options
 */
async function bind({ name, file, level }, { compiled, folder, quick, names }) {
  const source = join(compiled, file);
  const stamp = join(folder, `${name}.sha256`);
  const hash = createHash("sha256").update(readFileSync(source));
  const digest = hash.update(readFileSync(new URL(import.meta.url))).digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;

  console.log(`${quick ? "Binding" : "Binding and optimising"} the ${name}`);
  const flags = ["--target", "web", "--no-typescript", "--omit-default-module-path"];
  await run("scripts/wasm-bindgen", [...flags, "--out-name", name, "--out-dir", folder, source]);
  if (!quick) {
    const bound = join(folder, `${name}_bg.wasm`);
    const options = [level, KEEP_APART, ...FEATURES, ...(names ? ["--debuginfo"] : [])];
    await run("node_modules/.bin/wasm-opt", [...options, bound, "-o", bound]);
  }
  writeFileSync(stamp, digest);
}
