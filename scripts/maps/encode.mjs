// Writes the postcard encoding of the types in crates/atlas/src/files.rs.

import { boxOf } from "./geometry.mjs";

/** @typedef {import("./geometry.mjs").Ring} Ring */
/** @typedef {{names: string[], rings: Ring[]}} Region */
/**
 * @typedef {object} Sheet
 * @property {string} id
 * @property {string[]} titles In English and in Spanish.
 * @property {boolean} givesBorders Whether other maps draw its borders behind their own data.
 * @property {Region[]} regions
 */

/** Coordinates are rounded to this many steps across the sheet. */
const STEPS_ACROSS = 30_000;

/**
 * @param {number} value
 * @returns {number[]}
 */
const unsigned = (value) =>
  value < 128 ? [value] : [(value & 127) | 128, ...unsigned(value >>> 7)];

/** @param {number} value */
const signed = (value) => unsigned(value < 0 ? -2 * value - 1 : 2 * value);

/**
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item) => number[]} encode
 */
const list = (items, encode) => unsigned(items.length).concat(items.flatMap(encode));

/** @param {string} value */
const text = (value) => list([...Buffer.from(value)], (byte) => [byte]);

/** @param {Sheet} sheet */
const boxOfSheet = (sheet) => boxOf(sheet.regions.flatMap((region) => region.rings));

/** @param {Sheet[]} sheets */
export function encodeIndex(sheets) {
  /** @param {Sheet} sheet */
  const borderBox = (sheet) => {
    const [west, south, east, north] = boxOfSheet(sheet);
    return [Math.floor(west), Math.floor(south), Math.ceil(east), Math.ceil(north)].flatMap(signed);
  };
  return Buffer.from(
    list(sheets, (sheet) => [
      ...text(sheet.id),
      ...sheet.titles.flatMap(text),
      ...(sheet.givesBorders ? [1, ...borderBox(sheet)] : [0]),
      ...list(sheet.regions, (region) => list(region.names, text)),
    ]),
  );
}

/** @param {Sheet} sheet */
export function encodeShapes(sheet) {
  const [west, south, east, north] = boxOfSheet(sheet);
  const stepsPerDegree = Math.ceil(STEPS_ACROSS / Math.max(east - west, north - south));
  /** @param {Ring} ring */
  const encodeRing = (ring) => {
    const points = ring.map((point) =>
      point.map((degrees) => Math.round(degrees * stepsPerDegree)),
    );
    const moves = points
      .map(([x, y], index) =>
        index ? [x - points[index - 1][0], y - points[index - 1][1]] : [x, y],
      )
      .filter(([x, y], index) => index === 0 || x !== 0 || y !== 0);
    return list(moves, (move) => move.flatMap(signed));
  };
  const regions = list(sheet.regions, (region) => list(region.rings, encodeRing));
  return Buffer.from(unsigned(stepsPerDegree).concat(regions));
}
