// The units that the user sees and types. Everything else on the page is in the base units: mm, N and MPa.
// A quantity is named by the symbol of its base unit.

import { shown } from "./numbers.js";

// Far more than the mesher needs, and few enough to hide round-off.
const WRITTEN_DIGITS = 10;

/** @type {Map<string, ShownUnit>} */
const replacements = new Map();

/**
 * @param {Record<string, ShownUnit>} units Those that take the place of base units.
 * @returns {void}
 */
export function showUnits(units) {
  for (const [base, unit] of Object.entries(units)) replacements.set(base, unit);
}

/** @type {(base: string) => boolean} */
export const isReplaced = (base) => replacements.has(base);

/** @type {(base: string) => ShownUnit} */
const unitOf = (base) => replacements.get(base) ?? { symbol: base, size: 1, zero: 0 };

/** @type {(base: string) => string} */
export const symbolOf = (base) => unitOf(base).symbol;

/** @type {(value: number, base: string) => number} */
export const toShown = (value, base) => (value - unitOf(base).zero) / unitOf(base).size;

/** @type {(value: number, base: string) => number} */
export const toBase = (value, base) => value * unitOf(base).size + unitOf(base).zero;

/** @type {(value: number, base: string, digits?: number) => string} For a reader, with no symbol. */
export const numberText = (value, base, digits) => shown(toShown(value, base), digits);

/** @type {(value: number, base: string, digits?: number) => string} For a reader, such as "0.5 in". */
export const measureText = (value, base, digits) => `${numberText(value, base, digits)} ${symbolOf(base)}`;

/** @type {(p: Point, digits?: number) => string} For a reader, with no symbol. */
export const pointText = (p, digits) => p.map((mm) => numberText(mm, "mm", digits)).join(", ");

/** @type {(value: number, base: string) => number} As a box holds it. */
export const toTyped = (value, base) => (isReplaced(base) ? Number(toShown(value, base).toPrecision(WRITTEN_DIGITS)) : value);

/** @type {(value: number, base: string) => number | string} As a case holds it, where a bare number is in the base unit. */
export const toWritten = (value, base) => (isReplaced(base) ? `${toTyped(value, base)} ${symbolOf(base)}` : value);
