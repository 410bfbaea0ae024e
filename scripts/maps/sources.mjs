// Fetches the published maps and reads them into regions.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** @typedef {import("./geometry.mjs").Point} Point */
/** @typedef {import("./geometry.mjs").Ring} Ring */
/** @typedef {{id?: string, properties: Record<string, string>, rings: Ring[]}} Feature */

/**
 * Unpacks an npm package under `folder`, and gives the path of its contents.
 * @param {string} specifier
 * @param {string} folder
 */
export function fetchPackage(specifier, folder) {
  const target = join(folder, specifier.replaceAll("/", "-"));
  mkdirSync(target);
  const archive = execFileSync("npm", ["pack", "--silent", specifier], { cwd: target });
  execFileSync("tar", ["xzf", String(archive).trim()], { cwd: target });
  return join(target, "package");
}

/** @param {string | URL} path */
export function readJson(path) {
  return JSON.parse(readFileSync(path, "utf8"));
}

/**
 * @param {string} path
 * @returns {Feature[]}
 */
export function readGeoJson(path) {
  /** @type {{properties: Record<string, string>, geometry: {type: string, coordinates: any}}[]} */
  const features = readJson(path).features;
  return features.map(({ properties, geometry: { type, coordinates } }) => ({
    properties,
    rings: type === "Polygon" ? coordinates : coordinates.flat(),
  }));
}

/**
 * @param {string} path
 * @param {string} layer
 * @returns {Feature[]}
 */
export function readTopoJson(path, layer) {
  const topology = readJson(path);
  const { scale, translate } = topology.transform;
  /** @type {Point[][]} */
  const arcs = topology.arcs.map((/** @type {Point[]} */ steps) => {
    let [x, y] = [0, 0];
    return steps.map(([east, north]) => {
      [x, y] = [x + east, y + north];
      return [x * scale[0] + translate[0], y * scale[1] + translate[1]];
    });
  });
  /** @param {number[]} indices A negative index is the complement of an arc walked backwards. */
  const ring = (indices) =>
    indices.flatMap((index) => (index < 0 ? [...arcs[~index]].reverse() : arcs[index]));

  /** @type {{id: string, properties: Record<string, string>, type: string, arcs: any}[]} */
  const geometries = topology.objects[layer].geometries;
  return geometries.map(({ id, properties, type, arcs: polygons }) => ({
    id,
    properties,
    rings: (type === "Polygon" ? polygons : polygons.flat()).map(ring),
  }));
}
