// The form. All its fields come from declared parameters, so a user's own plugin gets one like any other.

import { pathOf } from "../case/values.js";
import { call } from "../common/api.js";
import { html, part, show } from "../common/dom.js";
import { isReplaced } from "../common/units.js";
import { labelOf } from "./field.js";
import { withBaseUnits } from "./measures.js";
import { keysField, removeButton } from "./tables.js";

/** @import { CaseDocument } from "../case/document.js" */
/** @import { Context, Field } from "./field.js" */

/** @type {Record<string, string>} In the order in which they are shown. Any other table follows, under its own name. */
const TITLES = {
  joint: "Joint",
  surface: "Surface crack",
  buried: "Buried flaw",
  material: "Material",
  growth: "Growth law",
  loading: "Cyclic loading",
  life: "Life",
  assessment: "Assessment",
  residual: "Residual stress",
  crack_line: "Stress on the crack's line",
  thermal: "Heat",
  safety: "Safety factors",
  path: "Crack path",
  calibration: "K-curve",
  fit: "Polynomial fit",
  mesh: "Crack shown in the mesh",
};

const ALWAYS = ["joint", "material", "calibration"];
const SHUT_AT_FIRST = ["calibration", "fit", "path"];

// Optional keys that a user of their table would look for.
const USUAL = new Set([
  "material.grade", "material.youngs_modulus", "material.poissons_ratio", "surface.aspect_ratio", "surface.half_length", "buried.half_length",
  "growth.preset", "life.initial_crack", "life.final_crack", "assessment.crack", "assessment.criterion", "calibration.range",
  "calibration.points", "mesh.crack", "residual.profile", "path.initial_crack", "path.extension",
]);

const HELP = "Type a number, or one with its unit, such as 0.5 in. The up and down keys step it. An empty field takes its default.";

export class FormPane {
  #doc;
  #onPoint;
  #root = part("form");
  #adder = html("select", { "aria-label": "Add a table", id: "add-table" });

  /** @type {Map<string, Field>} */
  #groups = new Map();

  /** @type {Context | undefined} */
  #context;

  /** @type {Fault[]} */
  #faults = [];

  /** @type {Result["input"]} */
  #resolved = {};

  // The joint and the law whose form is shown, or is on its way.
  #plugins = "";
  #fetching = Promise.resolve();

