// The files that the benchmark works on: real ones where ../shared has them, else simulated.

import { execFileSync } from "node:child_process";
import {
  appendFileSync,
  closeSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";

const DATA = "../shared/data";
export const hasRealFiles = existsSync(DATA);
export const COMMAND = "target/release/fire-outlook";

let state = 1;
/** Park and Miller's generator, so that every run times the same numbers. */
const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647;
const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());

/**
 * @param {string} path
 * @param {string} header
 * @param {number} count
 * @param {(index: number) => (string | number)[]} row
 */
function write(path, header, count, row) {
  state = 1;
  const lines = Array.from({ length: count }, (_, index) => row(index).join());
  writeFileSync(path, `${header}\n${lines.join("\n")}\n`);
  return [path];
}

/** @type {Record<string, (folder: string) => string[]>} */
export const KERNEL_INPUTS = {
  area: (folder) =>
    write(join(folder, "simulated-area.csv"), "year,area", 49, (index) => [
      1970 + index,
      Math.round(Math.exp(8 + 1.3 * normal())),
    ]),

  cost(folder) {
    if (hasRealFiles) return [join(DATA, "cost/prepared_table.csv")];
    const indices = ["nino3_oct_feb_1", "pdo_may_1", "pdsi_sep_1", "nao_aug_1", "soi_aug_1"];
    const header = ["year", "forest_service", "interior", ...indices].join();
    return write(join(folder, "simulated-cost.csv"), header, 39, (index) => [
      1985 + index,
      ...[1000, 300].map((level) => Math.round(level * Math.exp(index / 30 + normal() / 3))),
      ...indices.map(() => normal().toFixed(2)),
    ]);
  },

  smoke(folder) {
    const source = hasRealFiles ? join(DATA, "smoke") : join(folder, "smoke");
    if (!hasRealFiles) execFileSync(COMMAND, ["example", "smoke", "--files", source]);
    const names = readdirSync(source).filter((name) => name.endsWith(".csv"));
    return names.map((name) => join(source, name));
  },

  weather(folder) {
    const header = ["observed", ...Array.from({ length: 11 }, (_, member) => `m${member}`)].join();
    const path = join(folder, "pairs.csv");
    if (!hasRealFiles) {
      return write(path, header, 160, () => {
        const level = 1 + normal() / 3;
        return header.split(",").map(() => Math.exp(level + normal() / 4).toFixed(2));
      });
    }
    const archive = readFileSync(join(DATA, "weather/fcr_gefs11_wind_vpd.csv"), "utf8");
    const rows = archive.split("\n").map((line) => line.split(","));
    const winds = rows.filter((row) => row[2] === "114").map((row) => row.slice(3, 15));
    const complete = winds.filter((row) => row.every((cell) => /\d/.test(cell)));
    return write(path, header, 160, (index) => complete[index]);
  },
};

/**
 * A simulated list of fires: names, dates and numbers, at about 60 bytes a row.
 * @param {string} folder
 * @param {number} rows
 */
export function fireList(folder, rows) {
  const header = "region,date,cause,latitude,longitude,burned area (ha),crews";
  return write(join(folder, `simulated-fires-${rows}.csv`), header, rows, (index) => [
    `Region ${String.fromCharCode(65 + (index % 26))}`,
    new Date(Date.UTC(1990, 0, 1 + uniform() * 12_000)).toISOString().slice(0, 10),
    uniform() < 0.4 ? "lightning" : "people",
    (30 + 20 * uniform()).toFixed(5),
    (-120 + 40 * uniform()).toFixed(5),
    Math.exp(3 + 2 * normal()).toFixed(2),
    Math.ceil(12 * uniform()),
  ])[0];
}

/**
 * The hardest map to draw: 10,000 points with just enough runs to be calibrated and verified, and
 * weather that no two neighbours share.
 * @param {string} folder
 */
export function speckledGrid(folder) {
  const [side, runs, days] = [100, 34, 8];
  const columns = ["wind_ms", "vpd_hpa"].flatMap((name) =>
    ["obs", "m0", "m1", "m2"].map((source) => `${name}_${source}`),
  );
  const path = join(folder, "simulated-speckled-grid.csv");
  writeFileSync(path, `latitude,longitude,issued,lead_hours,${columns}\n`);
  state = 1;
  for (let point = 0; point < side * side; point++) {
    const position = [25 + Math.floor(point / side) / 4, -120 + (point % side) / 4];
    const weather = Array.from({ length: 3 * runs + 2 * days }, () => [normal(), normal()]);
    const rows = Array.from({ length: runs * days }, (_, row) => {
      const [run, day] = [Math.floor(row / days), row % days];
      const start = 3 * Math.floor(run / 2);
      const issued = new Date(Date.UTC(2023 + (run % 2), 6, 1 + start));
      const values = weather[(run % 2) * (1.5 * runs + days) + start + day].flatMap((truth) =>
        [0, normal(), normal(), normal()].map((error) => (9 + truth + error).toFixed(1)),
      );
      return `${position},${issued.toISOString().slice(0, 10)},${24 * day + 21},${values}\n`;
    });
    appendFileSync(path, rows.join(""));
  }
  return path;
}

/**
 * The site, built with its functions' names.
 * @param {string} folder
 */
export function siteWithNames(folder) {
  const site = join(folder, "site");
  const build = ["scripts/build/index.js", "--names", "--out", folder];
  if (!existsSync(site)) execFileSync(process.execPath, build, { stdio: "pipe" });
  return site;
}

/**
 * A simulated grid with 42 leads and 11 members.
 * @param {string} folder
 * @param {number} points
 * @param {number} runs
 */
export function grid(folder, points, runs) {
  const path = join(folder, `simulated-grid-${points}-${runs}.csv`);
  if (!existsSync(path)) {
    const file = openSync(path, "w");
    const program = "target/release/examples/simulated_grid";
    execFileSync(program, [`${points}`, `${runs}`], { stdio: ["ignore", file, "inherit"] });
    closeSync(file);
  }
  return path;
}
