// Units in the form. A bare number of the case is in a base unit, but one that is typed is in the unit that its field names.

import { toml } from "../case/values.js";
import { isReplaced, numberText, symbolOf } from "../common/units.js";

const DEFAULT_DIGITS = 6;

// A key, a text, a bracket, a comma, or a number.
const TOKEN = /(?<name>[\w-]+|"[^"]*")\s*=|"(?:[^"\\]|\\.)*"|'[^']*'|[[\]{},]|(?<number>[-+]?\d[\d_]*(?:\.\d+)?(?:[eE][-+]?\d+)?)/g;

/**
 * @param {Key} key
 * @returns {string} The units in which its numbers are typed.
 */
export function unitLabel(key) {
  // A map declares its unit only on its items.
  const bases = key.type === "map" && isReplaced(baseOf(key)) ? baseOf(key) : key.unit;
  return bases.split(", ").map(symbolOf).join(", ");
}

/** @type {(typed: string, key: Key) => string} TOML whose bare numbers have the units that the field names. */
export const withShownUnits = (typed, key) => withNumbers(typed, key, (number, base) => toml(`${number} ${symbolOf(base)}`));

/** @type {(written: string, key: Key) => string} TOML whose bare numbers have their base units, where the field names others. */
export const withBaseUnits = (written, key) => withNumbers(written, key, (number, base) => toml(`${number} ${base}`));

/** @type {(written: string, key: Key) => string} With its bare numbers converted to the units that the field names. It is only for reading. */
export const inShownUnits = (written, key) => withNumbers(written, key, (number, base) => numberText(Number(number), base, DEFAULT_DIGITS));

/**
 * Marking is exact, where converting would round a value that is typed back.
 * @param {Value} value
 * @param {Shape | undefined} shape
 * @returns {Value} Its bare numbers have their base units, where the field names others.
 */
export function marked(value, shape) {
  if (value.items) return { ...value, items: value.items.map((item, index) => marked(item, innerOf(shape, index, ""))) };
  if (value.entries) {
    const entries = Object.entries(value.entries).map(([name, inner]) => [name, marked(inner, innerOf(shape, 0, name))]);
    return { ...value, entries: Object.fromEntries(entries) };
  }
  const isBare = typeof value.number === "number" && typeof value.text !== "string";
  if (!isBare || !isReplaced(baseOf(shape))) return value;
  const text = `${value.number} ${baseOf(shape)}`;
  return { ...value, text, toml: toml(text) };
}

/**
 * @param {string} text A value as TOML.
 * @param {Shape} shape
 * @param {(number: string, base: string) => string} rewrite For each bare number whose base unit is not the one that is shown.
 * @returns {string}
 */
function withNumbers(text, shape, rewrite) {
  /** @type {{ shape: Shape | undefined, index: number, name: string }[]} The lists and tables that have begun and not yet ended. */
  const open = [];
  return text.replace(TOKEN, (token, name, number) => {
    const outer = open.at(-1);
    const here = outer ? innerOf(outer.shape, outer.index, outer.name) : shape;
    if (number) return isReplaced(baseOf(here)) ? rewrite(number.replaceAll("_", ""), baseOf(here)) : token;
    if (token === "[" || token === "{") open.push({ shape: here, index: 0, name: "" });
    else if (token === "]" || token === "}") open.pop();
    else if (outer && token === ",") outer.index++;
    else if (outer && name) outer.name = name.replaceAll('"', "");
    return token;
  });
}

/**
 * @param {Shape | undefined} shape That of a list, a row or a table.
 * @param {number} index
 * @param {string} name
 * @returns {Shape | undefined} That of one of its values.
 */
function innerOf(shape, index, name) {
  if (shape?.item) return { keys: shape.keys, ...shape.item };
  return shape?.columns?.[index] ?? shape?.keys?.find((key) => key.name === name);
}

/**
 * One number may stand for a row or a list that has only its first.
 * @param {Shape | undefined} shape
 * @returns {string} The base unit of a number that stands in its place.
 */
function baseOf(shape) {
  const first = shape?.item ?? shape?.columns?.[0];
  return first ? baseOf(first) : shape?.unit ?? "";
}
