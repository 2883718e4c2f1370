// What every drawing tool works on: the section's edges, and the keys of the case that draw them.

import { pathOf, pointOf, toml } from "../case/values.js";
import { svg } from "../common/dom.js";
import { leastBy, snapped } from "../common/numbers.js";
import { pointText, toWritten } from "../common/units.js";
import { distance, distanceTo, lengthOf, pointAt } from "../drawing/geometry.js";
import * as drawn from "../drawing/section.js";
import { tidy } from "./outline.js";

/** @import { CaseDocument } from "../case/document.js" */
/** @import { Viewport } from "../drawing/viewport.js" */

/**
 * @typedef {object} Tool
 * @property {() => HTMLElement[]} panel
 * @property {(p: Point) => void} click
 * @property {(pointer: Point | undefined) => SVGElement[]} marks
 * @property {(p: Point) => ((to: Point, isDropped: boolean) => void) | undefined} [grab]
 * @property {() => void} [refresh] When the case has changed.
 */

/** @typedef {Piece[]} Edge What a user would call one: a line, an arc, or a whole circle or spline. */

// How near the pointer must be to a thing, in pixels.
const REACH = 12;

/** @type {Record<string, string>} The base unit of each key that a tool writes, if it has one that may be replaced. */
export const BASE_UNITS = {
  at: "mm", centre: "mm", from: "mm", through: "mm", radius: "mm",
  normal: "MPa", pressure: "MPa", traction: "MPa",
  force: "N", bearing: "N", shear: "N",
  torque: "N·mm", moment: "N·mm",
};

/** @type {(key: Path, value: unknown) => string} A value in base units, written in those that are shown. */
export const tomlAt = (key, value) => toml(withUnits(key[key.length - 1], value));

/**
 * @param {string} name That of its key.
 * @param {unknown} value
 * @returns {unknown}
 */
function withUnits(name, value) {
  if (typeof value === "number") return toWritten(value, BASE_UNITS[name] ?? "");
  if (Array.isArray(value)) return value.map((item) => withUnits(name, item));
  if (value === null || typeof value !== "object") return value;
  return Object.fromEntries(Object.entries(value).map(([own, inner]) => [own, withUnits(own, inner)]));
}

/** @type {(key: Path, value: unknown) => Change} A key of the joint. */
export const setting = (key, value) => ({ action: "set", key: ["joint", ...key], value: tomlAt(key, value) });

/** @type {(key: Path, value: unknown, number?: number) => Change} */
export const inserting = (key, value, number) => ({ action: "insert", key: ["joint", ...key], value: tomlAt(key, value), number });

/** @type {(key: Path) => Change} */
export const removing = (key) => ({ action: "remove", key: ["joint", ...key] });

export class Sheet {
  #section;

  /**
   * @param {CaseDocument} doc
   * @param {Viewport} view
   * @param {() => Section | undefined} section
   * @param {(act: () => void) => void} run Does something once the values are up to date, and shows why if it cannot be done.
   */
  constructor(doc, view, section, run) {
    this.doc = doc;
    this.view = view;
    this.run = run;
    this.#section = section;
  }

  /** @returns {Piece[]} */
  get pieces() {
    return this.#section()?.loops.flat() ?? [];
  }

  /** @returns {Edge[]} */
  get edges() {
    /** @type {Edge[]} */
    const edges = [];
    for (const piece of this.pieces) {
      if (piece.continues) edges[edges.length - 1].push(piece);
      else edges.push([piece]);
    }
    return edges;
  }

  /** @returns {boolean} */
  get isRevolved() {
    return this.#section()?.isRevolved ?? false;
  }

  /**
   * @param {Path} key Within the joint.
   * @returns {Value | undefined}
   */
  at(...key) {
    return this.doc.at("joint", ...key);
  }

  /**
   * @param {Path} key That of an outline.
   * @returns {Corner[]}
   */
  cornersAt(key) {
    return (this.at(...key)?.items ?? []).map(({ entries }) => ({ at: pointOf(entries?.at) ?? [0, 0], centre: pointOf(entries?.centre) }));
  }

  /**
   * @param {Edge} edge
   * @returns {Path | undefined} The point or the round hole that draws it; none if a file does.
   */
  keyOf(edge) {
    const key = pathOf(edge[0].key);
    return key[0] !== "file" && this.at(...key) ? key : undefined;
  }

  /**
   * @param {Point} one
   * @param {Point} other
   * @returns {boolean}
   */
  areNear(one, other) {
    return this.view.scale * distance(one, other) <= REACH;
  }

  /**
   * @param {Point} p
   * @returns {Edge | undefined}
   */
  edgeNear(p) {
    const piece = leastBy(this.pieces, (own) => distanceTo(own, p));
    return piece && this.view.scale * distanceTo(piece, p) <= REACH ? this.edges.find((edge) => edge.includes(piece)) : undefined;
  }

  /**
   * @param {Point} p
   * @returns {Point | undefined} The end of an edge, or a quarter point of a circle. The middle of a short edge is not near its ends.
   */
  cornerNear(p) {
    const ends = this.edges.flatMap((edge) => (edge.length <= 4 ? edge : edge.slice(0, 1)).map((piece) => piece.from));
    const corner = leastBy(ends, (end) => distance(end, p));
    const length = this.edgeNear(p)?.reduce((sum, piece) => sum + lengthOf(piece), 0) ?? 0;
    return corner && this.areNear(corner, p) && distance(corner, p) < length / 4 ? corner : undefined;
  }

  /**
   * @param {Point} p
   * @returns {Point} The nearest point of the grid.
   */
  onGrid([x, y]) {
    return [snapped(x, this.view.gridStep), snapped(y, this.view.gridStep)];
  }

  /** @returns {Record<string, string>} Each edge in words, by its index. */
  edgeOptions() {
    return Object.fromEntries(this.edges.map((edge, i) => [i, describe(edge)]));
  }

  /**
   * @param {Edge[]} edges
   * @returns {SVGElement[]}
   */
  highlights(edges) {
    return edges.map((edge) => svg("path", { class: "chosen", d: drawn.pathOf(edge, this.view) }));
  }
}

/**
 * @param {Edge} edge
 * @returns {Point} One that lies on it, away from its ends.
 */
export function middleOf(edge) {
  return tidy(pointAt(leastBy(edge, (piece) => -lengthOf(piece)) ?? edge[0], 0.5));
}

/**
 * @param {Edge} edge
 * @returns {string}
 */
function describe(edge) {
  const [{ from, centre, names }, { to }] = [edge[0], edge[edge.length - 1]];

  /** @type {(p: Point) => string} */
  const place = (p) => `(${pointText(p)})`;
  const shape = centre && distance(from, to) === 0 ? `loop round ${place(centre)}` : `${place(from)} to ${place(to)}`;
  return names.length > 0 ? `${names[0]}: ${shape}` : shape;
}
