// A result that is kept, to compare the next ones with.

import { leaves } from "../case/values.js";

const MOST_DIFFERENCES = 4;

export class Pin {
  #values;

  /**
   * @param {Map<string, Outcome>} outcomes Jobs that are still running add theirs.
   * @param {Value | undefined} values
   */
  constructor(outcomes, values) {
    this.outcomes = outcomes;
    this.#values = new Map(leaves(values));
  }

  /**
   * @param {Value | undefined} values
   * @returns {string} How they differ from the pinned ones.
   */
  differences(values) {
    const now = new Map(leaves(values));
    const keys = [...new Set([...this.#values.keys(), ...now.keys()])].filter((key) => this.#values.get(key) !== now.get(key));
    if (keys.length === 0) return "This is the pinned case. Change a value to compare.";
    const told = keys.slice(0, MOST_DIFFERENCES).map((key) => (this.#values.has(key) ? `${key} = ${this.#values.get(key)}` : `no ${key}`));
    const rest = keys.length > MOST_DIFFERENCES ? `, and ${keys.length - MOST_DIFFERENCES} more differences` : "";
    return `The pinned case has ${told.join(", ")}${rest}.`;
  }
}
