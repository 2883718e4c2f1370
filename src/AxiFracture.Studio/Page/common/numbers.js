// Numbers for a reader, and round ones for axes and grids.

/**
 * @param {number} value
 * @param {number} digits The most that are shown.
 * @returns {string}
 */
export function shown(value, digits = 5) {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e7)) return Number(value.toPrecision(digits)).toExponential().replace("e+", "e");
  return String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

/**
 * The least of 1, 2 and 5 times a power of ten that is no less than a step.
 * @param {number} least
 * @returns {number}
 */
export function roundStep(least) {
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * ([1, 2, 5].find((multiple) => decade * multiple >= least) ?? 10);
}

/**
 * @param {number} value
 * @param {number} step
 * @returns {number} The nearest multiple, with no trace of binary round-off.
 */
export function snapped(value, step) {
  return Number((Math.round(value / step) * step).toPrecision(14));
}

/**
 * @param {number} least
 * @param {number} most
 * @param {number} step
 * @returns {number[]} The multiples of a step between two values.
 */
export function multiples(least, most, step) {
  const first = Math.ceil(least / step);
  return Array.from({ length: Math.floor(most / step) - first + 1 }, (_, k) => snapped((first + k) * step, step));
}

/**
 * @param {number[]} values There may be more than a call takes arguments.
 * @returns {[number, number]} The least and the greatest.
 */
export function extremes(values) {
  return [values.reduce((a, b) => Math.min(a, b), Infinity), values.reduce((a, b) => Math.max(a, b), -Infinity)];
}

/**
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item) => number} measure
 * @returns {Item | undefined}
 */
export function leastBy(items, measure) {
  const measures = items.map(measure);
  return items[measures.indexOf(extremes(measures)[0])];
}
