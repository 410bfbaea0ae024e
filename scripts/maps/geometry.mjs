// Rings of longitude and latitude, and what the base maps need done to them.

/** @typedef {[number, number]} Point Longitude and latitude, in degrees. */
/** @typedef {Point[]} Ring A closed line: its last point repeats its first. */
/** @typedef {[number, number, number, number]} Box West, south, east and north. */

const RADIANS = Math.PI / 180;

/**
 * @param {Ring[]} rings
 * @returns {Box}
 */
export function boxOf(rings) {
  /** @type {Box} */
  let box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of rings.flat()) {
    box = [Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x), Math.max(box[3], y)];
  }
  return box;
}

/**
 * @param {Box} box
 * @param {Ring} ring
 */
export function holds([west, south, east, north], ring) {
  return ring.every(([x, y]) => x >= west && x <= east && y >= south && y <= north);
}

/**
 * The area in square degrees, which is enough to tell an islet from a mainland.
 * @param {Ring} ring
 */
export function areaOf(ring) {
  const cross = ring
    .slice(1)
    .map(([x, y], previous) => ring[previous][0] * y - ring[previous][1] * x);
  return Math.abs(cross.reduce((sum, term) => sum + term, 0)) / 2;
}

/**
 * Removes the jumps at the 180th meridian, keeping the ring on the side where most of it lies.
 * @param {Ring} ring
 * @returns {Ring}
 */
export function unwrap(ring) {
  const [west, , east] = boxOf([ring]);
  if (east - west < 300) return ring;
  const side = Math.sign(ring.reduce((sum, [x]) => sum + Math.sign(x), 0));
  return ring.map(([x, y]) => [Math.sign(x) === side ? x : x + 360 * side, y]);
}

/**
 * Carries a ring to another place on the globe and scales it, keeping its shape.
 * @param {Ring} ring
 * @param {{from: number[], to: number[], scale: number}} inset
 * @returns {Ring}
 */
export function move(ring, { from, to, scale }) {
  const [fromSine, fromCosine] = sineAndCosine(from[1]);
  const [toSine, toCosine] = sineAndCosine(to[1]);
  return ring.map(([longitude, latitude]) => {
    const [sine, cosine] = sineAndCosine(latitude);
    const [across, along] = sineAndCosine(longitude - from[0]);
    const east = scale * cosine * across;
    const north = scale * (fromCosine * sine - fromSine * cosine * along);
    const up = Math.sqrt(1 - east ** 2 - north ** 2);
    return [
      to[0] + Math.atan2(east, up * toCosine - north * toSine) / RADIANS,
      Math.asin(up * toSine + north * toCosine) / RADIANS,
    ];
  });
}

/** @param {number} degrees */
function sineAndCosine(degrees) {
  return [Math.sin(degrees * RADIANS), Math.cos(degrees * RADIANS)];
}

/**
 * The outline of neighbouring rings. A shared edge is walked once each way, and so cancels.
 * @param {Ring[]} rings
 * @returns {Ring[]}
 */
export function dissolve(rings) {
  const edges = rings.flatMap((ring) => ring.slice(1).map((end, start) => [ring[start], end]));
  const walked = new Set(edges.map(String));
  const outer = edges.filter(([start, end]) => !walked.has(String([end, start])));
  /** @type {Map<string, Point[]>} */
  const endsByStart = new Map();
  for (const [start, end] of outer) {
    endsByStart.set(String(start), [...(endsByStart.get(String(start)) ?? []), end]);
  }
  /** @param {Point} point */
  const leave = (point) => endsByStart.get(String(point))?.pop();
  return outer
    .map(([start]) => {
      const ring = [start];
      for (let next = leave(start); next; next = leave(next)) ring.push(next);
      return ring;
    })
    .filter((ring) => ring.length > 3);
}
