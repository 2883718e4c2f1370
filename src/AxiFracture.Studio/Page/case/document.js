// The case that is open. Its text is the one truth: the form and the tools ask the server to change that, and then show what it says.

import { call, messageOf, Refusal } from "../common/api.js";
import { History } from "./history.js";
import { valueAt } from "./values.js";

/**
 * Events: "edit" as soon as anything changes; "opened" for another file; "read" when the values are those of the text again;
 * "sketch" when only the sketch changes; "reread" when the case's files may have changed; "state" when there is something new to keep;
 * and "lost" if the server has gone.
 */
export class CaseDocument extends EventTarget {
  history = new History();

  /** @type {CaseFile[]} */
  files = [];

  /** @type {Snapshot} */
  now = { file: -1, text: "", sketch: [] };

  /** @type {Batch[]} Changes that the server has yet to make. */
  pending = [];

  /** @type {Value | undefined} Those of the last text that was TOML. */
  values;

  /** @type {Preview | undefined} */
  preview;

  /** @type {Fault | undefined} What keeps any job from running. */
  fault;

  /** True if the fault is that of a change which could not be made, so that the text is as it was. */
  isRefused = false;

  /** @type {Promise<void> | undefined} */
  #reading;

  #abort = new AbortController();

  /** @type {{ list: string, text: string, values: Value | undefined } | undefined} The case before the choices that are being made in one list. */
  #beforeChoices;

  /** @returns {CaseFile | undefined} */
  get file() {
    return this.files[this.now.file];
  }

  /** @returns {boolean} */
  get isSaved() {
    return this.file?.savedText === this.now.text && this.pending.length === 0;
  }

  /** @returns {boolean} */
  get isBusy() {
    return this.#reading !== undefined;
  }

  /** @returns {{ name: string, text: string }} The case, as a call takes it. */
  get request() {
    return { name: this.file?.name ?? "case.toml", text: this.now.text };
  }

  /**
   * @param {Path} path
   * @returns {Value | undefined}
   */
  at(...path) {
    return valueAt(this.values, path);
  }

  /**
   * @param {CaseFile} file
   * @param {string} text
   * @returns {void}
   */
  open(file, text) {
    if (this.file) this.history.record(this.now);
    this.pending = [];
    this.#become({ file: this.files.push(file) - 1, text, sketch: [] });
  }

  /**
   * @param {KeptState} state
   * @returns {void}
   */
  restore(state) {
    this.files = state.files;
    this.history.past = state.past;
    this.pending = state.pending;
    this.#become(state.now);
  }

  /**
   * @param {string} text
   * @returns {void}
   */
  type(text) {
    this.history.record(this.now, "text");
    this.#become({ ...this.now, text });
  }

  /**
   * @param {Change[]} changes They are made together.
   * @param {string} [group] A later change of the same group takes this one's place.
   * @returns {void}
   */
  change(changes, group) {
    // The first is already on its way.
    if (group !== undefined && this.pending.length > 1 && this.pending.at(-1)?.group === group) this.pending.pop();
    this.pending.push({ changes, group });
    this.#edited();
  }

