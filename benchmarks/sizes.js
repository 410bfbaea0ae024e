// What a visitor downloads, and what the engine is made of.

import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

import { serve } from "../scripts/server.js";
import { SINGLE_FILE } from "../www/service-worker/single-file.js";
import { siteWithNames } from "./inputs.js";
import { megabytes, totals } from "./report.js";
import { finish, tryExample } from "./visit.js";

/** @import { Bench } from "./report.js" */

const SITE = "pkg/site";
const SECTIONS = { code: 10, data: 11 };
const FUNCTION_NAMES = 1;

/** A function belongs to the first part whose pattern its name matches. */
const PARTS = Object.entries({
  "NetCDF and HDF5": /hdf5|netcdf|ndarray|lz4/,
  "Workbooks and zip": /calamine|quick_xml|cfb::|zip::|zopfli|zlib_rs|flate2|miniz/,
  "Rust's sorting": /slice::sort/,
  "JSON and postcard": /serde|postcard/,
  "Statistics (methods)": /fire_outlook_methods|nalgebra|statrs|libm/,
  "Reading tables": /fire_outlook_tables|encoding_rs|chardetng/,
  "Each outlook's files and jobs (study)": /fire_outlook_study/,
  "Briefings, figures and reports": /fire_outlook_|fluent|plotters/,
  "Collections, iterators and the rest": /^/,
});

/** @param {string[]} paths */
function gzippedBytes(paths) {
  return paths.reduce((bytes, path) => bytes + gzipSync(readFileSync(join(SITE, path))).length, 0);
}

/** @param {Bench} bench */
export async function* sizes({ browser }) {
  yield ["Download", "Size"];
  const [server, page] = await Promise.all([serve(SITE), browser.newPage()]);
  /** @type {Set<string>} */
  const asked = new Set();
  page.on("request", (request) => {
    const { origin, pathname } = new URL(request.url());
    if (request.url().startsWith(origin)) asked.add(pathname.replace(/\/$/, "/index.html"));
  });
  await page.goto(server.url);
  await page.getByText("Ready offline").waitFor();
  yield ["First load, gzipped", megabytes(gzippedBytes([...asked]))];
  await page.goto(`${server.url}#/suppression-cost`);
  await tryExample(page);
  await finish(page);
  yield ["Up to a first result, gzipped", megabytes(gzippedBytes([...asked]))];
  await page.close();
  server.close();

  const entries = readdirSync(SITE, { recursive: true, encoding: "utf8" });
  const files = entries.filter(
    (path) => path !== SINGLE_FILE && statSync(join(SITE, path)).isFile(),
  );
  yield ["The whole copy for use offline, gzipped", megabytes(gzippedBytes(files))];
  yield ["Single file", megabytes(statSync(join(SITE, SINGLE_FILE)).size)];
}

/** @param {Bench} bench */
export async function* engine({ folder }) {
  yield ["Part of the engine", "Gzipped"];
  const { functions, data } = dissect(readFileSync(join(siteWithNames(folder), "engine.wasm")));
  const partOf = (/** @type {string} */ name) => PARTS.find(([, names]) => names.test(name))?.[0];
  /** @type {[string, number][]} */
  const parts = PARTS.map(([part]) => {
    const bodies = functions.filter(({ name }) => partOf(name) === part).map(({ body }) => body);
    return [part, gzipSync(Buffer.concat(bodies)).length];
  });
  parts.push(["Text encodings, place names, translations and other data", gzipSync(data).length]);
  yield* totals(parts).map(([part, bytes]) => [part, megabytes(bytes)]);
}

/** Reads WebAssembly's binary format, in which nearly everything starts with its length. */
class Reader {
  /** @param {Buffer} bytes */
  constructor(bytes) {
    this.rest = bytes;
  }

  integer() {
    const digits = this.take(this.rest.findIndex((byte) => byte < 128) + 1);
    return digits.reduceRight((value, digit) => 128 * value + (digit % 128), 0);
  }

  take(length = this.integer()) {
    const taken = this.rest.subarray(0, length);
    this.rest = this.rest.subarray(length);
    return taken;
  }

  /** What is left, as pairs of a number and some bytes. */
  *numbered() {
    while (this.rest.length) yield { number: this.integer(), reader: new Reader(this.take()) };
  }
}

/** @param {Buffer<ArrayBuffer>} bytes */
function dissect(bytes) {
  const module = new WebAssembly.Module(bytes);
  /** @type {(whole: Buffer, wanted: number) => Reader} */
  const section = (whole, wanted) =>
    [...new Reader(whole).numbered()].filter(({ number }) => number === wanted)[0].reader;

  const [allNames] = WebAssembly.Module.customSections(module, "name");
  const listed = section(Buffer.from(allNames), FUNCTION_NAMES);
  listed.integer();
  const names = new Map([...listed.numbered()].map(({ number, reader }) => [number, reader.rest]));

  const imported = WebAssembly.Module.imports(module).filter(({ kind }) => kind === "function");
  const [code, data] = [SECTIONS.code, SECTIONS.data].map((id) => section(bytes.subarray(8), id));
  const functions = Array.from({ length: code.integer() }, (_, index) => ({
    name: String(names.get(imported.length + index)),
    body: code.take(),
  }));
  return { functions, data: data.rest };
}
