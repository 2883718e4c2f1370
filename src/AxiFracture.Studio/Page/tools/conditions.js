// Puts supports and loads on edges and points.

import { isReferenceTheLoad, referenceArea, referenceChanges, STRESSES } from "../case/reference.js";
import { fieldText, pointOf } from "../case/values.js";
import { button, html, show } from "../common/dom.js";
import { symbolOf, toBase, toTyped } from "../common/units.js";
import { dotAt } from "../drawing/section.js";
import { marked } from "../form/measures.js";
import { onBoundary } from "./crack.js";
import { Misfit, tidy } from "./outline.js";
import { choiceBox, hint, labelled, lengthUnit, numberBox, pointIn, row } from "./panel.js";
import { BASE_UNITS, inserting, middleOf, removing, setting } from "./sheet.js";

/** @import { Edge, Sheet, Tool } from "./sheet.js" */

/** @type {Record<string, string>} */
const LOADS = {
  normal: "tension",
  pressure: "fluid pressure",
  traction: "traction x, y",
  force: "point force x, y",
  bearing: "pin in a hole x, y",
  torque: "torque",
  moment: "moment",
  shear: "shear force",
};

const VECTORS = ["traction", "force", "bearing"];
const OF_REVOLVED = ["torque", "moment", "shear"];

/**
 * @param {Sheet} sheet
 * @returns {Tool}
 */
export function supportTool(sheet) {
  const fix = choiceBox("Hold", { xy: "x and y", x: "x", y: "y" });
  if (sheet.isRevolved) fix.value = "y";
  return placing(sheet, "supports", {
    words: "Choose what is held, then click an edge or a corner.",
    boxes: [fix],
    pointNear: (p) => sheet.cornerNear(p),
    takesPoint: () => true,
    takesEdge: () => true,
    changes: (place) => [inserting(["supports"], { ...place, fix: fix.value })],
  });
}

/**
 * @param {Sheet} sheet
 * @returns {Tool}
 */
export function loadTool(sheet) {
  const kinds = Object.entries(LOADS).filter(([name]) => (sheet.isRevolved ? name !== "bearing" : !OF_REVOLVED.includes(name)));
  const kind = choiceBox("Load", Object.fromEntries(kinds.map(([name, words]) => [name, `${words} (${symbolOf(BASE_UNITS[name])})`])));
  const referenceMPa = sheet.at("reference_stress")?.number;
  const [value, second] = [numberBox("Value", referenceMPa ? toTyped(referenceMPa, "MPa") : 1), numberBox("Second value", 0, { hidden: true })];
  kind.addEventListener("input", () => (second.hidden = !VECTORS.includes(kind.value)));
  return placing(sheet, "loads", {
    words: "Choose a load, then click an edge. A life or an assessment scales all loads with the reference stress σ.",
    boxes: [kind, value, second],
    pointNear: (p) => (kind.value === "force" ? onBoundary(sheet, p)?.at : undefined),
    takesPoint: () => kind.value === "force",
    takesEdge: () => kind.value !== "force",
    changes(place) {
      const typed = (VECTORS.includes(kind.value) ? [value, second] : [value]).map((box) => box.valueAsNumber);
      const numbers = typed.map((number) => toBase(number, BASE_UNITS[kind.value]));
      const size = Math.hypot(...numbers);
      if (!(size > 0)) throw new Misfit("Give the load a value.");

      const loads = sheet.at("loads")?.items ?? [];
      const given = numbers.length > 1 ? numbers : numbers[0];
      const same = loads.findIndex(({ entries }) => "edge" in place && entries?.edge?.text === place.edge && entries[kind.value]);
      const change = same < 0 ? inserting(["loads"], { ...place, [kind.value]: given }) : setting(["loads", String(same + 1), kind.value], given);

      // A sole stress is what a user means by σ, unless they have set the two apart.
      const isReference = loads.length === 0 || (same >= 0 && isReferenceTheLoad(sheet.doc));
      const follows = isReference && STRESSES.includes(kind.value);

      // Before the first load, σ stands for no force yet.
      const areaMm2 = loads.length > 0 ? referenceArea(sheet.doc) : undefined;
      return [change, ...(follows ? referenceChanges(kind.value, typed.join(","), areaMm2) : [])];
    },
  });
}

/**
 * @typedef {object} Placing How one of the two tools differs from the other.
 * @property {string} words
 * @property {HTMLElement[]} boxes
 * @property {(p: Point) => Point | undefined} pointNear The point that a click means, if it means one.
 * @property {() => boolean} takesPoint
 * @property {() => boolean} takesEdge
 * @property {(place: { edge: string } | { at: Point }) => Change[]} changes
 */

/**
 * @param {Sheet} sheet
 * @param {string} list The key that takes the entries.
 * @param {Placing} own
 * @returns {Tool}
 */
