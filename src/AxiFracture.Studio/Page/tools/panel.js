// The boxes in which a tool's dimensions are typed. Whatever a click can do, these can do too.

import { html } from "../common/dom.js";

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

/** @type {(label: string, value?: number | "") => HTMLInputElement} */
export const sizeBox = (label, value = "") => numberBox(label, value, { min: "1e-6" });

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

/** @type {(x: HTMLInputElement, y: HTMLInputElement) => Point} */
export const pointIn = (x, y) => [x.valueAsNumber, y.valueAsNumber];
