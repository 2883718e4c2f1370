// Runs the jobs that a case has tables for, the one in view first. An edit cancels them.

import { call, messageOf } from "../common/api.js";

/** @import { CaseDocument } from "../case/document.js" */

/** @type {Record<string, string>} The table without which each job has nothing to do. */
const TABLES = { calibrate: "joint", life: "life", assess: "assessment", path: "path", mesh: "joint" };

// A fault that has not been fixed is found again sooner than this, and so does not blink.
const OLD_FAULT_MILLISECONDS = 120;

/** Its event is "change". */
export class Runner extends EventTarget {
  /** @type {Map<string, Outcome>} Those of the case as it stands. */
  fresh = new Map();

  /** @type {Map<string, Outcome>} The latest of each job, which may be out of date. */
  latest = new Map();

  /** The job whose result is in view. */
  job = "calibrate";

  /** The mesh is solved only while it is shown. */
  wantsMesh = false;

  #doc;
  #abort = new AbortController();
  #timer = 0;

  /** @type {string | undefined} */
  #running;

  /** @param {CaseDocument} doc */
  constructor(doc) {
    super();
    this.#doc = doc;
    doc.addEventListener("opened", () => this.latest.clear());
    doc.addEventListener("edit", () => {
      this.#abort.abort();
      this.fresh = new Map();
      this.#changed();
    });
    doc.addEventListener("reread", () => {
      this.fresh = new Map();
      this.#changed();
    });
    doc.addEventListener("read", () => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#forgetOldFaults(), OLD_FAULT_MILLISECONDS);
      this.run();
    });
  }

  /**
   * @param {string} job
   * @returns {boolean}
   */
  applies(job) {
    return job === "calibrate" || this.#doc.at(TABLES[job]) !== undefined;
  }

  /**
   * @param {string} job
   * @returns {Outcome | undefined} None while it is being found.
   */
  outcomeOf(job) {
    return this.#doc.fault && !this.#doc.isBusy ? { fault: this.#doc.fault } : this.fresh.get(job);
  }

  /** @returns {Fault[]} Each only once. */
  get faults() {
    if (this.#doc.fault) return [this.#doc.fault];
    const jobs = this.#inOrder().filter((job) => job !== "mesh");
    const faults = jobs.flatMap((job) => this.latest.get(job)?.fault ?? []);
    return faults.filter((fault, i) => faults.findIndex((other) => other.message === fault.message) === i);
  }

  /** @returns {Promise<void>} Runs whatever is still to be found. */
  async run() {
    this.#changed();
    const next = this.#inOrder().find((job) => !this.fresh.has(job));
    const isUnderWay = next === this.#running && !this.#abort.signal.aborted;
    if (next === undefined || isUnderWay || this.#doc.isBusy || this.#doc.fault || !this.#doc.file) return;
    this.#abort.abort();
    const { signal } = (this.#abort = new AbortController());
    this.#running = next;

    // A run that began before the files were read again is shown as out of date, and repeated.
    const { fresh } = this;
    const outcome = await call("run", { ...this.#doc.request, job: next }, signal).catch((failure) => ({ fault: { message: messageOf(failure) } }));
    if (signal.aborted) return;
    this.#running = undefined;
    fresh.set(next, outcome);
    this.latest.set(next, outcome);
    await this.run();
  }

  /** @returns {string[]} */
  #inOrder() {
    const jobs = new Set([...(this.wantsMesh ? ["mesh"] : []), this.job, "calibrate", "life", "assess", "path"]);
    return [...jobs].filter((job) => this.applies(job));
  }

  /** @returns {void} */
  #forgetOldFaults() {
    for (const [job, { fault }] of this.latest) {
      if (fault && !this.fresh.has(job)) this.latest.delete(job);
    }
    this.#changed();
  }

  /** @returns {void} */
  #changed() {
    this.dispatchEvent(new Event("change"));
  }
}
