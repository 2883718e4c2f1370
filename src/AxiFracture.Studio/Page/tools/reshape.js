// Changes what has been drawn: moves corners and holes, gives edges their lengths, bends them, and rounds corners.

import { pointOf } from "../case/values.js";
import { button, html, show, svg } from "../common/dom.js";
import { leastBy } from "../common/numbers.js";
import { numberText, pointText, toBase } from "../common/units.js";
import { outwardAt } from "../drawing/conditions.js";
import { between, distance, lengthOf, pointAt, sweepOf, times } from "../drawing/geometry.js";
import { dotAt, labelAt, pathOf } from "../drawing/section.js";
import { before, edgeOf, isAnticlockwise, joined, Misfit, moved, rounded, tidy } from "./outline.js";
import { choiceBox, hint, labelled, lengthIn, lengthUnit, numberBox, pointBoxes, pointIn, row, sizeBox } from "./panel.js";
import { inserting, removing, setting } from "./sheet.js";

/** @import { Sheet, Tool } from "./sheet.js" */

/**
 * @typedef {object} Part
 * @property {"corner" | "edge" | "hole"} kind
 * @property {Path} list The key of its outline, or of the holes.
 * @property {number} index From zero.
 * @property {Point} at
 */

// A shorter edge has no room for its length, in pixels.
const SHORTEST_LABELLED = 34;

const BOX_DIGITS = 7;

/** @type {(mm: number) => number} In mm, with few digits in the unit that is shown. */
const roundedLength = (mm) => toBase(Number(numberText(mm, "mm", BOX_DIGITS)), "mm");

/** @type {(part: Part) => Path} */
const keyOf = (part) => [...part.list, String(part.index + 1)];

/** @type {(part: Part) => string} */
const idOf = (part) => `${part.kind} ${keyOf(part).join(".")}`;

/**
 * @param {Sheet} sheet
 * @returns {Tool}
 */
export function reshapeTool(sheet) {
  const { doc, view } = sheet;
  const chooser = choiceBox("Part", {});
  const boxes = html("div", { class: "rows" });

  /** @type {{ part: Part, to: Point } | undefined} */
  let dragged;
  const chosen = () => partsOf(sheet).find((part) => idOf(part) === chooser.value);
  chooser.addEventListener("input", () => sheet.run(showBoxes));

  /** @returns {void} */
  function showBoxes() {
    const part = chosen();
    const focused = boxes.contains(document.activeElement) ? document.activeElement?.ariaLabel ?? "" : undefined;
    show(boxes, ...(part ? { corner: cornerRows, edge: edgeRows, hole: holeRows }[part.kind](sheet, part) : []));
    if (focused !== undefined) ([...boxes.querySelectorAll("input")].find((box) => box.ariaLabel === focused) ?? chooser).focus();
  }

  /**
   * @param {Point} p
   * @returns {Part | undefined} A corner, or the centre of a hole.
   */
  function handleNear(p) {
    const nearest = leastBy(partsOf(sheet).filter((part) => part.kind !== "edge"), (part) => distance(part.at, p));
    return nearest && sheet.areNear(nearest.at, p) ? nearest : undefined;
  }

  /**
   * @param {Part | undefined} part
   * @returns {void}
   */
  function choose(part) {
    chooser.value = part ? idOf(part) : "";
    showBoxes();
  }

  return {
    panel: () => [
      hint(sheet.at("file") ? "The outline comes from a file: change it there. Holes that were added here can be changed." : `Drag a corner or a hole, or click a corner or an edge to type its size, in ${lengthUnit()}.`),
      html("div", {}, labelled(chooser)),
      boxes,
    ],
    refresh() {
      const { value } = chooser;
      const options = partsOf(sheet).map((part) => [idOf(part), `${part.kind} at (${pointText(part.at, 4)})`]);
      show(chooser, ...choiceBox("", { "": "none", ...Object.fromEntries(options) }).options);
      chooser.value = options.some(([id]) => id === value) ? value : "";
      showBoxes();
    },
    click(p) {
      const edge = sheet.edgeNear(p);
      const key = edge && sheet.keyOf(edge)?.join(".");
      choose(handleNear(p) ?? partsOf(sheet).find((part) => part.kind !== "corner" && keyOf(part).join(".") === key));
    },
    grab(p) {
      const part = doc.isBusy ? undefined : handleNear(p);
      return part && ((to, isDropped) => {
        view.isAutomatic = false;
        dragged = isDropped ? undefined : { part, to: sheet.onGrid(to) };
        if (!isDropped) return;
        sheet.run(() => {
          choose(part);
          doc.change(moving(sheet, part, sheet.onGrid(to)));
        });
      });
    },
    marks() {
      const part = chosen();
      const edges = sheet.edges.filter((edge) => part && part.kind !== "corner" && sheet.keyOf(edge)?.join() === keyOf(part).join());
      const handles = partsOf(sheet).filter((own) => own.kind !== "edge");
      return [
        ...sheet.highlights(edges),
        ...sizesOf(sheet),
        ...handles.map((own) => dotAt(own.at, part && idOf(own) === idOf(part) ? "handle chosen" : "handle", view)),
        ...(dragged ? ghostOf(sheet, dragged.part, dragged.to) : []),
      ];
    },
  };
}

