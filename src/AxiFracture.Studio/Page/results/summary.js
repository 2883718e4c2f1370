// A result's tables and sentences, as its command prints them.

import { html } from "../common/dom.js";

/**
 * @param {Block[]} blocks
 * @returns {HTMLElement}
 */
export function summaryOf(blocks) {
  return html("div", { class: "summary", tabindex: 0 }, ...blocks.flatMap(elementsOf));
}

/**
 * @param {Block} block
 * @returns {HTMLElement[]}
 */
function elementsOf({ rows, hasHeader, isNumbers, text = "", isListing }) {
  if (rows) {
    const lines = rows.map((cells, i) => html("tr", {}, ...cells.map((cell) => html(i === 0 && hasHeader ? "th" : "td", {}, cell))));
    return [html("table", { class: isNumbers ? "numbers" : null }, ...lines)];
  }
  return isListing ? [html("pre", {}, text.trim())] : text.split("\n").filter(Boolean).map((line) => html("p", {}, line));
}
