// The gallery of joints, from which a new case starts.

import { toml } from "../case/values.js";
import { call } from "../common/api.js";
import { button, find, html, part, show, svg } from "../common/dom.js";
import { extremes } from "../common/numbers.js";
import { conditionsOf } from "../drawing/conditions.js";
import { between, distance } from "../drawing/geometry.js";
import { bodyOf, extentOf, lineOf, schematicOf } from "../drawing/section.js";

/** @import { View } from "../drawing/section.js" */

// Of a card's picture, in pixels.
const WIDTH = 180, HEIGHT = 110, MARGIN = 12;

// A tall body is cut off so many widths above and below its crack, which would otherwise be too small to see.
const MOST_HEIGHT = 1.1;

// For the same reason, a pipe is drawn with a bore whose radius is at most so many walls.
const MOST_BORE = 1.5;

/** @type {Schematic} For a joint that has no picture until it is given a file. */
const ANY_TABLE = { caption: "", shapes: [0, 1, 2, 3].map((y) => ({ kind: "thin", points: [[0, y], [4, y]] })) };

/**
 * @param {(name: string, text: string) => Promise<void>} start
 * @returns {Promise<string | null>} The id of the joint that can be drawn.
 */
export async function fillGallery(start) {
  const { joints, drawable } = await call("gallery");
  const search = find("search", HTMLInputElement);
  const cards = joints.toSorted((a, b) => Number(!a.geometry) - Number(!b.geometry)).map((joint) => {
    const card = button("", async () => start(joint.id, (await call("new", { id: joint.id })).text), { class: "card", value: joint.id });
    card.append(pictureOf(joint), html("b", {}, joint.id), html("span", {}, joint.summary));
    return card;
  });
  const none = html("p", {}, "No joint has those words. You can draw a section of your own.");

  /** @returns {HTMLButtonElement[]} */
  function showFound() {
    const words = search.value.toLowerCase().split(" ");
    const found = cards.filter((card) => words.every((word) => card.textContent?.toLowerCase().includes(word)));
    show(part("cards"), ...(found.length > 0 ? found : [none]));
    return found;
  }

  showFound();
  search.addEventListener("input", showFound);
  search.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    const found = showFound();
    (found.find((card) => card.value === search.value) ?? found.at(0))?.click();
  });
  part("draw").hidden = drawable === null;
  part("draw").addEventListener("click", () => start("drawn", `format = 1\n\n[joint]\ntype = ${toml(drawable)}\nanalysis = "plane-stress"\n`));
  return drawable;
}

/**
 * @param {Preview} joint
 * @returns {SVGElement}
 */
function pictureOf(joint) {
  const { geometry: section } = joint;
  const picture = svg("svg", { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, "aria-hidden": "true" });
  if (!section) {
    const schematic = joint.schematic ?? ANY_TABLE;
    picture.append(...schematicOf(schematic, viewOf(extentOf({ ...joint, schematic }))));
    return picture;
  }
  const line = section.crackLine ?? [section.mouth, section.mouth];
  const { points, axisX } = shownOf(joint, line);
  const view = viewOf(points);
  const half = () => [bodyOf(section, view), lineOf([line[0], between(line[0], line[1], 0.6)], "crack", view)];

  // A body of revolution is shown cut through, with both its sides.
  const [axis] = view.toPixel([axisX, 0]);
  const otherSide = svg("g", { transform: `translate(${2 * axis}) scale(-1 1)` }, ...half(), svg("path", { class: "axis", d: `M${axis} 0V${HEIGHT}` }));
  picture.append(...half(), section.isRevolved ? otherSide : conditionsOf(section, view));
  return picture;
}

/**
 * @param {Preview} joint
 * @param {[Point, Point]} line That of its crack.
 * @returns {{ points: Point[], axisX: number }} Those that bound the part of it that is shown, and where any axis is drawn.
 */
function shownOf(joint, [mouth, exit]) {
  const extent = extentOf(joint);
  const isRevolved = joint.geometry?.isRevolved;
  const [left, right] = extremes(extent.map(([x]) => x));
  const axisX = Math.max(0, left - MOST_BORE * (right - left));
  const reach = MOST_HEIGHT * (isRevolved ? right - axisX : Math.max(right - left, distance(mouth, exit)));

  /** @type {Point[]} */
  const kept = extent.map(([x, y]) => [x, Math.max(mouth[1] - reach, Math.min(y, mouth[1] + reach))]);
  return { points: isRevolved ? [...kept, [2 * axisX - right, mouth[1]]] : kept, axisX };
}

/**
 * @param {Point[]} points
 * @returns {View}
 */
function viewOf(points) {
  const [[left, right], [bottom, top]] = [0, 1].map((axis) => extremes(points.map((p) => p[axis])));
  const scale = Math.min((WIDTH - 2 * MARGIN) / (right - left), (HEIGHT - 2 * MARGIN) / (top - bottom));
  return { scale, toPixel: ([x, y]) => [WIDTH / 2 + scale * (x - (left + right) / 2), HEIGHT / 2 - scale * (y - (bottom + top) / 2)] };
}