/**
 * @param {Sheet} sheet
 * @returns {Part[]} All that the case itself draws.
 */
function partsOf(sheet) {
  const holes = sheet.at("holes")?.items ?? [];
  const outlines = [["outline"], ...holes.map((_, i) => ["holes", String(i + 1), "outline"])];

  /** @type {Part[]} */
  const parts = outlines.flatMap((list) => sheet.cornersAt(list).flatMap((corner, index, corners) => [
    { kind: "corner", list, index, at: corner.at },
    { kind: "edge", list, index, at: pointAt(edgeOf(corners, index), 0.5) },
  ]));
  holes.forEach((hole, index) => {
    const at = pointOf(hole.entries?.centre);
    if (at) parts.push({ kind: "hole", list: ["holes"], index, at });
  });
  return parts;
}

/**
 * @param {Sheet} sheet
 * @returns {SVGElement[]} The length of each line and the radius of each arc, on the side of the material.
 */
function sizesOf(sheet) {
  const roomy = sheet.edges.map(([piece]) => piece).filter((piece) => sheet.view.scale * lengthOf(piece) >= SHORTEST_LABELLED);
  return roomy.map((piece) => {
    const size = piece.centre ? `R${numberText(distance(piece.from, piece.centre), "mm")}` : numberText(lengthOf(piece), "mm");
    return labelAt(sheet.view.toPixel(pointAt(piece, 0.5)), times(-1, outwardAt(piece, 0.5)), size, "size");
  });
}

/**
 * @param {Sheet} sheet
 * @param {Part} part
 * @param {Point} to
 * @returns {SVGElement[]}
 */
function ghostOf(sheet, part, to) {
  const corners = part.kind === "corner" ? sheet.cornersAt(part.list).with(part.index, { at: to }) : [];
  const edges = corners.map((_, i) => ({ ...edgeOf(corners, i), centre: null }));
  return [svg("path", { class: "sketch next", d: pathOf(edges, sheet.view) }), dotAt(to, "handle chosen", sheet.view)];
}

/**
 * @param {Sheet} sheet
 * @param {Part} part A corner or a hole.
 * @param {Point} to
 * @returns {Change[]}
 */
function moving(sheet, part, to) {
  if (part.kind === "hole") return [setting([...keyOf(part), "centre"], to)];
  const corners = moved(sheet.cornersAt(part.list), part.index, to);
  const arcs = [before(corners, part.index), part.index].filter((i) => corners[i].centre);
  return [setting([...keyOf(part), "at"], to), ...arcs.map((index) => setting([...keyOf({ ...part, index }), "centre"], corners[index].centre))];
}

