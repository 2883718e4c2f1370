// The results: a tab for each job with its answer, and the words and figures of the one in view.

import { referenceNote } from "../case/reference.js";
import { button, find, html, part, show, showChoices } from "../common/dom.js";
import { Pin } from "./pin.js";
import { drawPlot } from "./plot.js";
import { summaryOf } from "./summary.js";

/** @import { CaseDocument } from "../case/document.js" */
/** @import { Runner } from "./runner.js" */

/**
 * @typedef {object} Guide What the rest of the page does for this pane.
 * @property {(fault: Fault) => void} goTo
 * @property {(job: "life" | "assess") => void} addExamples
 * @property {() => HTMLElement | null} stepsLeft Those of a section that is being drawn.
 */

/** @type {Record<string, string>} */
const JOBS = { calibrate: "K", life: "Life", assess: "Assessment", path: "Path" };

/** @type {Record<string, string>} */
const FIGURES = {
  curve: "Curve", front: "Along the front", growth: "Growth", rate: "Rate", fronts: "Fronts", aspect: "Shape", length: "Length", k: "K",
  diagram: "Diagram", crack: "Crack", contact: "Contact", thermal: "K of the heat", time: "In time", temperature: "Temperature",
  "thermal-stress": "Thermal stress",
};

const NUMBERS = "numbers";

/** @type {Record<string, string>} */
const INVITATIONS = {
  life: "A life needs a growth law, a cyclic loading and a first crack.",
  assess: "An assessment needs the material's strengths, a flaw and a load.",
};

export class ResultsPane {
  #doc;
  #runner;
  #guide;
  #tabs = new Map(Object.keys(JOBS).map((job) => [job, button("", () => this.choose(job), { role: "tab", id: `tab-${job}` })]));

  /** @type {Map<string, string>} The figure that is chosen for each job. */
  #figures = new Map();

  /** @type {Pin | undefined} */
  #pin;

  /** @type {unknown[]} What the words were made from, and the figure. Neither is made again needlessly, which would lose the focus. */
  #wordsOf = [];

  /** @type {unknown[]} */
  #figureOf = [];

