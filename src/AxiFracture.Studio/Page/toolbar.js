// The buttons and the keys that act on the whole page.

import { call, Refusal } from "./common/api.js";
import { find, part } from "./common/dom.js";
import { stemOf } from "./files/opening.js";
import { download } from "./files/saving.js";

/** @import { CaseDocument } from "./case/document.js" */
/** @import { Opener } from "./files/opening.js" */
/** @import { Saver } from "./files/saving.js" */
/** @import { Runner } from "./results/runner.js" */

/** @type {Record<string, string>} What the command line calls each job's files. */
const RESULT_NAMES = { calibrate: "calibration", assess: "assessment" };

// In a narrower window the text would leave too little room for the joint and the results.
const LEAST_PIXELS_FOR_TEXT = 1100;

/** @type {Record<string, string>} Where Alt and a digit put the focus. */
const PANES = { Digit1: "#form summary", Digit2: "#text", Digit3: "#view", Digit4: "#jobs [aria-selected=true]" };

/**
 * @param {CaseDocument} doc
 * @param {Runner} runner
 * @param {Opener} opener
 * @param {Saver} saver
 * @returns {void}
 */
export function connectToolbar(doc, runner, opener, saver) {
  /** @type {Record<string, () => unknown>} */
  const actions = {
    new: () => find("gallery", HTMLDialogElement).showModal(),
    open: () => opener.ask(),
    "gallery-open": () => opener.ask(),
    save: () => saver.save(),
    "save-as": () => saver.ask(),
    undo: () => doc.undo(),
    redo: () => doc.redo(),
    report: () => downloadReport(doc, runner.job),
    "show-text": () => showText(part("text-pane").hidden === true),
    dark: () => setDark(part("dark").ariaPressed !== "true"),
  };
  for (const [id, action] of Object.entries(actions)) part(id).addEventListener("click", action);
  for (const closer of document.querySelectorAll("[data-closes]")) closer.addEventListener("click", () => closer.closest("dialog")?.close());
  addEventListener("keydown", (event) => {
    const action = document.querySelector("dialog[open]") ? undefined : actionOf(event, actions);
    if (!action) return;
    event.preventDefault();
    action();
  });
  doc.addEventListener("state", () => showState(doc));
  showState(doc);
  showText(innerWidth >= LEAST_PIXELS_FOR_TEXT);

  const system = matchMedia("(prefers-color-scheme: dark)");
  const chosen = localStorage.getItem("theme");
  setDark(chosen ? chosen === "dark" : system.matches);
  system.addEventListener("change", () => setDark(system.matches));

  /**
   * @param {boolean} isDark
   * @returns {void}
   */
  function setDark(isDark) {
    document.documentElement.dataset.theme = isDark ? "dark" : "light";
    part("dark").ariaPressed = String(isDark);
    if (isDark === system.matches) localStorage.removeItem("theme");
    else localStorage.setItem("theme", isDark ? "dark" : "light");
    runner.run();
  }
}

/**
 * @param {boolean} isShown
 * @returns {void}
 */
export function showText(isShown) {
  part("text-pane").hidden = !isShown;
  part("show-text").ariaPressed = String(isShown);
}

/**
 * @param {KeyboardEvent} event
 * @param {Record<string, () => unknown>} actions
 * @returns {(() => unknown) | undefined}
 */
function actionOf(event, actions) {
  const isCommand = event.ctrlKey || event.metaKey;

  // On some keyboards Alt and a digit type a bracket or a hash.
  const pane = event.altKey && !isCommand && /^\d$/.test(event.key) && document.querySelector(PANES[event.code] ?? "none");
  if (pane instanceof HTMLElement) return () => pane.focus();
  if (!isCommand || event.altKey) return undefined;
  return { s: actions.save, o: actions.open, y: actions.redo, z: event.shiftKey ? actions.redo : actions.undo }[event.key.toLowerCase()];
}

/**
 * @param {CaseDocument} doc
 * @returns {void}
 */
function showState(doc) {
  const { file, history } = doc;
  const label = file ? `${file.name}${doc.isSaved ? "" : " (not saved)"}` : "";
  if (part("file").textContent !== label) part("file").textContent = label;
  document.title = file ? `${label} – AxiFracture Studio` : "AxiFracture Studio";
  part("panes").hidden = !file;
  part("undo").ariaDisabled = String(history.past.length === 0);
  part("redo").ariaDisabled = String(history.future.length === 0);
  for (const id of ["save", "save-as"]) find(id, HTMLButtonElement).disabled = !file;
}

/**
 * @param {CaseDocument} doc
 * @param {string} job
 * @returns {Promise<void>}
 */
async function downloadReport(doc, job) {
  // The report reads the case's files as they are now, and the page must agree with it.
  doc.reread();
  await doc.settled();
  const { request } = doc;
  const { html, fault } = await call("report", { ...request, job });
  if (html === undefined) throw new Refusal(fault?.message ?? "");
  download(`${stemOf(request.name)}-${RESULT_NAMES[job] ?? job}.html`, html);
}
