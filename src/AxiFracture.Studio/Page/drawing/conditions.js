// Supports as triangles that point along what they hold, and loads as arrows.

import { pathThrough, svg } from "../common/dom.js";
import { extremes, leastBy } from "../common/numbers.js";
import { measureText } from "../common/units.js";
import { between, distance, distanceTo, dot, left, lengthOf, minus, nearestOn, plus, pointAt, tangentAt, times, unit } from "./geometry.js";
import { labelAt } from "./section.js";

/** @import { View } from "./section.js" */

// In pixels.
const SPACING = 15, SUPPORT_HEIGHT = 9, BARB = 6, SHORTEST_ARROW = 2, LONGEST_ARROW = 24;

// However far the view is zoomed in.
const MOST_ON_PIECE = 200;

/** @type {(vector: Point) => Point} The screen's y runs downward. */
export const flipped = ([x, y]) => [x, -y];

/** @type {(piece: Curve, t: number) => Point} On the screen. */
export const outwardAt = (piece, t) => flipped(times(-1, left(tangentAt(piece, t))));

/**
 * @param {Section} section
 * @param {View} view
 * @returns {SVGElement}
 */
export function conditionsOf(section, view) {
  const pieces = section.loops.flat();
  const peak = extremes(pieces.flatMap((piece) => piece.tractions ?? []).map((traction) => Math.hypot(...traction)))[1];

  /** @type {string[]} */
  const supports = [];

  /** @type {string[]} */
  const arrows = [];
  for (const { piece, t } of stationsOf(pieces.filter((own) => own.fix || own.tractions), view)) {
    const at = view.toPixel(pointAt(piece, t));
    supports.push(triangles(at, outwardAt(piece, t), piece.fix));
    if (piece.tractions && peak > 0) arrows.push(arrow(at, times(longestOn(piece, view) / peak, flipped(tractionAt(piece.tractions, t))), outwardAt(piece, t)));
  }
  const labels = edgeLabels(pieces, view);
  for (const { at, fix, force } of section.anchors) {
    const outward = outwardNear(pieces, at);
    supports.push(triangles(view.toPixel(at), outward, fix));
    if (Math.hypot(...force) === 0) continue;
    arrows.push(arrow(view.toPixel(at), times(LONGEST_ARROW, flipped(unit(force))), outward));
    labels.push(labelAt(plus(view.toPixel(at), times(LONGEST_ARROW, outward)), outward, measureText(Math.hypot(...force), "N", 4), "load"));
  }
  return svg("g", {}, svg("path", { class: "support", d: supports.join("") }), svg("path", { class: "arrow", d: arrows.join("") }), ...labels);
}

/**
 * @param {Piece[]} pieces
 * @param {View} view
 * @returns {{ piece: Piece, t: number }[]} Evenly spaced, even along a curve of many short pieces.
 */
function stationsOf(pieces, view) {
  let sinceLast = Infinity;
  return pieces.flatMap((piece) => {
    const pixels = view.scale * lengthOf(piece);
    if (pixels >= SPACING) {
      const gaps = Math.min(Math.max(2, Math.round(pixels / SPACING)), MOST_ON_PIECE);
      sinceLast = Infinity;
      return Array.from({ length: gaps + 1 }, (_, k) => ({ piece, t: k / gaps }));
    }
    sinceLast += pixels;
    if (piece.continues && sinceLast < SPACING) return [];
    sinceLast = 0;
    return [{ piece, t: 0.5 }];
  });
}

/**
 * @param {Piece} piece
 * @param {View} view
 * @returns {number} A pin's arrows must fit in its hole.
 */
function longestOn(piece, view) {
  return piece.load === "pin" && piece.centre ? Math.min(LONGEST_ARROW, 0.7 * view.scale * distance(piece.from, piece.centre)) : LONGEST_ARROW;
}

/**
 * @param {Point[]} tractions At even steps along a piece.
 * @param {number} t
 * @returns {Point}
 */
function tractionAt(tractions, t) {
  const place = t * (tractions.length - 1);
  const before = Math.min(Math.floor(place), tractions.length - 2);
  return between(tractions[before], tractions[before + 1], place - before);
}

/**
 * @param {Piece[]} pieces
 * @param {View} view
 * @returns {SVGElement[]} One for each name that has a load, on its longest piece.
 */
function edgeLabels(pieces, view) {
  const loaded = Map.groupBy(pieces.filter((piece) => piece.load && piece.load !== "pin"), (piece) => piece.names.join());
  return [...loaded.values()].map((own) => {
    const piece = leastBy(own, (one) => -lengthOf(one)) ?? own[0];
    const outward = outwardAt(piece, 0.5);
    return labelAt(plus(view.toPixel(pointAt(piece, 0.5)), times(LONGEST_ARROW, outward)), outward, piece.load ?? "", "load");
  });
}

/**
 * @param {Piece[]} pieces
 * @param {Point} p
 * @returns {Point}
 */
function outwardNear(pieces, p) {
  const leaving = leastBy(pieces, (piece) => distance(piece.from, p)) ?? pieces[0];
  const arriving = leastBy(pieces, (piece) => distance(piece.to, p)) ?? pieces[0];
  if (distance(leaving.from, p) === 0) return unit(plus(outwardAt(leaving, 0), outwardAt(arriving, 1)));
  const nearest = leastBy(pieces, (piece) => distanceTo(piece, p)) ?? pieces[0];
  return outwardAt(nearest, nearestOn(nearest, p));
}

/**
 * @param {Point} apex
 * @param {Point} outward
 * @param {string} fix
 * @returns {string}
 */
function triangles(apex, outward, fix) {
  return [...fix].map((direction) => {
    /** @type {Point} */
    const axis = direction === "x" ? [1, 0] : [0, 1];
    const toBase = times(dot(axis, outward) < 0 ? -SUPPORT_HEIGHT : SUPPORT_HEIGHT, axis);
    const [base, half] = [plus(apex, toBase), times(0.5, left(toBase))];
    return `${pathThrough([apex, plus(base, half), minus(base, half)])}Z`;
  }).join("");
}

/**
 * @param {Point} at
 * @param {Point} vector
 * @param {Point} outward
 * @returns {string} One that pushes on the body ends at it, so that it is drawn outside.
 */
function arrow(at, vector, outward) {
  const length = Math.hypot(...vector);
  if (length < SHORTEST_ARROW) return "";
  const head = dot(vector, outward) < -1e-6 ? at : plus(at, vector);
  const barb = times(Math.min(BARB, length), unit(vector));
  const [neck, spread] = [minus(head, barb), times(0.45, left(barb))];
  return pathThrough([minus(head, vector), head]) + pathThrough([plus(neck, spread), head, minus(neck, spread)]);
}