function placing(sheet, list, own) {
  const edges = choiceBox("Edge", {});
  const [x, y] = [numberBox("x"), numberBox("y")];
  const entries = html("ul", { class: "entries", "aria-label": `The ${list}` });
  const onEdgeRow = row([edges], "Put on edge", () => sheet.run(() => onEdge(sheet.edges[Number(edges.value)])));
  const onPointRow = row([x, y], "Put at point", () => sheet.run(() => onPoint(pointIn(x, y))));
  const options = html("div", {}, ...own.boxes.slice(0, 2).map(labelled), own.boxes[2]);
  options.addEventListener("input", offerRows);
  for (const event of ["focus", "blur", "input"]) edges.addEventListener(event, () => sheet.run(() => {}));

  /** @returns {void} */
  function offerRows() {
    onEdgeRow.hidden = !own.takesEdge();
    onPointRow.hidden = !own.takesPoint();
  }

  /** @type {(at: Point) => void} */
  const onPoint = (at) => sheet.doc.change(own.changes({ at: tidy(at) }));

  /**
   * @param {Edge | undefined} edge
   * @returns {void}
   */
  function onEdge(edge) {
    if (!edge) throw new Misfit("Click nearer to an edge.");
    edges.value = String(sheet.edges.findIndex((other) => other[0] === edge[0]));
    const known = nameOf(sheet, edge);
    const name = known ?? freshName(sheet);
    const key = sheet.keyOf(edge);
    const naming = key ? setting([...key, "edge"], name) : inserting(["edges"], { name, through: middleOf(edge) });
    sheet.doc.change([...(known ? [] : [naming]), ...own.changes({ edge: name })]);
  }

  return {
    panel: () => [hint(`${own.words} Points are in ${lengthUnit()}.`), options, onEdgeRow, onPointRow, entries],
    refresh() {
      const { value } = edges;
      show(edges, ...choiceBox("", sheet.edgeOptions()).options);
      edges.value = value || "0";
      offerRows();
      const hadFocus = entries.contains(document.activeElement);
      show(entries, ...(sheet.at(list)?.items ?? []).map((item, i) => entryOf(item, () => sheet.doc.change([removing([list, String(i + 1)])]))));
      if (hadFocus) own.boxes[0].focus();
    },
    click(p) {
      const at = own.pointNear(p);
      if (at) onPoint(at);
      else onEdge(own.takesEdge() ? sheet.edgeNear(p) : undefined);
    },
    marks(pointer) {
      const at = pointer && own.pointNear(pointer);
      if (at) return [dotAt(at, "handle chosen", sheet.view)];
      const listed = document.activeElement === edges ? sheet.edges[Number(edges.value)] : undefined;
      const edge = (pointer && own.takesEdge() && sheet.edgeNear(pointer)) || listed;
      const name = edge && nameOf(sheet, edge);
      return sheet.highlights(name ? sheet.edges.filter((other) => other[0].names.includes(name)) : edge ? [edge] : []);
    },
  };
}

/**
 * A drawing's layer may name the whole outline. It is taken only if it names this edge alone, or the case already uses it.
 * @param {Sheet} sheet
 * @param {Edge} edge
 * @returns {string | undefined}
 */
function nameOf(sheet, edge) {
  const used = ["supports", "loads"].flatMap((list) => sheet.at(list)?.items ?? []).map((item) => item.entries?.edge?.text);
  const { edges } = sheet;
  return edge[0].names.find((name) => sheet.keyOf(edge) || used.includes(name) || edges.filter((other) => other[0].names.includes(name)).length === 1);
}

/**
 * @param {Sheet} sheet
 * @returns {string}
 */
function freshName(sheet) {
  const taken = `${sheet.doc.now.text} ${sheet.pieces.flatMap((piece) => piece.names).join(" ")}`.toLowerCase();
  let number = 1;
  while (new RegExp(`\\bedge${number}\\b`).test(taken)) number++;
  return `edge${number}`;
}

/**
 * @param {Value} item
 * @param {() => void} remove
 * @returns {HTMLElement}
 */
function entryOf(item, remove) {
  const { edge, at, ...rest } = item.entries ?? {};
  const point = pointOf(at)?.map((mm) => toTyped(mm, "mm"));
  const place = edge ? `${fieldText(edge)}: ` : at ? `(${point?.join(", ")}): ` : "";
  const text = place + Object.entries(rest).map(([name, value]) => `${name} ${amountText(name, value)}`).join("; ");
  return html("li", {}, text, button("✕", remove, { class: "link", "aria-label": `Remove ${text}` }));
}

/**
 * @param {string} name
 * @param {Value} value
 * @returns {string} As the form shows it.
 */
function amountText(name, value) {
  const number = { type: "number", unit: BASE_UNITS[name] ?? "" };
  return fieldText(marked(value, { type: "list", unit: number.unit, item: number }));
}
