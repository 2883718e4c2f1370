// Between a case's values and what a user types into a field.

const TOML_NUMBER = /^[+-]?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
const LOOSE_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$/;

/**
 * @param {string} key Such as joint.loads[2].normal.
 * @returns {Path}
 */
export function pathOf(key) {
  return key.toLowerCase().split(/[.[\]]+/).filter(Boolean);
}

/**
 * @param {Value | undefined} value
 * @param {Path} path
 * @returns {Value | undefined}
 */
export function valueAt(value, path) {
  return path.reduce((outer, step) => {
    if (outer?.items) return outer.items[Number(step) - 1];
    return outer?.entries && Object.hasOwn(outer.entries, step) ? outer.entries[step] : undefined;
  }, value);
}

/**
 * @param {Value | undefined} value
 * @returns {Point | undefined} In mm, whatever its unit.
 */
export function pointOf(value) {
  const [x, y] = (value?.items ?? []).map((item) => item.number);
  return typeof x === "number" && typeof y === "number" ? [x, y] : undefined;
}

/**
 * @param {unknown} plain A number, text, or a list or an object of those. What is undefined is left out.
 * @returns {string}
 */
export function toml(plain) {
  if (Array.isArray(plain)) return `[${plain.map(toml).join(", ")}]`;
  if (plain === null || typeof plain !== "object") return JSON.stringify(plain).replaceAll("\x7f", "\\u007F");
  const given = Object.entries(plain).filter(([, value]) => value !== undefined);
  return `{ ${given.map(([name, value]) => `${name} = ${toml(value)}`).join(", ")} }`;
}

/**
 * @param {Value | undefined} value
 * @returns {string} As a field shows it: with no quotes or brackets round the whole.
 */
export function fieldText(value) {
  if (!value) return "";
  if (value.items) return value.items.map((item) => (item.text && !/[,"[\]{}]/.test(item.text) ? item.text : written(item))).join(", ");
  return value.text ?? written(value);
}

/**
 * @param {string} typed
 * @param {string} type That of the field's key.
 * @returns {string} As TOML.
 */
export function tomlOfField(typed, type) {
  if (["text", "choice", "file", "units"].includes(type)) return toml(typed);
  const text = typed.trim();
  if (type !== "list" && type !== "row") return scalar(text);

  // A row may be typed with its brackets too.
  const items = itemsOf(type === "row" ? text.replace(/^\[(.*)\]$/, "$1") : text).map(scalar);
  return type === "row" && items.length === 1 ? items[0] : `[${items.join(", ")}]`;
}

/**
 * @param {string} text
 * @param {number} steps
 * @returns {string} With the last digit of its leading number raised so many times.
 */
export function stepped(text, steps) {
  const next = withLastDigitRaised(text, steps);
  const [, mantissa, decimals = "", exponent, unit] = /^\s*([+-]?\d+(?:\.(\d+))?)e([+-]?\d+)(.*)$/i.exec(text) ?? [];
  const reachesZero = Number(mantissa) !== 0 && Math.sign(parseFloat(next)) !== Math.sign(Number(mantissa));
  if (exponent === undefined || !reachesZero) return next;

  // Below 1e-11 comes 9e-12.
  const tenfold = (10 * Number(mantissa)).toFixed(decimals.length);
  return withLastDigitRaised(`${tenfold}e${Number(exponent) - 1}${unit}`, Math.sign(steps));
}

/**
 * @param {string} text
 * @param {number} steps
 * @returns {string}
 */
function withLastDigitRaised(text, steps) {
  return text.replace(/^\s*([+-]?\d+(?:\.(\d+))?)/, (_, number, decimals = "") =>
    (Number(number) + steps / 10 ** decimals.length).toFixed(decimals.length));
}

/**
 * @param {Value | undefined} value
 * @param {string} key
 * @returns {[string, string][]} Each plain value within it, by its key.
 */
export function leaves(value, key = "") {
  if (value?.entries) return Object.entries(value.entries).flatMap(([name, inner]) => leaves(inner, key ? `${key}.${name}` : name));
  if (value?.items?.some((item) => item.entries)) return value.items.flatMap((item, i) => leaves(item, `${key}[${i + 1}]`));
  return value ? [[key, written(value)]] : [];
}

/**
 * @param {Value} value
 * @returns {string} As TOML on one line.
 */
function written(value) {
  if (value.items) return `[${value.items.map(written).join(", ")}]`;
  if (!value.entries) return value.toml ?? "";
  const entries = Object.entries(value.entries).map(([name, inner]) => `${/^[\w-]+$/.test(name) ? name : toml(name)} = ${written(inner)}`);
  return `{ ${entries.join(", ")} }`;
}

/**
 * @param {string} text
 * @returns {string} A word, or a number with its unit, gets its quotes.
 */
function scalar(text) {
  if (TOML_NUMBER.test(text) || /^[[{"']/.test(text)) return text;
  return LOOSE_NUMBER.test(text) ? String(Number(text)) : toml(text);
}

/**
 * @param {string} text
 * @returns {string[]} Its parts between the commas that lie outside brackets and quotes.
 */
function itemsOf(text) {
  const items = [""];
  let depth = 0;
  for (const token of text.match(/"(?:[^"\\]|\\.)*"|'[^']*'|./gs) ?? []) {
    if (token === "[" || token === "{") depth++;
    if (token === "]" || token === "}") depth--;
    if (token === "," && depth === 0) items.push("");
    else items[items.length - 1] += token;
  }
  if (items.at(-1)?.trim() === "") items.pop();
  return items.map((item) => item.trim());
}
