// Undo and redo.

// Keystrokes in one field that follow each other so closely are undone together.
const PAUSE_MILLISECONDS = 1000;

const MOST_STEPS = 200;

export class History {
  /** @type {Snapshot[]} */
  past = [];

  /** @type {Snapshot[]} */
  future = [];

  /** @type {{ group?: string, time: number }} */
  #last = { time: 0 };

  /**
   * @param {Snapshot} before What an edit has replaced.
   * @param {string} [group] The field in which it was typed.
   * @returns {void}
   */
  record(before, group) {
    const time = Date.now();
    const goesOn = group !== undefined && group === this.#last.group && time - this.#last.time < PAUSE_MILLISECONDS;
    if (!goesOn) this.past = [...this.past.slice(1 - MOST_STEPS), before];
    this.future = [];
    this.#last = { group, time };
  }

  /**
   * @param {Snapshot} now
   * @returns {Snapshot}
   */
  undo(now) {
    return this.#step(now, this.past, this.future);
  }

  /**
   * @param {Snapshot} now
   * @returns {Snapshot}
   */
  redo(now) {
    return this.#step(now, this.future, this.past);
  }

  /**
   * @param {Snapshot} now
   * @param {Snapshot[]} from
   * @param {Snapshot[]} to
   * @returns {Snapshot}
   */
  #step(now, from, to) {
    const next = from.pop();
    if (next) to.push(now);
    this.#last = { time: 0 };
    return next ?? now;
  }
}
