// The case's text. What is seen is a numbered copy behind the box in which one types.

import { button, find, html, part, show } from "../common/dom.js";

/** @import { CaseDocument } from "./document.js" */

// A longer text is shown plain, so that typing stays quick.
const MOST_NUMBERED_LINES = 3000;

const CODE_AND_COMMENT = /^((?:[^#"']|"(?:[^"\\]|\\.)*"|'[^']*')*)(#.*)$/;

export class TextPane {
  #box = find("text", HTMLTextAreaElement);
  #lines = part("lines");

  /** @type {string[]} */
  #shown = [];

  /** @type {Fault[]} */
  #faults = [];

  #currentLine = 0;

  /** @param {CaseDocument} doc */
  constructor(doc) {
    this.#box.addEventListener("input", () => doc.type(this.#box.value));
    this.#box.addEventListener("scroll", () => this.#follow());
    doc.addEventListener("state", () => this.#show(doc.now.text));
    doc.addEventListener("opened", () => {
      this.#currentLine = 0;
      this.#box.scrollTo(0, 0);
    });
  }

  /**
   * Marks the line of a value, and brings it into view.
   * @param {number} offset
   * @returns {void}
   */
  point(offset) {
    this.#currentLine = this.#box.value.slice(0, offset).split("\n").length;
    this.#reveal(this.#currentLine);
    this.#mark();
  }

  /**
   * @param {number} line From 1.
   * @returns {void}
   */
  goTo(line) {
    const offset = this.#box.value.split("\n").slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    this.#box.focus();
    this.#box.setSelectionRange(offset, offset);
    this.#reveal(line);
  }

  /**
   * @param {Fault[]} faults
   * @returns {void}
   */
  showFaults(faults) {
    if (JSON.stringify(faults) === JSON.stringify(this.#faults)) return;
    this.#faults = faults;
    this.#box.ariaInvalid = String(faults.some((fault) => fault.line));
    show(part("text-faults"), ...faults.map(({ line, message }) =>
      line ? html("p", { class: "fault" }, button(`Line ${line}`, () => this.goTo(line), { class: "link" }), `: ${message}`) : null));
    if (faults[0]?.line && document.activeElement !== this.#box) this.#reveal(faults[0].line);
    this.#mark();
  }

  /**
   * @param {string} text
   * @returns {void}
   */
  #show(text) {
    if (this.#box.value !== text) this.#replace(text);
    const lines = text.split("\n");
    const isPlain = lines.length > MOST_NUMBERED_LINES;
    part("editor").classList.toggle("plain", isPlain);
    const wanted = isPlain ? [] : lines;
    const rows = [...this.#lines.children];
    rows.slice(wanted.length).forEach((row) => row.remove());
    wanted.forEach((line, i) => {
      if (line !== this.#shown[i]) show(rows[i] ?? this.#lines.appendChild(html("div")), ...coloured(line));
    });
    this.#shown = wanted;
    this.#mark();
  }

  /**
   * The caret goes to where the two texts part, and the view stays.
   * @param {string} text
   * @returns {void}
   */
  #replace(text) {
    const { value, scrollTop, scrollLeft } = this.#box;
    let common = 0;
    while (common < text.length && text[common] === value[common]) common++;
    this.#box.value = text;
    if (document.activeElement === this.#box) this.#box.setSelectionRange(common, common);
    this.#box.scrollTo(scrollLeft, scrollTop);
  }

  /** @returns {void} */
  #mark() {
    [...this.#lines.children].forEach((row, i) => {
      row.classList.toggle("faulty", this.#faults.some((fault) => fault.line === i + 1));
      row.classList.toggle("current", this.#currentLine === i + 1);
    });
  }

  /**
   * @param {number} line
   * @returns {void}
   */
  #reveal(line) {
    const height = parseFloat(getComputedStyle(this.#box).lineHeight);
    const fromTop = line * height - this.#box.scrollTop;
    if (fromTop < height || fromTop > this.#box.clientHeight - height) this.#box.scrollTop = line * height - this.#box.clientHeight / 2;
  }

  /** @returns {void} */
  #follow() {
    this.#lines.style.setProperty("--left", `${-this.#box.scrollLeft}px`);
    this.#lines.style.translate = `0 ${-this.#box.scrollTop}px`;
  }
}

/**
 * @param {string} line
 * @returns {HTMLElement[]}
 */
function coloured(line) {
  const [, code, comment] = CODE_AND_COMMENT.exec(line) ?? [line, line, ""];
  return [html("code", { class: /^\s*\[+[a-z]/i.test(code) ? "header" : null }, code, html("i", {}, comment))];
}
