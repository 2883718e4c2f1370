// The box in which one value is typed or chosen.

import { isFirstStress, isReferenceTheLoad, referenceArea, referenceChanges } from "../case/reference.js";
import { fieldText, stepped, toml, tomlOfField } from "../case/values.js";
import { html } from "../common/dom.js";
import { choose } from "./choosing.js";
import { inShownUnits, marked, unitLabel, withShownUnits } from "./measures.js";

/**
 * @typedef {object} Field
 * @property {HTMLElement} element
 * @property {(value: Value | undefined) => void} update
 */

/**
 * @typedef {object} Context What the fields of one form share.
 * @property {import("../case/document.js").CaseDocument} doc
 * @property {Form} form
 * @property {(key: Key, path: Path) => void} onFocus
 * @property {(path: Path) => unknown} resolved The value that a run took for a key.
 * @property {(path: Path) => boolean} isFaulty True if a fault lies at a key, or within it.
 */

const NUMBERS = ["number", "integer", "load"];

// These need more room than a number.
const LONG = ["units", "file", "map", "row", "list"];

/**
 * @param {string} name
 * @returns {string}
 */
export function labelOf(name) {
  // The letter of a symbol keeps its case.
  if (/^[a-z]\d*(_|$)/.test(name)) return name;
  return name.charAt(0).toUpperCase() + name.slice(1).replace(/^(oung|oisson)s/, "$1's").replaceAll("_", " ");
}

/**
 * @param {Key} key
 * @param {Path} path
 * @param {Context} context
 * @returns {Field}
 */
export function plainField(key, path, context) {
  const name = path.join(".");
  const words = Object.hasOwn(context.form.choices, name) && key.type !== "any" ? context.form.choices[name] : undefined;
  const box = words || key.type === "choice" ? html("select") : textBox(key);
  const unit = html("span", { class: "unit" }, unitLabel(key));
  Object.assign(box, { id: `key-${name}`, name, title: key.meaning });
  box.addEventListener("focus", () => context.onFocus(key, path));
  const followers = isFirstStress(path) ? referenceFollower(box, key, context) : () => [];
  box.addEventListener("input", () => {
    const change = changeOf(box.value, key, path);
    if (box instanceof HTMLSelectElement && path.length === 2) choose(change, box.value, context);
    else context.doc.change([change, ...followers()], name);
  });
  const label = html("label", { for: box.id, title: key.meaning }, labelOf(key.name));
  return {
    element: html("div", { class: `field ${widthOf(key)}`, "data-key": name }, label, box, unitLabel(key) !== "" && unit),
    update(value) {
      const text = fieldText(value && marked(value, key));
      const usual = usualText(context.resolved(path) ?? key.default, key);
      if (box instanceof HTMLSelectElement) offer(box, words ?? Object.fromEntries(key.choices.map((choice) => [choice, {}])), text, usual);
      else box.placeholder = usual || (key.required ? "required" : "");

      // What is being typed stays as it is, unless undo has changed the value beneath it.
      const isTyped = document.activeElement === box && box instanceof HTMLInputElement && isSame(box.value, text, key);
      const isRefused = context.doc.isRefused && (document.activeElement === box || context.isFaulty(path));
      if (!isTyped && !isRefused) box.value = text;

      // A number with its own unit is not in the usual one.
      const hasOwnUnit = Boolean(value?.text ?? value?.items?.some((item) => item.text));
      const isUsualReplaced = unitLabel(key) !== key.unit;
      unit.classList.toggle("unused", isUsualReplaced ? box.value !== "" && !hasBareMeasure(box.value, key) : hasOwnUnit);
    },
  };
}

/**
 * Whether σ follows is settled as the box takes the focus, since a stress passes through other values while it is typed.
 * @param {HTMLInputElement | HTMLSelectElement} box That of a stress.
 * @param {Key} key
 * @param {Context} context
 * @returns {() => Change[]} Those that keep σ equal to what the box holds, if it was.
 */
function referenceFollower(box, key, { doc }) {
  let follows = false;

  /** @type {number | undefined} */
  let areaMm2;
  box.addEventListener("focus", () => {
    follows = false;
    doc.whenSettled(() => {
      follows = isReferenceTheLoad(doc);
      areaMm2 = referenceArea(doc);
    });
  });
  return () => (follows ? referenceChanges(key.name, box.value, areaMm2) : []);
}

/**
 * @param {Key} key
 * @returns {string} The class that gives its box enough room.
 */
function widthOf(key) {
  if (LONG.includes(key.type)) return unitLabel(key) ? "several" : "long";
  return key.unit ? "" : "wide";
}

/**
 * @param {string} typed
 * @param {string} shown
 * @param {Key} key
 * @returns {boolean} True if they differ only in spaces, quotes or the like.
 */
function isSame(typed, shown, key) {
  const [one, other] = [typed, shown].map((text) => changeOf(text, key, []).value?.replace(/\s/g, ""));
  return one === other;
}

/**
 * @param {Key} key
 * @returns {HTMLInputElement}
 */
function textBox(key) {
  const box = html("input", { autocomplete: "off", spellcheck: "false", list: key.type === "file" ? "data-files" : null });
  box.addEventListener("keydown", (event) => {
    const steps = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!steps || !NUMBERS.includes(key.type)) return;
    event.preventDefault();
    box.value = stepped(box.value || box.placeholder.replace("required", ""), event.shiftKey ? 10 * steps : steps);
    box.dispatchEvent(new Event("input"));
  });
  return box;
}

/**
 * @param {string} typed
 * @param {Key} key
 * @param {Path} path
 * @returns {Change}
 */
function changeOf(typed, key, path) {
  if (typed.trim() === "") return { action: "remove", key: path };
  return { action: "set", key: path, value: withShownUnits(tomlOf(typed, key), key) };
}

/**
 * @param {string} typed
 * @param {Key} key
 * @returns {boolean} True if a number in it takes the unit that the field names.
 */
function hasBareMeasure(typed, key) {
  const bare = tomlOf(typed, key);
  return withShownUnits(bare, key) !== bare;
}

/**
 * @param {string} typed
 * @param {Key} key
 * @returns {string}
 */
function tomlOf(typed, key) {
  // A list of plain values may be typed with its brackets too.
  const isBracketed = key.type === "list" && !["row", "list"].includes(key.item?.type ?? "");
  return tomlOfField(isBracketed ? typed.trim().replace(/^\[(.*)\]$/, "$1") : typed, key.type);
}

/**
 * @param {unknown} value
 * @param {Key} key
 * @returns {string} In the units that the field names.
 */
function usualText(value, key) {
  if (value === null || value === undefined) return "";
  if (Array.isArray(value)) return inShownUnits(toml(value), key).slice(1, -1);
  return typeof value === "string" ? value : inShownUnits(toml(value), key);
}

/**
 * @param {HTMLSelectElement} box
 * @param {Record<string, Choice>} words
 * @param {string} given It is offered too, even if it is none of them.
 * @param {string} usual
 * @returns {void}
 */
function offer(box, words, given, usual) {
  const offered = [...new Set(["", ...Object.keys(words), given])];
  if (box.options.length !== offered.length || box.options[offered.length - 1].value !== offered.at(-1)) {
    box.replaceChildren(...offered.map((word) => html("option", { value: word, title: Object.hasOwn(words, word) ? words[word].meaning : null }, word)));
  }
  box.options[0].textContent = usual && given === "" ? `(${usual})` : "(left out)";
}
