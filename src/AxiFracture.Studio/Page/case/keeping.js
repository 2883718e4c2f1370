// Keeps the edits through a reload: in the tab's own storage at once, and soon after in the server, for a tab that is opened afresh.

import { call } from "../common/api.js";

/** @import { CaseDocument } from "./document.js" */

const DELAY_MILLISECONDS = 300;

// A tab may store some five million characters.
const MOST_HISTORY_CHARACTERS = 500_000;

// Another studio on the same port has another secret, and other files.
const KEY = `case${location.search}`;

/**
 * @param {string | null} fromServer
 * @returns {KeptState | null}
 */
export function keptState(fromServer) {
  return JSON.parse(attempt(() => sessionStorage.getItem(KEY)) ?? fromServer ?? "null");
}

/**
 * @param {CaseDocument} doc
 * @returns {void}
 */
export function keep(doc) {
  let timer = 0;
  let isSafe = true;
  doc.addEventListener("state", () => {
    const state = JSON.stringify(stateOf(doc));
    attempt(() => sessionStorage.removeItem(KEY));
    isSafe = attempt(() => sessionStorage.setItem(KEY, state)) !== null;
    clearTimeout(timer);
    timer = setTimeout(() => call("keep", { state }).catch(() => {}), DELAY_MILLISECONDS);
  });
  doc.addEventListener("lost", () => (isSafe = false));
  addEventListener("beforeunload", (event) => {
    if (!isSafe && !doc.isSaved) event.preventDefault();
  });
}

/**
 * @param {CaseDocument} doc
 * @returns {KeptState}
 */
function stateOf(doc) {
  let characters = 0;
  const tooOld = doc.history.past.findLastIndex((snapshot) => (characters += snapshot.text.length) > MOST_HISTORY_CHARACTERS);
  return { files: doc.files, now: doc.now, past: doc.history.past.slice(tooOld + 1), pending: doc.pending };
}

/**
 * Storage may be full, or turned off.
 * @template Found
 * @param {() => Found} use
 * @returns {Found | null}
 */
function attempt(use) {
  try {
    return use();
  } catch {
    return null;
  }
}
