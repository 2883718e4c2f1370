// Keeps the reference stress σ in step with a section's load. A life or an assessment scales the loads by its own stress over σ.

import { shown } from "../common/numbers.js";
import { tomlOfField } from "./values.js";

/** @import { CaseDocument } from "./document.js" */

export const STRESSES = ["normal", "pressure", "traction"];

const REFERENCE = ["joint", "reference_stress"];
const USUAL_REFERENCE_MPA = 1;

// The same stress in two units differs by round-off.
const TOLERANCE = 1e-6;

const NUMBER_AND_UNIT = /^[+-]?((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?:\s*[a-z][^,]*)?)$/i;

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
 * @returns {Change[]} Those that make σ its size; none while it has no size.
 */
export function referenceChanges(kind, typed) {
  const unsigned = NUMBER_AND_UNIT.exec(typed.trim())?.[1];
  const size = unsigned ?? String(sizeOf(kind, typed.replace(/[[\]]/g, "").split(",").map(Number)));
  return parseFloat(size) > 0 ? [{ action: "set", key: REFERENCE, value: tomlOfField(size, "number") }] : [];
}

/**
 * @param {CaseDocument} doc
 * @returns {string | undefined} A note, if the stresses on the edges are not of the size of σ.
 */
export function referenceNote(doc) {
  const ratio = loadOverReference(doc);
  if (!(ratio > 0) || isOne(ratio)) return undefined;
  const load = loadsOf(doc).length === 1 ? "The load" : "The greatest stress on an edge";
  const times = shown(ratio);
  return `${load} is ${times} × σ, since the reference stress σ is ${shown(referenceOf(doc))} MPa. `
    + `Y is per σ, and each MPa of a life or an assessment puts ${times} MPa on that edge.`;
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