  /**
   * Arrow keys pass through a list's words. Each is applied to the case as it was before the first, so that those passed leave no trace.
   * @param {string} list
   * @param {(values: Value | undefined) => Change[]} changesTo
   * @returns {Promise<Value | undefined>} The values to which the changes are made.
   */
  async choose(list, changesTo) {
    while (this.#reading && this.#beforeChoices?.list !== list) await this.#reading;
    const before = this.#beforeChoices?.list === list ? this.#beforeChoices : { list, text: this.now.text, values: this.values };
    this.pending.push({ changes: changesTo(before.values), text: before.text });
    this.#edited();
    this.#beforeChoices = before;
    return before.values;
  }

  /**
   * Ends the choices of any other list.
   * @param {string | null} name That of the box which has taken the focus.
   * @returns {void}
   */
  focusOn(name) {
    if (name !== this.#beforeChoices?.list) this.#beforeChoices = undefined;
  }

  /**
   * @param {Corner[]} sketch
   * @returns {void}
   */
  sketch(sketch) {
    this.history.record(this.now);
    this.now = { ...this.now, sketch };
    this.#tell("sketch");
    this.#tell("state");
  }

  /**
   * Makes the sketch part of the case, in one step of undo.
   * @param {Change[]} changes
   * @returns {void}
   */
  finishSketch(changes) {
    this.history.record(this.now, "sketch");
    this.now = { ...this.now, sketch: [] };
    this.change(changes, "sketch");
  }

  /** @returns {Promise<void>} */
  async undo() {
    await this.settled();
    this.#become(this.history.undo(this.now));
  }

  /** @returns {Promise<void>} */
  async redo() {
    await this.settled();
    this.#become(this.history.redo(this.now));
  }

  /**
   * @param {CaseFile} file What is now on disk.
   * @returns {void}
   */
  saved(file) {
    // The paths in a case start from its own folder.
    const hasMoved = file.name !== this.file?.name;
    this.files[this.now.file] = file;
    if (hasMoved) this.#edited();
    this.#tell("state");
  }

  /** @returns {void} Reads the same text again, since a file that it names may have changed on disk. */
  reread() {
    // A refused change has no result to go out of date, and its field would lose what was typed.
    if (!this.file || this.isRefused) return;
    this.#reading ??= this.#readAll();
    this.#tell("reread");
  }

  /** @returns {Promise<void>} Once every change has been made. */
  async settled() {
    while (this.#reading) await this.#reading;
  }

  /**
   * Makes changes that depend on the values, when those are up to date.
   * @param {() => void} act
   * @returns {Promise<void>}
   */
  async whenSettled(act) {
    while (this.#reading) await this.#reading;
    act();
  }

  /**
   * @param {Snapshot} snapshot
   * @returns {void}
   */
  #become(snapshot) {
    const isOtherFile = snapshot.file !== this.now.file;
    this.now = snapshot;
    this.#abort.abort();
    if (isOtherFile) {
      this.values = this.preview = this.fault = undefined;
      this.#tell("opened");
    }
    this.#edited();
  }

  /** @returns {void} */
  #edited() {
    this.#beforeChoices = undefined;
    this.#reading ??= this.#readAll();
    this.#tell("edit");
    this.#tell("state");
  }

  /** @returns {Promise<void>} */
  async #readAll() {
    do {
      this.#abort = new AbortController();
      await this.#readOnce(this.#abort.signal);
    } while (this.#abort.signal.aborted || this.pending.length > 0);
    this.#reading = undefined;
    this.#tell("read");
    this.#tell("state");
  }

  /**
   * @param {AbortSignal} signal
   * @returns {Promise<void>}
   */
  async #readOnce(signal) {
    const batch = this.pending.at(0);
    const text = batch?.text ?? this.now.text;

    /** @type {Answers["edit"]} */
    let answer;
    try {
      answer = await call("edit", { ...this.request, text, changes: batch?.changes }, signal);
    } catch (failure) {
      answer = { text: this.now.text, fault: { message: messageOf(failure) } };
      if (failure instanceof Refusal && failure.isLost) this.#tell("lost");
    }
    if (signal.aborted) return;
    if (batch) this.pending.shift();
    if (batch && answer.text !== this.now.text) {
      // The choices in one list are one step of undo, or none if they end where they began.
      if (text === this.now.text) this.history.record(this.now, batch.group);
      else if (text === answer.text) this.history.past.pop();
      this.now = { ...this.now, text: answer.text };
    }
    this.values = answer.values ?? this.values;
    this.preview = answer.preview;
    this.fault = answer.refused ?? answer.fault;
    this.isRefused = Boolean(answer.refused);
  }

  /**
   * @param {string} event
   * @returns {void}
   */
  #tell(event) {
    this.dispatchEvent(new Event(event));
  }
}
