// Adds round holes.

import { svg } from "../common/dom.js";
import { Misfit } from "./outline.js";
import { hint, lengthIn, lengthUnit, numberBox, pointIn, row, sizeBox } from "./panel.js";
import { inserting } from "./sheet.js";

/** @import { Sheet, Tool } from "./sheet.js" */

// The first radius that is offered is about so large on the screen.
const USUAL_PIXELS = 14;

/**
 * @param {Sheet} sheet
 * @returns {Tool}
 */
export function holeTool(sheet) {
  const { view } = sheet;
  const [radius, x, y] = [sizeBox("Radius", view.roundLength(USUAL_PIXELS)), numberBox("x"), numberBox("y")];

  /**
   * @param {Point} centre
   * @returns {void}
   */
  function add(centre) {
    if (!(lengthIn(radius) > 0)) throw new Misfit("Give the hole a radius.");
    sheet.doc.change([inserting(["holes"], { centre, radius: lengthIn(radius) })]);
  }

  return {
    panel: () => [
      hint(`Give the radius in ${lengthUnit()}, then click the centre or type it. For a hole of another shape, use Lines.`),
      row([radius, x, y], "Add hole", () => sheet.run(() => add(pointIn(x, y)))),
    ],
    click: (p) => add(sheet.onGrid(p)),
    marks(pointer) {
      if (!pointer || !(lengthIn(radius) > 0)) return [];
      const [cx, cy] = view.toPixel(sheet.onGrid(pointer));
      return [svg("circle", { class: "sketch next", cx, cy, r: view.scale * lengthIn(radius) })];
    },
  };
}
