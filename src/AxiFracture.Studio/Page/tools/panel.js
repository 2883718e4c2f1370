// The boxes in which a tool's dimensions are typed. Whatever a click can do, these can do too.

import { html } from "../common/dom.js";
import { symbolOf, toBase, toTyped } from "../common/units.js";

/**
 * @param {string} label
 * @param {number | ""} value
 * @param {import("../common/dom.js").Attributes} attributes
 * @returns {HTMLInputElement}
 */
export function numberBox(label, value = "", attributes = {}) {
  const box = html("input", { type: "number", step: "any", required: true, "aria-label": label, ...attributes });
  box.value = String(value);
  box.addEventListener("focus", () => box.select());
  return box;
}

/** @type {(mm: number | "") => number | ""} As a box holds it. */
export const typedLength = (mm) => (mm === "" ? "" : toTyped(mm, "mm"));

/** @type {(label: string, mm?: number | "") => HTMLInputElement} */
export const sizeBox = (label, mm = "") => numberBox(label, typedLength(mm), { min: "1e-6" });

/** @type {(p: Point) => HTMLInputElement[]} */
export const pointBoxes = ([x, y]) => [numberBox("x", typedLength(x)), numberBox("y", typedLength(y))];

/** @type {(box: HTMLInputElement) => number} In mm. */
export const lengthIn = (box) => toBase(box.valueAsNumber, "mm");

/** @type {() => string} As a hint names it. */
export const lengthUnit = () => (symbolOf("mm") === "in" ? "inches" : symbolOf("mm"));

/**
 * @param {string} label
 * @param {Record<string, string>} options By their values.
 * @returns {HTMLSelectElement}
 */
export function choiceBox(label, options) {
  return html("select", { "aria-label": label }, ...Object.entries(options).map(([value, text]) => html("option", { value }, text)));
}

/**
 * @param {HTMLElement} box
 * @returns {HTMLElement}
 */
export function labelled(box) {
  return html("label", {}, box.ariaLabel, box);
}

/**
 * @param {HTMLElement[]} boxes
 * @param {string} verb
 * @param {() => void} act When the button or the enter key is pressed, and the boxes are filled.
 * @returns {HTMLFormElement}
 */
export function row(boxes, verb, act) {
  const form = html("form", {}, ...boxes.map(labelled), html("button", {}, verb));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    act();
  });
  return form;
}

/** @type {(text: string) => HTMLElement} */
export const hint = (text) => html("p", { class: "quiet" }, text);

/** @type {(x: HTMLInputElement, y: HTMLInputElement) => Point} In mm. */
export const pointIn = (x, y) => [lengthIn(x), lengthIn(y)];