/**
 * Each new edge takes the name of the one that it is part of, so that it keeps that one's supports and loads.
 * @param {Sheet} sheet
 * @param {Part} part
 * @param {Corner[]} corners They take the place of the corner at which the edge starts.
 * @returns {Change[]}
 */
function replacing(sheet, part, [first, ...further]) {
  const key = keyOf(part);
  const edge = sheet.at(...key, "edge")?.text ?? undefined;
  return [
    first.centre ? setting([...key, "centre"], first.centre) : removing([...key, "centre"]),
    ...further.map((corner, i) => inserting(part.list, { ...corner, edge }, part.index + 2 + i)),
  ];
}

/**
 * @param {Sheet} sheet
 * @param {() => Change[]} changes
 * @returns {() => void}
 */
const making = (sheet, changes) => () => sheet.run(() => sheet.doc.change(changes()));

/** @type {(sheet: Sheet, part: Part) => HTMLElement[]} */
function cornerRows(sheet, part) {
  const [x, y, radius] = [...pointBoxes(part.at), sizeBox("Radius")];

  /** @returns {Change[]} */
  function rounding() {
    const [start, end] = rounded(sheet.cornersAt(part.list), part.index, lengthIn(radius));
    return [setting([...keyOf(part), "at"], end.at), inserting(part.list, start, part.index + 1)];
  }

  /** @returns {Change[]} */
  function deleting() {
    const corners = sheet.cornersAt(part.list);
    if (corners.length > 3) return [removing([...keyOf({ ...part, index: before(corners, part.index) }), "centre"]), removing(keyOf(part))];
    throw new Misfit("An outline needs three corners.");
  }

  return [
    row([x, y], "Move", making(sheet, () => moving(sheet, part, pointIn(x, y)))),
    row([radius], "Round it", making(sheet, rounding)),
    html("div", {}, button("Delete corner", making(sheet, deleting)), part.list.length > 1 && button("Delete hole", making(sheet, () => [removing(part.list.slice(0, 2))]))),
  ];
}

/** @type {(sheet: Sheet, part: Part) => HTMLElement[]} */
function edgeRows(sheet, part) {
  const corners = sheet.cornersAt(part.list);
  const edge = edgeOf(corners, part.index);
  const outward = isAnticlockwise(corners) ? 1 : -1;
  const chord = distance(edge.from, edge.to);
  const length = sizeBox(edge.centre ? "Chord" : "Length", roundedLength(chord));
  const radius = numberBox("Radius", edge.centre ? Number(numberText(distance(edge.from, edge.centre), "mm", BOX_DIGITS)) : "", { required: false, min: 0, placeholder: "none" });
  const side = choiceBox("Bulge", { 1: "out", "-1": "in" });
  side.value = outward * sweepOf(edge) < 0 ? "-1" : "1";

  /** @type {Part} */
  const end = { ...part, kind: "corner", index: (part.index + 1) % corners.length };
  const halves = [{ at: edge.from, centre: corners[part.index].centre }, { at: tidy(part.at), centre: corners[part.index].centre }];
  return [
    row([length], "Move its end", making(sheet, () => moving(sheet, end, tidy(between(edge.from, edge.to, lengthIn(length) / chord))))),
    row([radius, side], "Bend", making(sheet, () => replacing(sheet, part, joined(edge.from, edge.to, outward * Number(side.value) * (lengthIn(radius) || 0))))),
    html("div", {}, button("Add a corner in its middle", making(sheet, () => replacing(sheet, part, halves)))),
  ];
}

/** @type {(sheet: Sheet, part: Part) => HTMLElement[]} */
function holeRows(sheet, part) {
  const [x, y] = pointBoxes(part.at);
  const radius = sizeBox("Radius", sheet.at(...keyOf(part), "radius")?.number ?? "");
  return [
    row([x, y, radius], "Change", making(sheet, () => [...moving(sheet, part, pointIn(x, y)), setting([...keyOf(part), "radius"], lengthIn(radius))])),
    html("div", {}, button("Delete hole", making(sheet, () => [removing(keyOf(part))]))),
  ];
}
