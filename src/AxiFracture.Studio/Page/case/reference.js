// Keeps the reference stress σ in step with a section's load. A life or an assessment scales the loads by its own stress over σ.

import { shown } from "../common/numbers.js";
import { isReplaced, measureText, symbolOf } from "../common/units.js";
import { tomlOfField } from "./values.js";

/** @import { CaseDocument } from "./document.js" */

export const STRESSES = ["normal", "pressure", "traction"];

const REFERENCE = ["joint", "reference_stress"];
const REFERENCE_FORCE = ["joint", "reference_force"];
const USUAL_REFERENCE_MPA = 1;

// The same stress in two units differs by round-off.
const TOLERANCE = 1e-6;

const NUMBER_AND_UNIT = /^[+-]?((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*([a-z].*)?$/i;

/**
 * @param {CaseDocument} doc
 * @returns {boolean} True if the only load is a stress, and σ is its size.
 */
export function isReferenceTheLoad(doc) {
  return loadsOf(doc).length === 1 && isOne(loadOverReference(doc));
}

/**
 * @param {Path} path
 * @returns {boolean}
 */
export function isFirstStress(path) {
  return STRESSES.some((kind) => path.join(".") === `joint.loads.1.${kind}`);
}

/**
 * @param {string} kind
 * @param {string} typed The stress, as a field takes it.
 * @param {number | undefined} areaMm2 The reference force over σ, which is kept.
 * @returns {Change[]} Those that make σ its size; none while it has no size.
 */
export function referenceChanges(kind, typed, areaMm2) {
  const size = typedSize(kind, typed);
  if (size === undefined) return [];

  /** @type {Change[]} */
  const changes = [{ action: "set", key: REFERENCE, value: tomlOfField(size, "number") }];
  if (areaMm2 !== undefined) changes.push({ action: "reference-force", key: REFERENCE_FORCE, value: String(areaMm2) });
  return changes;
}

/**
 * @param {CaseDocument} doc
 * @returns {number | undefined} The reference force over σ, in mm²; none if the case gives no such force.
 */
export function referenceArea(doc) {
  const newtons = doc.at(...REFERENCE_FORCE)?.number;
  return typeof newtons === "number" ? newtons / referenceOf(doc) : undefined;
}

/**
 * @param {string} kind
 * @param {string} typed
 * @returns {string | undefined} With its unit, unless that is MPa. None if it is zero, or its parts are in different units.
 */
function typedSize(kind, typed) {
  const usualUnit = isReplaced("MPa") ? symbolOf("MPa") : "";
  const parts = typed.replace(/[[\]]/g, "").split(",").filter((part) => part.trim() !== "");
  const stresses = parts.map((part) => {
    const [, number, unit] = NUMBER_AND_UNIT.exec(part.trim()) ?? [];
    return { number, unit: unit ?? usualUnit };
  }).filter(({ number }) => Number(number) !== 0);
  const size = sizeOf(kind, stresses.map(({ number }) => Number(number)));
  if (!(size > 0) || stresses.some(({ unit }) => unit !== stresses[0].unit)) return undefined;
  return `${stresses.length === 1 ? stresses[0].number : size} ${stresses[0].unit}`.trim();
}

/**
 * @param {CaseDocument} doc
 * @returns {string | undefined} A note, if the stresses on the edges are not of the size of σ.
 */
export function referenceNote(doc) {
  const ratio = loadOverReference(doc);
  if (!(ratio > 0) || isOne(ratio)) return undefined;
  const load = loadsOf(doc).length === 1 ? "The load" : "The greatest stress on an edge";
  const unit = symbolOf("MPa");
  const times = shown(ratio);
  return `${load} is ${times} × σ, since the reference stress σ is ${measureText(referenceOf(doc), "MPa")}. `
    + `Y is per σ, and each ${unit} of a life or an assessment puts ${times} ${unit} on that edge.`;
}

/** @type {(ratio: number) => boolean} */
const isOne = (ratio) => Math.abs(ratio - 1) < TOLERANCE;

/** @type {(doc: CaseDocument) => Value[]} */
const loadsOf = (doc) => doc.at("joint", "loads")?.items ?? [];

/** @type {(doc: CaseDocument) => number} In MPa. */
const referenceOf = (doc) => doc.at(...REFERENCE)?.number ?? USUAL_REFERENCE_MPA;

/**
 * @param {CaseDocument} doc
 * @returns {number} That of the greatest stress on an edge; 0 if there is none.
 */
function loadOverReference(doc) {
  const sizes = loadsOf(doc).flatMap((load) => STRESSES.map((kind) => sizeOf(kind, numbersOf(load.entries?.[kind]))));
  return Math.max(0, ...sizes) / referenceOf(doc);
}

/**
 * @param {Value | undefined} value
 * @returns {number[]}
 */
function numbersOf(value) {
  return (value?.items ?? [value]).map((part) => part?.number ?? 0);
}

/**
 * @param {string} kind
 * @param {number[]} numbers A traction's components, or a stress at the ends of its edge.
 * @returns {number}
 */
function sizeOf(kind, numbers) {
  return kind === "traction" ? Math.hypot(...numbers) : Math.max(...numbers.map(Math.abs));
}
