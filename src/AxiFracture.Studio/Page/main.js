// Puts the page together. It computes nothing: each number and each picture's data come from the engine.

import { CaseDocument } from "./case/document.js";
import { keep, keptState } from "./case/keeping.js";
import { TextPane } from "./case/text.js";
import { call, limits, Refusal } from "./common/api.js";
import { find, part } from "./common/dom.js";
import { dismissPassing, notify, notifyOfFailure } from "./common/notice.js";
import { showUnits } from "./common/units.js";
import { DrawingPane } from "./drawing/drawing.js";
import { fillGallery } from "./files/gallery.js";
import { Opener } from "./files/opening.js";
import { download, Saver } from "./files/saving.js";
import { FormPane } from "./form/form.js";
import { ResultsPane } from "./results/results.js";
import { Runner } from "./results/runner.js";
import { connectToolbar, showText } from "./toolbar.js";

addEventListener("unhandledrejection", (event) => {
  notifyOfFailure(event.reason);

  // Anything else is the page's own fault, and belongs in the console too.
  if (event.reason instanceof Refusal) event.preventDefault();
});

const doc = new CaseDocument();
const runner = new Runner(doc);
const text = new TextPane(doc);
const form = new FormPane(doc, (offset) => text.point(offset));
const drawing = new DrawingPane(doc, runner);
const results = new ResultsPane(doc, runner, { goTo, addExamples, stepsLeft: () => (faults().length > 0 ? null : drawing.tools.steps()) });

// A drawing's warnings, such as that of its unit, come with K.
const opener = new Opener(doc, () => results.choose("calibrate"));
const saver = new Saver(doc, (name) => opener.open(name));

connectToolbar(doc, runner, opener, saver);
runner.addEventListener("change", update);
addEventListener("focus", () => doc.reread());
doc.addEventListener("edit", dismissPassing);
doc.addEventListener("sketch", dismissPassing);
doc.addEventListener("lost", () => {
  const offer = { "Download the case": () => download(doc.request.name, doc.now.text) };
  notify("The studio has stopped, so nothing can be run or saved. Your case is still on this page.", offer).classList.add("bad");
});
start().catch(notifyOfFailure);

/** @returns {Promise<void>} */
async function start() {
  const first = await call("start");
  Object.assign(limits, { mostRequestBytes: first.mostRequestBytes, mostUploadBytes: first.mostUploadBytes });
  showUnits(first.units);
  part("folder").textContent = first.folder;
  const kept = keptState(first.kept);
  keep(doc);
  if (kept) await restore(kept);
  else if (first.case) await opener.open(first.case).catch(notifyOfFailure);
  drawing.tools.drawableId = await fillGallery((stem, written) => opener.start(stem, written));
  if (!doc.file) find("gallery", HTMLDialogElement).showModal();
  drawing.tools.refresh();
  update();
}

/**
 * A case with no edits follows its file, as a reload should.
 * @param {KeptState} kept
 * @returns {Promise<void>}
 */
async function restore(kept) {
  doc.restore(kept);
  if (!doc.isSaved || doc.now.sketch.length > 0) return;
  const onDisk = await call("open", { name: doc.request.name }).catch(() => undefined);
  if (onDisk && doc.isSaved && onDisk.stamp !== doc.file?.stamp) await opener.open(onDisk.name);
}

/** @returns {Fault[]} Less those that only say that a section is not yet whole. */
function faults() {
  return runner.faults.filter((fault) => doc.isRefused || !drawing.tools.isLack(fault));
}

/** @returns {void} */
function update() {
  const found = faults();
  const inputs = ["assess", "life", "calibrate"].map((job) => runner.latest.get(job)?.result?.input);
  part("panes").classList.toggle("pending", doc.isBusy);
  results.update();
  form.update(found, Object.assign({}, ...inputs));
  text.showFaults(found);
  drawing.update();
}

/**
 * @param {Fault} fault
 * @returns {void}
 */
function goTo(fault) {
  if (fault.key && form.reveal(fault.key)) return;
  showText(true);
  text.goTo(fault.line ?? 1);
}

/**
 * @param {"life" | "assess"} job
 * @returns {Promise<void>}
 */
async function addExamples(job) {
  doc.change([{ action: job }]);
  await doc.settled();
  const { fault } = doc;
  if (fault && doc.isRefused) {
    notify(`No examples can be added until this is fixed. ${fault.message}`, { "Go to it": () => goTo(fault) }).classList.add("bad");
    return;
  }
  await form.ready();
  form.reveal(job === "life" ? "life" : "assessment");
  const tables = job === "life" ? "Growth law, Cyclic loading and Life" : "Material and Assessment";
  notify(`The values that were added under ${tables} are only examples. Put your own in their place.`);
}