  /**
   * @param {CaseDocument} doc
   * @param {(offset: number) => void} onPoint Hears where in the text the focused field's value stands.
   */
  constructor(doc, onPoint) {
    this.#doc = doc;
    this.#onPoint = onPoint;
    show(part("help"), HELP);
    doc.addEventListener("opened", () => {
      this.#plugins = "";
      this.#context = undefined;
      show(this.#root);
      show(part("help"), HELP);
    });
    addEventListener("focusin", ({ target }) => doc.focusOn(target instanceof Element ? target.getAttribute("name") : null));
    this.#adder.addEventListener("change", async () => {
      const table = this.#adder.value;
      doc.change([{ action: "set", key: [table], value: "{}" }]);
      await doc.settled();
      this.reveal(table);
    });
  }

  /**
   * @param {Fault[]} faults
   * @param {Result["input"]} resolved The values that the runs have taken.
   * @returns {void}
   */
  update(faults, resolved) {
    this.#faults = faults;
    this.#resolved = resolved;
    if (this.#doc.isBusy || !this.#doc.values) return;
    this.#fetching = Promise.all([this.#fetching, this.#fetchForm()]).then(() => {});
    this.#showTables();
  }

  /** @returns {Promise<void>} Once it has the fields of the case's joint and law. */
  ready() {
    return this.#fetching;
  }

  /**
   * Opens the field of a key, or the nearest above it, and gives it the focus.
   * @param {string} key
   * @returns {boolean} False if the form has no place for it.
   */
  reveal(key) {
    const element = this.#opened(key);
    const box = element?.querySelector("input, select") ?? element?.querySelector("summary");
    if (box instanceof HTMLElement) box.focus({ preventScroll: true });
    element?.scrollIntoView({ block: element.matches(".field") ? "center" : "start" });
    return element !== undefined;
  }

  /** @returns {Promise<void>} */
  async #fetchForm() {
    const joint = this.#doc.preview?.id ?? this.#doc.at("joint", "type")?.text;
    const law = this.#doc.at("growth", "law")?.text;
    const plugins = JSON.stringify([joint, law]);
    if (plugins === this.#plugins) return;
    this.#plugins = plugins;
    const form = await call("form", { joint, law }).catch(() => undefined);

    // No field is made while the case is being read, so the focus would be lost.
    await this.#doc.settled();
    if (plugins !== this.#plugins) return;
    if (form) this.#rebuild(form);
    else this.#plugins = "";
  }

  /**
   * @param {Form} form
   * @returns {void}
   */
  #rebuild(form) {
    const focused = this.#root.contains(document.activeElement) ? document.activeElement?.id : undefined;
    const { scrollTop } = this.#root;
    this.#context = {
      doc: this.#doc,
      form,
      onFocus: (key, path) => this.#explain(key, path),
      resolved: (path) => (path.length === 2 && !this.#doc.at(...path) ? this.#resolved[path[0]]?.[path[1]] : undefined),
      isFaulty: (path) => this.#faults.some((fault) => path.every((step, i) => pathOf(fault.key ?? "")[i] === step)),
    };
    this.#groups.clear();
    show(this.#root, this.#adder);
    this.#showTables();
    this.#root.scrollTop = scrollTop;
    if (focused) document.getElementById(focused)?.focus();
  }

  /** @returns {void} */
  #showTables() {
    const context = this.#context;
    if (!context || this.#doc.isBusy) return;
    const tables = [...new Set([...Object.keys(TITLES), ...Object.keys(context.form.tables)])];

    /** @type {Element} */
    let next = this.#adder;
    for (const table of tables.toReversed()) {
      if (!ALWAYS.includes(table) && !this.#doc.at(table) && !context.isFaulty([table])) {
        this.#groups.get(table)?.element.remove();
        this.#groups.delete(table);
        continue;
      }
      const group = this.#groups.get(table) ?? groupOf(table, context);
      if (!this.#groups.has(table)) next.before(group.element);
      this.#groups.set(table, group);
      group.update(this.#doc.at(table));
      next = group.element;
    }
    this.#offerTables(Object.keys(TITLES).filter((table) => !this.#groups.has(table)));
    this.#showFaults();
  }

  /**
   * @param {string[]} tables
   * @returns {void}
   */
  #offerTables(tables) {
    if (this.#adder.dataset.tables === tables.join()) return;
    this.#adder.dataset.tables = tables.join();
    const options = tables.map((table) => html("option", { value: table }, TITLES[table]));
    show(this.#adder, html("option", { value: "", hidden: true }, "Add a surface crack, heat or more…"), ...options);
  }

  /** @returns {void} */
  #showFaults() {
    const old = new Map([...this.#root.querySelectorAll(".fault")].map((note) => [note.textContent, note]));
    this.#root.querySelectorAll("[aria-invalid]").forEach((box) => box.removeAttribute("aria-invalid"));
    this.#faults.forEach((fault, i) => {
      const element = fault.key ? this.#elementOf(fault.key) : undefined;
      if (!element) return;
      const isOwn = element.matches(".field");
      const text = isOwn ? withoutKey(fault.message) : fault.message;
      const note = old.get(text) ?? html("p", { class: "fault" }, text);
      note.id = `fault-${i}`;
      if (!old.delete(text) || note.parentElement !== element) {
        if (isOwn) element.append(note);
        else element.querySelector("summary, legend")?.after(note);
        this.#opened(fault.key ?? "");
        if (!this.#root.contains(document.activeElement)) note.scrollIntoView({ block: "nearest" });
      }
      const box = isOwn ? element.querySelector("input, select") : null;
      box?.setAttribute("aria-invalid", "true");
      box?.setAttribute("aria-errormessage", note.id);
    });
    old.forEach((note) => note.remove());
  }

  /**
   * @param {string} key
   * @returns {Element | undefined}
   */
  #elementOf(key) {
    for (let path = pathOf(key); path.length > 0; path = path.slice(0, -1)) {
      const element = this.#root.querySelector(`[data-key="${CSS.escape(path.join("."))}"]`);
      if (element) return element;
    }
    return undefined;
  }

  /**
   * @param {string} key
   * @returns {Element | undefined}
   */
  #opened(key) {
    const element = this.#elementOf(key);
    for (let fold = element?.closest("details"); fold; fold = fold.parentElement?.closest("details")) fold.open = true;
    return element;
  }

  /**
   * @param {Key} key
   * @param {Path} path
   * @returns {void}
   */
  #explain(key, path) {
    const unitOfRange = isReplaced(key.unit) ? ` ${key.unit}` : "";
    const range = key.range && key.type !== "choice" ? ` It must be ${key.range}${unitOfRange}.` : "";
    const example = key.example ? ` For example: ${withBaseUnits(key.example, key)}` : "";
    show(part("help"), html("b", {}, key.name), key.meaning ? `: ${key.meaning}.${range}${example}` : "");
    const value = this.#doc.at(...path) ?? this.#doc.at(...path.slice(0, -1));
    if (value) this.#onPoint(value.offset);
  }
}

/**
 * At its own field, a message need not start with the key and the value.
 * @param {string} message
 * @returns {string}
 */
function withoutKey(message) {
  return message.replace(/^\S+(?: = (?:"(?:[^"\\]|\\.)*"|[^:]*))?: (.)/, (_, first) => first.toUpperCase());
}

/**
 * @param {string} table
 * @param {Context} context
 * @returns {Field}
 */
function groupOf(table, context) {
  const title = TITLES[table] ?? labelOf(table);

  /** @type {(key: Key) => boolean} */
  const isUsual = (key) => USUAL.has(`${table}.${key.name}`) || (table === "joint" && key.default !== null && !key.name.startsWith("crack_angle_"));
  const keys = keysField(context.form.tables[table], [table], context, isUsual);
  const notes = context.form.notes[table];
  const element = html(
    "details",
    { class: "group", "data-key": table, open: table in TITLES && !SHUT_AT_FIRST.includes(table) },
    html("summary", {}, title),
    !ALWAYS.includes(table) && removeButton(title, [table], context),
    keys.element,
    notes ? html("p", { class: "quiet" }, notes) : null,
  );
  return { element, update: keys.update };
}
