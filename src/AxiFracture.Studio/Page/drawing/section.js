// A joint's body and crack, and the grid behind them.

import { pathThrough, svg } from "../common/dom.js";
import { multiples } from "../common/numbers.js";
import { numberText } from "../common/units.js";
import { distance, hullOf, plus, sweepOf, times } from "./geometry.js";

/** @typedef {{ toPixel: (p: Point) => Point, scale: number }} View */
/** @import { Viewport } from "./viewport.js" */

// In pixels.
const RULER_SPACING = 56, LABEL_GAP = 10;

/**
 * @param {Preview | undefined} preview
 * @returns {Point[]} Points that bound its picture.
 */
export function extentOf(preview) {
  return preview?.geometry?.loops.flat().flatMap(hullOf) ?? preview?.schematic?.shapes.flatMap((shape) => shape.points) ?? [];
}

/**
 * @param {Curve[]} curves Each starts where the last has ended.
 * @param {View} view
 * @returns {string}
 */
export function pathOf(curves, view) {
  const steps = curves.map((curve) => {
    const to = view.toPixel(curve.to).join(" ");
    const radius = curve.centre && view.scale * distance(curve.from, curve.centre);
    return radius ? `A${radius} ${radius} 0 0 ${sweepOf(curve) > 0 ? 0 : 1} ${to}` : `L${to}`;
  });
  return curves.length > 0 ? `M${view.toPixel(curves[0].from).join(" ")}${steps.join("")}` : "";
}

/**
 * @param {Section} section
 * @param {View} view
 * @returns {SVGElement}
 */
export function bodyOf(section, view) {
  return svg("path", { class: "body", d: section.loops.map((loop) => `${pathOf(loop, view)}Z`).join("") });
}

/**
 * @param {Section} section
 * @param {View} view
 * @returns {SVGElement} Its regions, cut off at its boundary.
 */
export function regionsOf(section, view) {
  const regions = section.regions.map(({ name, loops }) =>
    svg("path", { class: "region", d: loops.map((loop) => `${pathThrough(loop.map(view.toPixel))}Z`).join("") }, svg("title", {}, name)));
  return svg("g", { "clip-path": "url(#within-body)" }, svg("clipPath", { id: "within-body" }, bodyOf(section, view)), ...regions);
}

/**
 * @param {[Point, Point]} ends
 * @param {string} style
 * @param {View} view
 * @returns {SVGElement}
 */
export function lineOf(ends, style, view) {
  return svg("path", { class: style, d: pathThrough(ends.map(view.toPixel)) });
}

/**
 * @param {Point} p
 * @param {string} style
 * @param {View} view
 * @returns {SVGElement}
 */
export function dotAt(p, style, view) {
  const [cx, cy] = view.toPixel(p);
  return svg("circle", { class: style, cx, cy, r: 4 });
}

/**
 * @param {Point} pixel
 * @param {Point} away The direction, on the screen, in which the text stands from there.
 * @param {string} text
 * @param {string} style
 * @returns {SVGElement}
 */
export function labelAt(pixel, away, text, style) {
  const [x, y] = plus(pixel, times(LABEL_GAP, away));
  const isBeside = Math.abs(away[0]) > 0.8;
  return svg("text", { class: `label ${style}`, transform: `translate(${x} ${y}) rotate(${isBeside ? -90 : 0})` }, text);
}

/**
 * @param {Section} section
 * @param {ShownCrack | null | undefined} crack That of a result, which the tool may have aimed.
 * @param {View} view
 * @returns {SVGElement}
 */
export function crackOf(section, crack, view) {
  const line = crack?.line ?? section.crackLine;
  return svg("g", {}, line && lineOf(line, "crack-line", view), crack && lineOf(crack.ends, "crack", view), dotAt(section.mouth, "mouth", view));
}

/**
 * @param {Schematic} schematic
 * @param {View} view
 * @returns {SVGElement[]}
 */
export function schematicOf(schematic, view) {
  return schematic.shapes.map(({ kind, points, text }) => {
    if (text) return labelAt(view.toPixel(points[0]), [0, 0], text, "");
    return svg("path", { class: kind, d: pathThrough(points.map(view.toPixel)) + (kind === "body" || kind === "flaw" ? "Z" : "") });
  });
}

/**
 * @param {Viewport} view
 * @param {boolean} isFine True to show each point on which a click may land.
 * @param {boolean} isRevolved
 * @returns {SVGElement}
 */
export function gridOf(view, isFine, isRevolved) {
  const [width, height] = view.size;
  const [[left, top], [right, bottom]] = [view.toPlane([0, 0]), view.toPlane([width, height])];
  const step = view.roundLength(RULER_SPACING);

  /** @type {(spacing: number) => string} */
  const lines = (spacing) => [
    ...multiples(left, right, spacing).map((x) => `M${view.toPixel([x, 0])[0]} 0V${height}`),
    ...multiples(bottom, top, spacing).map((y) => `M0 ${view.toPixel([0, y])[1]}H${width}`),
  ].join("");
  const clear = 2 * LABEL_GAP / view.scale;
  return svg(
    "g",
    {},
    svg("path", { class: "grid", d: lines(isFine ? view.gridStep : step) }),
    isRevolved && lineOf([[0, bottom], [0, top]], "axis", view),
    ...multiples(left + 2 * clear, right - clear, step).map((x) => svg("text", { class: "tick", x: view.toPixel([x, 0])[0], y: height - 4 }, numberText(x, "mm", 9))),
    ...multiples(bottom + clear, top - clear, step).map((y) => svg("text", { class: "tick ruler", x: 3, y: view.toPixel([0, y])[1] }, numberText(y, "mm", 9))),
  );
}
