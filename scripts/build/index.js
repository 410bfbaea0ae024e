// Builds the site, the single file and the library.
//
//   node scripts/build/index.js [--quick] [--names] [--studies FOLDER] [--out FOLDER]

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";

import { SHELL, SINGLE_FILE } from "../../www/service-worker/single-file.js";
import { bundle, folder, licences, replaceFolder } from "./files.js";
import { integrity, singlePage, sitePage } from "./pages.js";
import { readStudies } from "./studies.js";
import { APP_MODULES, buildModules } from "./wasm.js";

const FONT = "node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2";

const { values: flags } = parseArgs({
  options: {
    quick: { type: "boolean", default: false },
    names: { type: "boolean", default: false },
    studies: { type: "string" },
    out: { type: "string", default: "pkg" },
  },
});

const studies = flags.studies ? readStudies(flags.studies) : [];
const bound = await buildModules(APP_MODULES, flags);
const alias = { "wasm:page": join(bound, "page.js"), "wasm:engine": join(bound, "engine.js") };

const shared = {
  "engine.wasm": readFileSync(join(bound, "engine_bg.wasm")),
  "licences.txt": licences(),
  ...folder("maps"),
};
const assets = {
  ...shared,
  "page.wasm": readFileSync(join(bound, "page_bg.wasm")),
  "worker.js": await bundle("www/scripts/worker.js", { alias }),
  "inter.woff2": readFileSync(FONT),
  ...Object.fromEntries(studies.map(({ path, bytes }) => [path, bytes])),
};
const installation = {
  "manifest.webmanifest": readFileSync("www/manifest.webmanifest"),
  ...folder("icons"),
};

const parts = {
  script: await bundle("www/scripts/main.js", { alias }),
  style: await bundle("www/styles/index.css"),
  assets,
  release: {
    version: "",
    addedStudies: studies.map(({ outlook, name, path }) => ({ outlook, name, path })),
  },
};
const hash = createHash("sha256").update(sitePage(parts));
for (const contents of Object.values({ ...assets, ...installation })) hash.update(contents);
parts.release.version = hash.digest("hex").slice(0, 16);

const { shell, single } = await singlePage(parts);
const offline = { ...assets, ...installation, [SHELL]: shell };
const RELEASE = JSON.stringify({
  version: parts.release.version,
  digests: Object.fromEntries(
    Object.entries({ "./": sitePage(parts), ...offline }).map(([path, contents]) => [
      path,
      integrity(contents),
    ]),
  ),
});

replaceFolder(join(flags.out, "site"), {
  ...offline,
  [SINGLE_FILE]: single,
  "index.html": sitePage(parts),
  "service-worker.js": await bundle("www/service-worker/index.js", { define: { RELEASE } }),
});
replaceFolder(join(flags.out, "lib"), {
  ...shared,
  "index.js": await bundle("www/library/index.js", { alias, format: "esm", minify: false }),
  "index.d.ts": readFileSync("www/library/types.d.ts"),
  "settings.d.ts": readFileSync("www/library/settings.d.ts"),
  "study.schema.json": readFileSync("www/library/study.schema.json"),
});
writeFileSync(join(flags.out, SINGLE_FILE), single);
console.log(`Wrote site/, lib/ and fire-outlook.html in ${flags.out}/`);
