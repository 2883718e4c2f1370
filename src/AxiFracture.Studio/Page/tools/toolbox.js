// The drawing tools, of which one at most is in hand.

import { pathOf } from "../case/values.js";
import { button, html, part, show, showChoices } from "../common/dom.js";
import { loadTool, supportTool } from "./conditions.js";
import { crackTool } from "./crack.js";
import { holeTool } from "./hole.js";
import { linesTool } from "./lines.js";
import { Misfit } from "./outline.js";
import { reshapeTool } from "./reshape.js";
import { Sheet } from "./sheet.js";

/** @import { CaseDocument } from "../case/document.js" */
/** @import { Viewport } from "../drawing/viewport.js" */
/** @import { Tool } from "./sheet.js" */

const LABELS = { lines: "Lines", hole: "Hole", reshape: "Change", crack: "Crack", support: "Support", load: "Load" };

export class Toolbox {
  /** @type {Tool | undefined} */
  tool;

  /** @type {string | null} The joint that is drawn with these tools. */
  drawableId = null;

  /** @type {string | null} */
  #name = null;

  #sheet;
  #onChange;
  #complaint = html("p", { class: "fault", role: "alert" });

  /**
   * @param {CaseDocument} doc
   * @param {Viewport} view
   * @param {() => Section | undefined} section
   * @param {() => void} onChange
   */
  constructor(doc, view, section, onChange) {
    this.#sheet = new Sheet(doc, view, section, (act) => this.#run(act));
    this.#onChange = onChange;
    doc.addEventListener("opened", () => this.choose(null));
    doc.addEventListener("state", onChange);
    doc.addEventListener("read", () => {
      onChange();
      this.refresh();
    });
    part("drawing-pane").addEventListener("keydown", (event) => {
      if (event.key !== "Escape" || !this.tool) return;
      part("tools").querySelector("[aria-pressed=true]")?.closest("button")?.focus();
      this.choose(null);
    });
  }

  /** @returns {boolean} */
  get isDrawable() {
    return this.drawableId !== null && this.#sheet.at("type")?.text?.toLowerCase() === this.drawableId;
  }

  /** @returns {boolean} True if there is yet no outline. */
  get isBlank() {
    return this.isDrawable && !this.#sheet.at("outline") && !this.#sheet.at("file");
  }

  /** @returns {void} */
  refresh() {
    // Undo may bring back an outline that is not yet closed.
    const needsLines = this.isBlank || (this.isDrawable && this.#sheet.doc.now.sketch.length > 0 && !this.tool);
    const name = needsLines ? "lines" : this.isDrawable ? this.#name : null;
    if (name !== this.#name) this.choose(name);
    this.#showButtons();
    this.tool?.refresh?.();
  }

  /**
   * @param {string | null} name
   * @returns {void}
   */
  choose(name) {
    const sheet = this.#sheet;

    /** @type {Record<string, (sheet: Sheet) => Tool>} */
    const makers = {
      lines: () => linesTool(sheet, () => this.choose(null)),
      hole: holeTool,
      reshape: reshapeTool,
      crack: crackTool,
      support: supportTool,
      load: loadTool,
    };
    const hadFocus = part("tool-panel").contains(document.activeElement);
    this.#name = name;
    this.tool = name ? makers[name](sheet) : undefined;
    this.#complaint.textContent = "";
    show(part("tool-panel"), ...(this.tool ? [...this.tool.panel(), this.#complaint] : []));
    this.tool?.refresh?.();
    this.#showButtons();
    if (hadFocus) part("tools").querySelector("button")?.focus();
    this.#onChange();
  }

  /**
   * @param {Point} p
   * @returns {void}
   */
  click(p) {
    const { tool } = this;
    this.#run(() => tool?.click(p));
  }

  /**
   * @param {Fault} fault
   * @returns {boolean} True if it only says that the section is not yet whole. To a user who is drawing it, that is no fault.
   */
  isLack({ key, message }) {
    const lacking = this.#lacking();
    const isOfStep = ["outline", "crack", "supports", "loads"].some((name) => key === `joint.${name}`);
    const isAwaited = lacking.some((name) => key === `joint.${name}`) || (lacking.length > 0 && key === "joint.supports");
    const hasCome = this.#sheet.doc.at(...pathOf(key ?? "")) !== undefined && message.includes(": is missing.");
    return this.isDrawable && isOfStep && (isAwaited || hasCome);
  }

  /** @returns {string[]} */
  #lacking() {
    if (!this.isDrawable) return [];
    const hasLoad = Boolean(this.#sheet.at("loads")?.items?.length ?? this.#sheet.doc.at("thermal"));
    return [this.isBlank && "outline", !this.#sheet.at("crack") && "crack", !hasLoad && "loads"].filter((key) => key !== false);
  }

  /** @returns {HTMLElement | null} What is left to do, if the section is not yet whole. */
  steps() {
    const lacking = this.#lacking();
    if (lacking.length === 0) return null;

    /** @type {[string, string, boolean][]} */
    const steps = [
      ["lines", "Draw the outline", !lacking.includes("outline")],
      ["crack", "Place the crack", !lacking.includes("crack")],
      ["support", "Hold the body", Boolean(this.#sheet.at("supports")?.items?.length)],
      ["load", "Load it", !lacking.includes("loads")],
    ];
    const items = steps.map(([name, text, isDone]) =>
      html("li", {}, button(text, () => this.#take(name), { class: "link", disabled: this.isBlank && name !== "lines" }), isDone && " ✓"));
    return html("div", { class: "invitation" }, html("p", {}, "K is found as soon as the section is whole."), html("ol", {}, ...items));
  }

  /**
   * @param {string} name
   * @returns {void}
   */
  #take(name) {
    this.choose(name);
    const box = part("tool-panel").querySelector("input, select");
    if (box instanceof HTMLElement) box.focus();
  }

  /** @returns {void} */
  #showButtons() {
    showChoices(part("tools"), this.isDrawable ? LABELS : {}, this.#name, (name) => this.choose(name === this.#name ? null : name));
    for (const choice of part("tools").querySelectorAll("button")) choice.disabled = this.isBlank && choice.value !== "lines";
    part("panes").classList.toggle("drawing", this.tool !== undefined);
  }

  /**
   * @param {() => void} act
   * @returns {void}
   */
  #run(act) {
    this.#sheet.doc.whenSettled(() => {
      try {
        this.#complaint.textContent = "";
        act();
      } catch (failure) {
        if (!(failure instanceof Misfit)) throw failure;
        this.#complaint.textContent = failure.message;
      }
      this.#onChange();
    });
  }
}
