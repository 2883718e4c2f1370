// Which part of the plane is in view, and how the pointer and the keys move it.

import { extremes, roundStep } from "../common/numbers.js";
import { toBase, toShown } from "../common/units.js";
import { distance, minus, plus, times } from "./geometry.js";

// In pixels: the room for loads and labels round a body, the least spacing of the grid, and the least move that is a drag.
const MARGIN = 48, GRID_SPACING = 9, LEAST_DRAG = 4;

export const ZOOM_STEP = 1.5;

const KEY_STEP_PIXELS = 40;
const ZOOM_PER_WHEEL_PIXEL = 0.002;

// Pixels to a millimetre, from an atom to a bridge.
const LEAST_SCALE = 1e-5, MOST_SCALE = 1e8;

/**
 * @typedef {object} Handler What takes the pointer's gestures, in the plane's coordinates.
 * @property {(p: Point) => void} click
 * @property {(p: Point | undefined) => void} hover
 * @property {(p: Point) => ((to: Point, isDropped: boolean) => void) | undefined} grab Where it gives no drag of its own, the view moves.
 */

export class Viewport {
  /** @type {Point} */
  centre = [0, 0];

  scale = 1;

  /** True until the user moves it, so that it follows the joint as that changes. */
  isAutomatic = true;

  #element;
  #onChange;

  /**
   * @param {HTMLElement} element
   * @param {() => void} onChange
   */
  constructor(element, onChange) {
    this.#element = element;
    this.#onChange = onChange;
  }

  /** @returns {Point} */
  get size() {
    return [this.#element.clientWidth, this.#element.clientHeight];
  }

  /** @returns {number} In mm. A click lands on a multiple of it. */
  get gridStep() {
    return this.roundLength(GRID_SPACING);
  }

  /**
   * @param {number} pixels
   * @returns {number} In mm, a length of at least so many pixels that is round in the unit that is shown.
   */
  roundLength(pixels) {
    return toBase(roundStep(toShown(pixels / this.scale, "mm")), "mm");
  }

  /** @type {(p: Point) => Point} */
  toPixel = (p) => [this.#middle[0] + this.scale * (p[0] - this.centre[0]), this.#middle[1] - this.scale * (p[1] - this.centre[1])];

  /** @type {(pixel: Point) => Point} */
  toPlane = (pixel) => plus(this.centre, times(1 / this.scale, [pixel[0] - this.#middle[0], this.#middle[1] - pixel[1]]));

  /** @type {Point} Kept, since reading an element's size is slow. */
  #middle = [0, 0];

  /** @returns {void} To be called before each drawing. */
  measure() {
    this.#middle = times(0.5, this.size);
  }

  /**
   * @param {Point[]} points
   * @returns {void}
   */
  fit(points) {
    const [[left, right], [bottom, top]] = [0, 1].map((axis) => extremes(points.map((p) => p[axis])));
    const [width, height] = this.size.map((pixels) => Math.max(pixels - 2 * MARGIN, pixels / 2));
    const scale = Math.min(width / (right - left), height / (top - bottom));
    if (!(scale >= LEAST_SCALE && scale <= MOST_SCALE)) return;
    this.centre = [(left + right) / 2, (bottom + top) / 2];
    this.scale = scale;
  }

  /**
   * @param {number} factor
   * @param {Point} about It stays where it is.
   * @returns {void}
   */
  zoom(factor, about = this.centre) {
    const scale = Math.max(LEAST_SCALE, Math.min(factor * this.scale, MOST_SCALE));
    const centre = plus(about, times(this.scale / scale, minus(this.centre, about)));
    this.scale = scale;
    this.#moveTo(centre);
  }

  /** @returns {void} */
  showAll() {
    this.isAutomatic = true;
    this.#onChange();
  }

  /**
   * @param {Handler} handler
   * @returns {void}
   */
  listen(handler) {
    const element = this.#element;
    element.addEventListener("wheel", (event) => {
      event.preventDefault();
      this.zoom(Math.exp(-ZOOM_PER_WHEEL_PIXEL * event.deltaY), this.#pointOf(event));
    }, { passive: false });
    element.addEventListener("keydown", (event) => this.#press(event));
    element.addEventListener("pointermove", (event) => handler.hover(this.#pointOf(event)));
    element.addEventListener("pointerleave", () => handler.hover(undefined));
    element.addEventListener("pointerdown", (event) => event.button === 0 && this.#follow(event, handler));
    new ResizeObserver(this.#onChange).observe(element);
  }

  /**
   * @param {PointerEvent} first
   * @param {Handler} handler
   * @returns {void}
   */
  #follow(first, handler) {
    const start = this.#pointOf(first);
    const drag = handler.grab(start) ?? ((to) => this.#moveTo(plus(this.centre, minus(start, to))));
    const gesture = new AbortController();
    const { signal } = gesture;
    let isDrag = false;
    this.#element.setPointerCapture(first.pointerId);
    this.#element.addEventListener("pointermove", (event) => {
      isDrag ||= distance([event.clientX, event.clientY], [first.clientX, first.clientY]) >= LEAST_DRAG;
      if (isDrag) drag(this.#pointOf(event), false);
    }, { signal });
    this.#element.addEventListener("pointerup", (event) => (isDrag ? drag(this.#pointOf(event), true) : handler.click(start)), { signal });
    this.#element.addEventListener("lostpointercapture", () => gesture.abort(), { signal });
  }

  /**
   * @param {KeyboardEvent} event
   * @returns {void}
   */
  #press(event) {
    /** @type {(direction: Point) => () => void} */
    const moving = (direction) => () => this.#moveTo(plus(this.centre, times(KEY_STEP_PIXELS / this.scale, direction)));
    const action = {
      ArrowLeft: moving([-1, 0]),
      ArrowRight: moving([1, 0]),
      ArrowUp: moving([0, 1]),
      ArrowDown: moving([0, -1]),
      "+": () => this.zoom(ZOOM_STEP),
      "=": () => this.zoom(ZOOM_STEP),
      "-": () => this.zoom(1 / ZOOM_STEP),
      0: () => this.showAll(),
    }[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }

  /**
   * @param {MouseEvent} event
   * @returns {Point}
   */
  #pointOf(event) {
    const { left, top } = this.#element.getBoundingClientRect();
    return this.toPlane([event.clientX - left, event.clientY - top]);
  }

  /**
   * @param {Point} centre
   * @returns {void}
   */
  #moveTo(centre) {
    this.centre = centre;
    this.isAutomatic = false;
    this.#onChange();
  }
}
