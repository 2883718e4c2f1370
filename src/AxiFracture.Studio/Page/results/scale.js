// One axis of a plot: from values to pixels, with its ticks.

import { extremes, multiples, roundStep, shown } from "../common/numbers.js";

// Of the data's span, on each side.
const PADDING = 0.05;

export class Scale {
  #isLog;
  #least;
  #most;
  #from;
  #to;

  /**
   * @param {Axis} axis
   * @param {number[]} values
   * @param {number} from The pixel of the least value.
   * @param {number} to That of the greatest.
   */
  constructor(axis, values, from, to) {
    this.#isLog = axis.isLog;
    this.#from = from;
    this.#to = to;
    const [least, most] = values.length > 0 ? extremes(values.map((value) => this.#along(value))) : [0, 1];

    // Values that differ only by round-off get room to be seen as one.
    const isFlat = most - least <= 1e-9 * Math.abs(most);
    const margin = isFlat ? PADDING * (Math.abs(most) || 1) : PADDING * (most - least);
    this.#least = axis.least === null ? least - margin : this.#along(axis.least);
    this.#most = axis.most === null ? most + margin : this.#along(axis.most);
  }

  /**
   * @param {number} value
   * @returns {number}
   */
  pixel(value) {
    return this.#from + ((this.#to - this.#from) * (this.#along(value) - this.#least)) / (this.#most - this.#least);
  }

  /**
   * @param {number} spacing The least between two, in pixels.
   * @returns {{ pixel: number, label: string }[]}
   */
  ticks(spacing) {
    const count = Math.max(4, Math.abs(this.#to - this.#from) / spacing);
    return this.#tickValues(count).map((value) => ({ pixel: this.pixel(value), label: shown(value, 8) }));
  }

  /**
   * @param {number} count The most that there is room for.
   * @returns {number[]}
   */
  #tickValues(count) {
    const span = this.#most - this.#least;
    if (!this.#isLog) return multiples(this.#least, this.#most, roundStep(span / count));
    const [least, most] = [10 ** this.#least, 10 ** this.#most];
    if (span < 1) return multiples(least, most, roundStep(((most - least) / count) * 10 ** (span / 2)));
    const decades = multiples(this.#least - 1, this.#most, Math.ceil(span / count));
    const leads = 3 * span <= count || span < 2 ? [1, 2, 5] : [1];
    return decades.flatMap((decade) => leads.map((lead) => lead * 10 ** decade)).filter((value) => value >= least && value <= most);
  }

  /**
   * @param {number} value
   * @returns {number}
   */
  #along(value) {
    return this.#isLog ? Math.log10(value) : value;
  }
}
