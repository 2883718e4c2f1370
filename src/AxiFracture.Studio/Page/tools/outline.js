// The arithmetic of an outline that is typed in the case: arcs from radii, fillets, and corners that move.

import { measureText } from "../common/units.js";
import { between, cross, distance, dot, left, minus, plus, pointAt, radiansBetween, sweepOf, times, turned, unit } from "../drawing/geometry.js";

// A case holds minor arcs only, so one that is nearer than this to a half circle is cut in two.
const MOST_SWEEP_RADIANS = (170 * Math.PI) / 180;

// Far more than the mesher needs, and few enough to read.
const DECIMALS = 6;

/** What the user has asked for cannot be drawn. The message says why. */
export class Misfit extends Error {}

/** @type {(p: Point) => Point} */
export const tidy = ([x, y]) => [Number(x.toFixed(DECIMALS)) + 0, Number(y.toFixed(DECIMALS)) + 0];

/** @type {(corners: Corner[], i: number) => Curve} The edge that leaves a corner. */
export const edgeOf = (corners, i) => ({ from: corners[i].at, to: corners[(i + 1) % corners.length].at, centre: corners[i].centre });

/** @type {(corners: Corner[], i: number) => number} */
export const before = (corners, i) => (i + corners.length - 1) % corners.length;

/**
 * @param {Corner[]} corners
 * @returns {boolean}
 */
export function isAnticlockwise(corners) {
  const points = corners.flatMap((corner, i) => [corner.at, pointAt(edgeOf(corners, i), 0.5)]);
  return points.reduce((sum, p, i) => sum + cross(p, points[(i + 1) % points.length]), 0) > 0;
}

/**
 * @param {Point} from
 * @param {Point} to
 * @param {number} radius Positive if the arc turns left, and zero for a line.
 * @returns {Corner[]} The corner at its start, and for a half circle one in its middle too.
 */
export function joined(from, to, radius) {
  if (radius === 0) return [{ at: from }];
  const half = distance(from, to) / 2;
  if (Math.abs(radius) < half - 10 ** -DECIMALS) throw new Misfit(`The radius must be at least ${measureText(half, "mm", 7)}, half the way between the arc's ends.`);
  const inward = times(Math.sign(radius), left(unit(minus(to, from))));
  const centre = tidy(plus(between(from, to, 0.5), times(Math.sqrt(Math.max(0, radius ** 2 - half ** 2)), inward)));
  if (2 * Math.asin(Math.min(1, half / Math.abs(radius))) < MOST_SWEEP_RADIANS) return [{ at: from, centre }];
  return [{ at: from, centre }, { at: tidy(minus(centre, times(Math.abs(radius), inward))), centre }];
}

/**
 * An arc that ends at the corner keeps its radius if it can, and otherwise its angle.
 * @param {Corner[]} corners
 * @param {number} index
 * @param {Point} to
 * @returns {Corner[]}
 */
export function moved(corners, index, to) {
  const next = corners.with(index, { ...corners[index], at: to });
  for (const i of [before(corners, index), index]) {
    const [old, edge] = [edgeOf(corners, i), edgeOf(next, i)];
    if (!old.centre) continue;
    const half = distance(edge.from, edge.to) / 2;
    const kept = distance(old.from, old.centre);
    const radius = half / kept < Math.sin(MOST_SWEEP_RADIANS / 2) ? kept : half / Math.abs(Math.sin(sweepOf(old) / 2));
    next[i] = joined(edge.from, edge.to, Math.sign(sweepOf(old)) * radius)[0];
  }
  return next;
}

/**
 * @param {Corner[]} corners
 * @param {number} index
 * @param {number} radius
 * @returns {[Corner, Corner]} Those that take the corner's place.
 */
export function rounded(corners, index, radius) {
  const [arriving, leaving] = [edgeOf(corners, before(corners, index)), edgeOf(corners, index)];
  if (arriving.centre || leaving.centre) throw new Misfit("Only a corner between two straight edges can be rounded.");
  const [into, outOf] = [arriving, leaving].map((edge) => minus(edge.to, edge.from));
  const turn = radiansBetween(into, outOf);
  const setback = radius * Math.tan(Math.abs(turn) / 2);
  if (setback < 10 ** -DECIMALS) throw new Misfit("The edges are in line here, so there is no corner to round.");
  const room = Math.sqrt(Math.min(dot(into, into), dot(outOf, outOf)));
  if (setback >= room) throw new Misfit(`The radius must be less than ${measureText((radius * room) / setback, "mm", 4)}, to fit on the shorter edge.`);
  const start = minus(corners[index].at, times(setback, unit(into)));
  const centre = plus(start, times(radius, turned(unit(into), (Math.sign(turn) * Math.PI) / 2)));
  return [{ at: tidy(start), centre: tidy(centre) }, { at: tidy(plus(corners[index].at, times(setback, unit(outOf)))) }];
}
