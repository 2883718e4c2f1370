// Points, lines and minor arcs in the plane.

/** @type {(a: Point, b: Point) => Point} */
export const plus = (a, b) => [a[0] + b[0], a[1] + b[1]];

/** @type {(a: Point, b: Point) => Point} */
export const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];

/** @type {(scale: number, a: Point) => Point} */
export const times = (scale, a) => [scale * a[0], scale * a[1]];

/** @type {(a: Point, b: Point) => number} */
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1];

/** @type {(a: Point, b: Point) => number} */
export const cross = (a, b) => a[0] * b[1] - a[1] * b[0];

/** @type {(a: Point, b: Point) => number} */
export const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** @type {(a: Point) => Point} The zero vector stays as it is. */
export const unit = (a) => times(1 / (Math.hypot(...a) || 1), a);

/** @type {(a: Point) => Point} Turned a quarter anticlockwise. */
export const left = (a) => [-a[1], a[0]];

/** @type {(a: Point, b: Point, t: number) => Point} */
export const between = (a, b, t) => plus(a, times(t, minus(b, a)));

/** @type {(a: Point, radians: number) => Point} */
export const turned = (a, radians) => plus(times(Math.cos(radians), a), times(Math.sin(radians), left(a)));

/** @type {(a: Point, b: Point) => number} Anticlockwise from the first to the second. */
export const radiansBetween = (a, b) => Math.atan2(cross(a, b), dot(a, b));

/** @type {(a: Point) => number} */
export const degreesOf = (a) => (Math.atan2(a[1], a[0]) * 180) / Math.PI;

/** @type {(radius: number, degrees: number) => Point} */
export const polar = (radius, degrees) => turned([radius, 0], (degrees * Math.PI) / 180);

/** @type {(curve: Curve) => number} Positive anticlockwise, and zero for a line. */
export const sweepOf = ({ from, to, centre }) => (centre ? radiansBetween(minus(from, centre), minus(to, centre)) : 0);

/** @type {(curve: Curve) => number} */
export const lengthOf = (curve) => (curve.centre ? Math.abs(sweepOf(curve)) * distance(curve.from, curve.centre) : distance(curve.from, curve.to));

/** @type {(curve: Curve, t: number) => Point} With t from 0 to 1. */
export const pointAt = (curve, t) =>
  curve.centre ? plus(curve.centre, turned(minus(curve.from, curve.centre), t * sweepOf(curve))) : between(curve.from, curve.to, t);

/** @type {(curve: Curve, t: number) => Point} */
export const tangentAt = (curve, t) => turned(unit(minus(curve.to, curve.from)), (t - 0.5) * sweepOf(curve));

/**
 * @param {Curve} curve
 * @param {Point} p
 * @returns {number} The t of the curve's point that is nearest.
 */
export function nearestOn(curve, p) {
  const { from, to, centre } = curve;
  const t = centre
    ? 0.5 + radiansBetween(minus(pointAt(curve, 0.5), centre), minus(p, centre)) / sweepOf(curve)
    : dot(minus(p, from), minus(to, from)) / distance(from, to) ** 2;
  return Math.max(0, Math.min(t || 0, 1));
}

/** @type {(curve: Curve, p: Point) => number} */
export const distanceTo = (curve, p) => distance(pointAt(curve, nearestOn(curve, p)), p);

/**
 * @param {Curve} curve
 * @returns {Point[]} Enough of its points to bound it.
 */
export function hullOf(curve) {
  return curve.centre ? [0, 0.25, 0.5, 0.75, 1].map((t) => pointAt(curve, t)) : [curve.from, curve.to];
}
