// Places the crack's mouth on a boundary, and aims it.

import { pointOf } from "../case/values.js";
import { leastBy, snapped } from "../common/numbers.js";
import { degreesOf, distance, distanceTo, left, nearestOn, plus, pointAt, polar, tangentAt } from "../drawing/geometry.js";
import { dotAt, lineOf } from "../drawing/section.js";
import { Misfit, tidy } from "./outline.js";
import { hint, lengthUnit, numberBox, pointIn, row, typedLength } from "./panel.js";
import { setting } from "./sheet.js";

/** @import { Sheet, Tool } from "./sheet.js" */

const STUB_PIXELS = 30;
const DEGREES_STEP = 0.1;

/**
 * @param {Sheet} sheet
 * @param {Point} p
 * @returns {{ at: Point, inward: Point } | undefined} The point of a boundary that a click means: a corner, or one in line with the grid.
 */
export function onBoundary(sheet, p) {
  const corner = sheet.cornerNear(p);
  const leaving = corner && sheet.pieces.find((piece) => distance(piece.from, corner) === 0);
  const arriving = corner && leastBy(sheet.pieces, (piece) => distance(piece.to, corner));
  if (leaving && arriving) return { at: tidy(leaving.from), inward: left(plus(tangentAt(leaving, 0), tangentAt(arriving, 1))) };

  const piece = leastBy(sheet.edgeNear(p) ?? [], (own) => distanceTo(own, p));
  if (!piece) return undefined;
  const onGrid = nearestOn(piece, sheet.onGrid(p));
  const t = piece.centre || onGrid === 0 || onGrid === 1 ? nearestOn(piece, p) : onGrid;
  return { at: tidy(pointAt(piece, t)), inward: left(tangentAt(piece, t)) };
}

/**
 * @param {Sheet} sheet
 * @returns {Tool}
 */
export function crackTool(sheet) {
  const [x, y, direction] = [numberBox("x"), numberBox("y"), numberBox("Direction")];

  /** @type {(from: Point, degrees: number) => void} */
  const place = (from, degrees) => sheet.doc.change([setting(["crack", "from"], from), setting(["crack", "direction"], degrees)]);
  return {
    panel: () => [
      hint(`Click where the crack starts, or type that in ${lengthUnit()}. It runs square to the edge, until you type another direction, in degrees from +x.`),
      row([x, y, direction], "Place crack", () => sheet.run(() => place(pointIn(x, y), direction.valueAsNumber))),
    ],
    refresh() {
      const values = [...(pointOf(sheet.at("crack", "from"))?.map(typedLength) ?? ["", ""]), sheet.at("crack", "direction")?.number ?? ""];
      [x, y, direction].forEach((box, i) => (box.value = String(values[i])));
    },
    click(p) {
      const mouth = onBoundary(sheet, p);
      if (!mouth) throw new Misfit("A crack starts on the outline or on a hole. Click nearer to one.");
      place(mouth.at, snapped((degreesOf(mouth.inward) + 360) % 360, DEGREES_STEP) % 360);
    },
    marks(pointer) {
      const mouth = pointer && onBoundary(sheet, pointer);
      if (!mouth) return [];
      const tip = plus(mouth.at, polar(STUB_PIXELS / sheet.view.scale, degreesOf(mouth.inward)));
      return [lineOf([mouth.at, tip], "sketch next", sheet.view), dotAt(mouth.at, "handle chosen", sheet.view)];
    },
  };
}
