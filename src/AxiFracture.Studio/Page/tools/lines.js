// Draws an outline or a shaped hole, edge by edge.

import { button, html, svg } from "../common/dom.js";
import { notify } from "../common/notice.js";
import { shown } from "../common/numbers.js";
import { isReplaced, measureText } from "../common/units.js";
import { degreesOf, distance, minus, plus, polar } from "../drawing/geometry.js";
import { dotAt, labelAt, lineOf, pathOf } from "../drawing/section.js";
import { edgeOf, joined, Misfit, tidy } from "./outline.js";
import { choiceBox, hint, labelled, lengthIn, lengthUnit, numberBox, pointIn, row, sizeBox } from "./panel.js";
import { inserting, removing, tomlAt } from "./sheet.js";

/** @import { Sheet, Tool } from "./sheet.js" */

// The second is half an inch.
const USUAL_RADIUS_MM = 10, USUAL_US_RADIUS_MM = 12.7;

// These belong to one outline, and would be wrong on another.
const OF_OUTLINE = ["file", "file_unit", "layers", "gap", "body", "edges", "holes", "regions", "crack", "supports", "loads", "load_cases", "endless"];

/**
 * @param {Sheet} sheet
 * @param {() => void} onClosed
 * @returns {Tool}
 */
export function linesTool(sheet, onClosed) {
  const { doc, view } = sheet;
  const [x, y, length, angle] = [numberBox("x"), numberBox("y"), sizeBox("Length"), numberBox("Angle", 0)];
  const bend = choiceBox("Next edge", { 0: "straight", 1: "arc, turning left", "-1": "arc, turning right" });
  const radius = sizeBox("Radius", isReplaced("mm") ? USUAL_US_RADIUS_MM : USUAL_RADIUS_MM);
  const hasOutline = Boolean(sheet.at("outline") ?? sheet.at("file"));
  const use = choiceBox("Close as", { ...(hasOutline && { hole: "a hole" }), outline: hasOutline ? "a new outline" : "the outline" });
  const radiusLabel = Object.assign(labelled(radius), { hidden: true });
  bend.addEventListener("input", () => (radiusLabel.hidden = bend.value === "0"));

  /**
   * @param {Point} to
   * @returns {Corner[]} The sketch, with an edge that leaves its last corner for a point.
   */
  function reaching(to) {
    const { sketch } = doc.now;
    const last = sketch.at(-1);
    if (!last) return [];
    if (bend.value !== "0" && !(lengthIn(radius) > 0)) throw new Misfit("Give the arc a radius.");
    return [...sketch.slice(0, -1), ...joined(last.at, to, bend.value === "0" ? 0 : Number(bend.value) * lengthIn(radius))];
  }

  /**
   * @param {Point} p
   * @returns {void}
   */
  function add(p) {
    const { sketch } = doc.now;
    if (sketch.length > 0 && distance(p, sketch[sketch.length - 1].at) === 0) throw new Misfit("That is the last point again.");
    if (sketch.length > 1 && distance(p, sketch[0].at) === 0) close();
    else doc.sketch([...reaching(p), { at: p }]);
    bend.value = "0";
    radiusLabel.hidden = true;
  }

  /** @returns {void} */
  function close() {
    const corners = doc.now.sketch.length > 1 ? reaching(doc.now.sketch[0].at) : [];
    if (corners.length < (corners.some((corner) => corner.centre) ? 2 : 3)) throw new Misfit("It encloses nothing yet. Add more points.");
    if (use.value === "hole") {
      doc.finishSketch([inserting(["holes"], { outline: corners })]);
    } else {
      const value = `[\n${corners.map((corner) => `  ${tomlAt(["outline"], corner)},\n`).join("")}]`;
      doc.finishSketch([...OF_OUTLINE.map((name) => removing([name])), { action: "set", key: ["joint", "outline"], value }]);
      if (hasOutline) notify("The old outline is gone, with its holes, crack, supports and loads.", { Undo: () => doc.undo() });
    }
    view.showAll();
    onClosed();
  }

  /**
   * @param {Point} p
   * @returns {Point}
   */
  function landing(p) {
    const first = doc.now.sketch.at(0)?.at;
    return first && sheet.areNear(first, p) ? first : sheet.onGrid(p);
  }

  /**
   * @param {() => Point} point
   * @param {HTMLElement} next Takes the focus, for the point after.
   * @returns {() => void}
   */
  const typing = (point, next) => () => sheet.run(() => {
    add(tidy(point()));
    view.showAll();
    next.focus();
  });

  /** @returns {Point} */
  function alongLine() {
    const last = doc.now.sketch.at(-1);
    if (!last) throw new Misfit("Give the first point by its x and y, or click it.");
    return plus(last.at, polar(lengthIn(length), angle.valueAsNumber));
  }

  return {
    panel: () => [
      hint(`Click each corner, or type it. Click the first one again to close. Lengths are in ${lengthUnit()}, and angles in degrees from +x.`),
      row([x, y], "Add point", typing(() => pointIn(x, y), x)),
      row([length, angle], "Add edge", typing(alongLine, length)),
      html("div", {}, labelled(bend), radiusLabel),
      html("div", {}, labelled(use), button("Close", () => sheet.run(close))),
    ],
    click(p) {
      view.isAutomatic = false;
      add(landing(p));
    },
    marks(pointer) {
      const { sketch } = doc.now;
      const edges = sketch.slice(0, -1).map((_, i) => edgeOf(sketch, i));
      const marks = [svg("path", { class: "sketch", d: pathOf(edges, view) }), ...sketch.map((corner) => dotAt(corner.at, "handle", view))];
      const [last, to] = [sketch.at(-1)?.at, pointer && landing(pointer)];
      if (to) marks.push(dotAt(to, "handle chosen", view));
      if (last && to) {
        const size = `${measureText(distance(last, to), "mm", 4)} at ${shown(degreesOf(minus(to, last)), 3)}°`;
        marks.push(lineOf([last, to], "sketch next", view), labelAt(view.toPixel(to), [0, -1.6], size, ""));
      }
      return marks;
    },
  };
}
