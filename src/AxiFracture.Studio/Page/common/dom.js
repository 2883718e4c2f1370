// Makes elements. Text only ever becomes a text node, so nothing that a user writes can be taken for markup.

/** @typedef {Record<string, string | number | boolean | null | undefined>} Attributes */
/** @typedef {Node | string | null | undefined | false} Child */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function html(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 * @returns {SVGElementTagNameMap[Tag]}
 */
export function svg(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @param {string} text
 * @param {() => unknown} action
 * @param {Attributes} attributes
 * @returns {HTMLButtonElement}
 */
export function button(text, action, attributes = {}) {
  const element = html("button", { type: "button", ...attributes }, text);
  element.addEventListener("click", action);
  return element;
}

/**
 * @template {Element} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 * @returns {Kind}
 */
export function find(id, kind) {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new Error(`The page has no ${id}.`);
  return element;
}

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
export function part(id) {
  return find(id, HTMLElement);
}

/**
 * @param {Element} parent
 * @param {Child[]} children
 * @returns {void}
 */
export function show(parent, ...children) {
  parent.replaceChildren(...present(children));
}

/**
 * Buttons of which one is pressed. They are made again only if they change, so that one keeps the focus.
 * @param {HTMLElement} parent
 * @param {Record<string, string>} labels By their names.
 * @param {string | null} chosen
 * @param {(name: string) => void} choose
 * @returns {void}
 */
export function showChoices(parent, labels, chosen, choose) {
  if (parent.dataset.labels !== JSON.stringify(labels)) {
    parent.dataset.labels = JSON.stringify(labels);
    show(parent, ...Object.entries(labels).map(([name, label]) => button(label, () => choose(name), { value: name })));
  }
  for (const choice of parent.querySelectorAll("button")) choice.ariaPressed = String(choice.value === chosen);
}

/**
 * @param {Point[]} points
 * @returns {string}
 */
export function pathThrough(points) {
  return points.map(([x, y], i) => `${i === 0 ? "M" : "L"}${x.toFixed(1)} ${y.toFixed(1)}`).join("");
}

/**
 * @param {Child[]} children
 * @returns {(Node | string)[]}
 */
function present(children) {
  return children.filter((child) => child !== null && child !== undefined && child !== false);
}

/**
 * @template {Element} Made
 * @param {Made} element
 * @param {Attributes} attributes
 * @param {Child[]} children
 * @returns {Made}
 */
function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== null && value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  element.append(...present(children));
  return element;
}