  /**
   * @param {CaseDocument} doc
   * @param {Runner} runner
   * @param {Guide} guide
   */
  constructor(doc, runner, guide) {
    this.#doc = doc;
    this.#runner = runner;
    this.#guide = guide;
    show(part("jobs"), ...this.#tabs.values());
    part("jobs").addEventListener("keydown", (event) => this.#moveBetweenTabs(event));
    part("pin").addEventListener("click", () => {
      this.#pin = this.#pin ? undefined : new Pin(runner.fresh, doc.values);
      this.update();
    });
    new ResizeObserver(() => this.update()).observe(part("figure"));
  }

  /**
   * @param {string} job
   * @returns {void}
   */
  choose(job) {
    this.#runner.job = job;
    this.#runner.run();
  }

  /** @returns {void} */
  update() {
    if (this.#runner.job === "path" && !this.#runner.applies("path")) this.#runner.job = "calibrate";
    const { job } = this.#runner;
    const steps = this.#guide.stepsLeft();
    const applies = this.#runner.applies(job) && this.#doc.file !== undefined;
    const fresh = applies ? this.#runner.outcomeOf(job) : undefined;

    // While a run is under way the last result stays, faded. A fault takes it away.
    const outcome = applies && !steps ? fresh ?? this.#runner.latest.get(job) : undefined;
    this.#tabs.forEach((tab, name) => this.#showTab(tab, name, steps !== null));
    part("result").ariaBusy = String(applies && !steps && !fresh);
    part("result").setAttribute("aria-labelledby", `tab-${job}`);
    this.#showWords(outcome, steps);
    this.#showFigure(outcome?.result);

    // A report is run afresh, so the click that brings the window back may ask for one.
    find("report", HTMLButtonElement).disabled = !outcome?.result;
    Object.assign(part("pin"), { disabled: !fresh?.result && !this.#pin, ariaPressed: String(Boolean(this.#pin)), textContent: this.#pin ? "Unpin" : "Pin to compare" });
  }

  /**
   * @param {HTMLButtonElement} tab
   * @param {string} job
   * @param {boolean} isUnfinished
   * @returns {void}
   */
  #showTab(tab, job, isUnfinished) {
    const isSetUp = this.#runner.applies(job) && !isUnfinished && this.#doc.file !== undefined;
    const fresh = this.#runner.outcomeOf(job);
    const { result, fault } = isSetUp ? fresh ?? this.#runner.latest.get(job) ?? {} : {};
    const pinned = this.#pin?.outcomes.get(job)?.result?.answer;
    const count = result?.warnings.length ?? 0;
    tab.hidden = job === "path" && !this.#runner.applies(job);
    tab.ariaSelected = String(job === this.#runner.job);
    tab.tabIndex = job === this.#runner.job ? 0 : -1;
    tab.ariaBusy = String(isSetUp && !fresh);
    show(
      tab,
      html("span", {}, JOBS[job], count > 0 && html("em", { title: `${count} to read` }, ` ⚠ ${count}`)),
      html("strong", { class: fault || result?.passed === false ? "bad" : null }, answerOf(isSetUp, result, fault)),
      pinned && html("small", {}, `was ${pinned}`),
    );
  }

  /**
   * @param {KeyboardEvent} event
   * @returns {void}
   */
  #moveBetweenTabs(event) {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    const jobs = [...this.#tabs].filter(([, tab]) => !tab.hidden).map(([job]) => job);
    const next = jobs[(jobs.indexOf(this.#runner.job) + step + jobs.length) % jobs.length];
    this.choose(next);
    this.#tabs.get(next)?.focus();
  }

  /**
   * @param {Outcome | undefined} outcome
   * @param {HTMLElement | null} steps
   * @returns {void}
   */
  #showWords(outcome, steps) {
    const { job } = this.#runner;
    const { result, fault } = outcome ?? {};
    const comparison = result && this.#pin?.differences(this.#doc.values);
    const isInvited = !steps && !this.#runner.applies(job);
    const scaling = result && referenceNote(this.#doc);
    const sources = [job, result, fault, comparison, scaling, isInvited, steps?.outerHTML];
    if (isSame(sources, this.#wordsOf)) return;
    this.#wordsOf = sources;
    show(
      part("words"),
      steps,
      isInvited && (job === "life" || job === "assess") && this.#invitation(job),
      fault && this.#faultNote(fault),
      result?.meaning && html("p", { id: "meaning" }, result.meaning),
      scaling && html("p", { class: "caution", id: "scaling" }, scaling),
      comparison && html("p", { class: "quiet", id: "comparison" }, comparison),
      result && result.warnings.length > 0 && html("ul", { class: "warnings", tabindex: 0, "aria-label": "Warnings" }, ...result.warnings.map((text) => html("li", {}, text))),
    );
  }

  /**
   * @param {"life" | "assess"} job
   * @returns {HTMLElement}
   */
  #invitation(job) {
    const add = button("Add example values", () => this.#guide.addExamples(job), { class: "main" });
    return html("div", { class: "invitation" }, html("p", {}, `${INVITATIONS[job]} Start with examples, and then put your own in their place.`), add);
  }

  /**
   * @param {Fault} fault
   * @returns {HTMLElement}
   */
  #faultNote(fault) {
    const isPlaced = Boolean(fault.line ?? fault.key);
    const goTo = isPlaced && button(fault.line ? `Go to it, at line ${fault.line}` : "Go to it", () => this.#guide.goTo(fault));
    return html("div", { class: "invitation" }, html("p", { class: "fault", role: "alert" }, fault.message), goTo);
  }

  /**
   * @param {Result | undefined} result
   * @returns {void}
   */
  #showFigure(result) {
    const { job } = this.#runner;
    const names = result ? [...result.figures.map((figure) => figure.name), NUMBERS] : [];
    const name = names.find((offered) => offered === this.#figures.get(job)) ?? names[0];

    /** @type {Record<string, string>} */
    const labels = { ...FIGURES, main: job === "path" ? "Path" : "Diagram", [NUMBERS]: "Numbers" };
    showChoices(part("figures"), Object.fromEntries(names.map((offered) => [offered, labels[offered] ?? offered])), name, (chosen) => {
      this.#figures.set(this.#runner.job, chosen);
      this.update();
    });

    const parent = part("figure");
    const pinned = this.#pin?.outcomes.get(job)?.result;
    const sources = [result, name, pinned, parent.clientWidth, parent.clientHeight];
    if (isSame(sources, this.#figureOf)) return;
    this.#figureOf = sources;
    const figure = result?.figures.find((own) => own.name === name);
    const earlier = pinned === result ? undefined : pinned?.figures.find((own) => own.name === name)?.plot;
    if (figure?.plot) drawPlot(parent, figure.plot, earlier);
    else if (figure?.svg) show(parent, html("img", { alt: labels[name], src: `data:image/svg+xml,${encodeURIComponent(figure.svg)}` }));
    else show(parent, result && summaryOf(result.blocks));
  }
}

/**
 * @param {boolean} isSetUp
 * @param {Result | undefined} result
 * @param {Fault | undefined} fault
 * @returns {string}
 */
function answerOf(isSetUp, result, fault) {
  if (!isSetUp) return "not set up";
  if (fault) return "No result";
  return result ? result.answer ?? "found" : "…";
}

/**
 * @param {unknown[]} one
 * @param {unknown[]} other
 * @returns {boolean}
 */
function isSame(one, other) {
  return one.length === other.length && one.every((item, i) => item === other[i]);
}
