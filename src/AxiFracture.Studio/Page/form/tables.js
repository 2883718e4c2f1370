// Fields that hold other fields: a table's keys, and a list of tables.

import { valueAt } from "../case/values.js";
import { button, html } from "../common/dom.js";
import { notify } from "../common/notice.js";
import { labelOf, plainField } from "./field.js";

/** @import { Context, Field } from "./field.js" */

// The rest of a long outline is for the text and the drawing tools.
const MOST_ITEMS = 60;

const FLAWS = ["surface", "buried"];

// Left behind, the first would keep a life that of a surface crack, and the others would be refused.
const LIFE_KEYS_OF_FLAW = ["initial_half_length", "shape", "tolerance", "after_breakthrough"];

/**
 * Shows the keys that are given or needed, and the rest when asked.
 * @param {Key[]} declared
 * @param {Path} path
 * @param {Context} context
 * @param {(key: Key) => boolean} isUsual True for a further key that is always shown.
 * @returns {Field}
 */
export function keysField(declared, path, context, isUsual = () => false) {
  /** @type {Map<string, Field>} */
  const fields = new Map();

  /** @type {Value | undefined} */
  let table;
  let showsAll = false;
  const more = button("", () => {
    showsAll = !showsAll;
    update(table);
  }, { class: "link more" });
  const element = html("div", { class: "keys" }, more);

  /**
   * @param {Key} key
   * @returns {boolean}
   */
  function isWanted(key) {
    const isGiven = valueAt(table, [key.name]) !== undefined;
    const hasFocus = fields.get(key.name)?.element.contains(document.activeElement) ?? false;
    return isGiven || hasFocus || key.required || isUsual(key) || context.isFaulty([...path, key.name]);
  }

  /**
   * @param {Value | undefined} value
   * @returns {void}
   */
  function update(value) {
    table = value;
    const strangers = Object.keys(table?.entries ?? {}).filter((name) => !declared.some((key) => key.name === name));
    const keys = [...declared, ...strangers.map(undeclared)];
    const spare = keys.filter((key) => !isWanted(key));
    const shown = showsAll ? keys : keys.filter(isWanted);
    for (const [name, field] of fields) {
      if (!shown.some((key) => key.name === name) && !field.element.contains(document.activeElement)) {
        field.element.remove();
        fields.delete(name);
      }
    }

    /** @type {Element} */
    let next = more;
    for (const key of shown.toReversed()) {
      const field = fields.get(key.name) ?? fieldOf(key, [...path, key.name], context);
      if (!fields.has(key.name)) next.before(field.element);
      fields.set(key.name, field);
      field.update(valueAt(table, [key.name]));
      next = field.element;
    }
    more.hidden = spare.length === 0;
    more.textContent = showsAll ? "Fewer keys" : `${spare.length} more ${spare.length === 1 ? "key" : "keys"}`;
  }
  return { element, update };
}

/**
 * A key that the case has, and the form does not know. It can still be changed or cleared.
 * @param {string} name
 * @returns {Key}
 */
function undeclared(name) {
  return { name, type: "any", unit: "", default: null, required: false, range: "", meaning: "", example: null, choices: [], keys: [], item: null };
}

/**
 * @param {Key} key
 * @param {Path} path
 * @param {Context} context
 * @returns {Field}
 */
function fieldOf(key, path, context) {
  if (key.keys.length === 0) return plainField(key, path, context);
  const isList = key.type === "list";
  const nested = isList ? listField(key, path, context) : tableField(key, path, context);

  // A word or a file's name may stand where a table would.
  const plain = plainField({ ...key, type: "any" }, path, context);
  const element = html("div");
  return {
    element,
    update(value) {
      const fitting = !value || (isList ? value.items : value.entries) ? nested : plain;
      if (element.firstChild !== fitting.element) element.replaceChildren(fitting.element);
      fitting.update(value);
    },
  };
}

/**
 * @param {Key} key
 * @param {Path} path
 * @param {Context} context
 * @returns {Field}
 */
function tableField(key, path, context) {
  const keys = keysField(key.keys, path, context);
  const remove = removeButton(labelOf(key.name), path, context);
  const summary = html("summary", { title: key.meaning }, labelOf(key.name));
  const element = html("details", { class: "inner", "data-key": path.join("."), open: key.required }, summary, remove, keys.element);
  return {
    element,
    update(value) {
      remove.hidden = key.required || !value;
      keys.update(value);
    },
  };
}

/**
 * @param {Key} key
 * @param {Path} path
 * @param {Context} context
 * @returns {Field}
 */
function listField(key, path, context) {
  /** @type {Field[]} */
  const items = [];
  const summary = html("summary", { title: key.meaning });
  const rest = html("p", { class: "quiet" });
  const add = button("Add one", () => context.doc.change([{ action: "insert", key: path, value: "{}" }]), { class: "link" });
  return {
    element: html("details", { class: "inner", "data-key": path.join(".") }, summary, rest, add),
    update(value) {
      const all = value?.items ?? [];
      const count = Math.min(all.length, MOST_ITEMS);
      for (const gone of items.splice(count)) {
        if (gone.element.contains(document.activeElement)) add.focus();
        gone.element.remove();
      }
      while (items.length < count) {
        items.push(itemField(key, [...path, String(items.length + 1)], context));
        rest.before(items[items.length - 1].element);
      }
      items.forEach((item, i) => item.update(all[i]));
      summary.textContent = `${labelOf(key.name)} (${all.length})`;
      rest.textContent = all.length > count ? `The other ${all.length - count} are in the text.` : "";
    },
  };
}

/**
 * @param {Key} key That of the list.
 * @param {Path} path
 * @param {Context} context
 * @returns {Field}
 */
function itemField(key, path, context) {
  const label = `${labelOf(key.name)} ${path.at(-1)}`;
  const keys = keysField(key.keys, path, context);
  const element = html("fieldset", { "data-key": path.join(".") }, html("legend", {}, label), removeButton(label, path, context), keys.element);
  return { element, update: keys.update };
}

/**
 * @param {string} label
 * @param {Path} path
 * @param {Context} context
 * @returns {HTMLButtonElement}
 */
export function removeButton(label, path, context) {
  const { doc } = context;
  return button("Remove", () => doc.whenSettled(removeWithDependants), { class: "link remove", "aria-label": `Remove ${label}` });

  /** @returns {void} */
  function removeWithDependants() {
    const dependants = dependantsOf(path, context);
    const names = dependants.map((key) => key.join(".")).join(", ");
    doc.change([path, ...dependants].map((key) => ({ action: "remove", key })));
    if (dependants.length > 0) notify(`Removing ${label} has also taken out ${names}.`, { Undo: () => doc.undo() });
  }
}

/**
 * @param {Path} path
 * @param {Context} context
 * @returns {Path[]} The keys of other tables that mean nothing without it.
 */
function dependantsOf(path, { doc }) {
  const flaws = FLAWS.filter((table) => doc.at(table));
  const isOnlyFlaw = flaws.length === 1 && flaws[0] === path.join(".");

  // A formula's crack keeps its kind, with or without the table.
  const isFormula = Boolean(doc.preview?.schematic);
  if (!isOnlyFlaw || isFormula) return [];
  return LIFE_KEYS_OF_FLAW.map((name) => ["life", name]).filter((key) => doc.at(...key));
}
