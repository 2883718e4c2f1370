// One message at the foot of the page.

import { messageOf } from "./api.js";
import { button, html, part, show } from "./dom.js";

const BRIEF_MILLISECONDS = 5000;

/**
 * It stays until it is dismissed, or another takes its place. One with actions holds only for the case as it stands.
 * @param {string} message
 * @param {Record<string, () => unknown>} actions By their labels.
 * @returns {HTMLElement}
 */
export function notify(message, actions = {}) {
  const buttons = Object.entries(actions).map(([label, action]) => button(label, action));
  const notice = html("div", {}, html("p", {}, message), ...buttons, button("✕", () => {}, { "aria-label": "Dismiss" }));
  notice.classList.toggle("passing", buttons.length > 0);
  notice.addEventListener("click", (event) => event.target instanceof HTMLButtonElement && notice.remove());
  show(part("notice"), notice);
  return notice;
}

/**
 * @param {string} message
 * @returns {void}
 */
export function notifyBriefly(message) {
  const notice = notify(message);
  notice.classList.add("passing");
  setTimeout(() => notice.remove(), BRIEF_MILLISECONDS);
}

/**
 * @param {unknown} failure
 * @returns {void}
 */
export function notifyOfFailure(failure) {
  // A dialog would hide it.
  document.querySelector("dialog[open]")?.closest("dialog")?.close();
  notify(messageOf(failure)).classList.add("bad");
}

/** @returns {void} */
export function dismiss() {
  show(part("notice"));
}

/** @returns {void} Once the case has changed, a notice's Undo would undo something else, and "Saved" would be untrue. */
export function dismissPassing() {
  part("notice").querySelector(".passing")?.remove();
}
