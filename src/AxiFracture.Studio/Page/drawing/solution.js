// Paints a solved crack: its mesh, its deformed body, or its stress.

import { html } from "../common/dom.js";
import { leastBy, shown } from "../common/numbers.js";
import { measureText, pointText, symbolOf } from "../common/units.js";
import { distance, plus, times } from "./geometry.js";

/** @import { View } from "./section.js" */

// Corners and midside nodes by turns.
const ROUND_ELEMENT = [0, 3, 1, 4, 2, 5];

// The pointer reads no node that is farther than this.
const REACH_PIXELS = 30;

/**
 * @param {Solution} solution
 * @param {string} layer
 * @returns {Point[]} Where the nodes are drawn.
 */
export function nodesOf(solution, layer) {
  const { nodes, displacements, magnification } = solution;
  return layer === "deformed" ? nodes.map((node, i) => plus(node, times(magnification, displacements[i]))) : nodes;
}

/**
 * @param {CanvasRenderingContext2D} canvas
 * @param {Solution} solution
 * @param {string} layer
 * @param {View} view
 * @returns {void}
 */
export function paint(canvas, solution, layer, view) {
  const pixels = nodesOf(solution, layer).map(view.toPixel);

  // The style sheet lends the canvas the theme's colours.
  const { fill, stroke, color } = getComputedStyle(canvas.canvas);
  if (layer === "stress") {
    for (const { colour, loops } of solution.bands) {
      canvas.fillStyle = colour;
      canvas.fill(pathOf(loops.map((loop) => loop.map(view.toPixel))), "evenodd");
    }
  } else {
    Object.assign(canvas, { fillStyle: fill, strokeStyle: stroke, lineWidth: 0.6 });
    for (const element of solution.elements) {
      const outline = pathOf([[...ROUND_ELEMENT, 0].map((k) => pixels[element[k]])]);
      canvas.fill(outline);
      canvas.stroke(outline);
    }
  }
  Object.assign(canvas, { strokeStyle: layer === "stress" ? "#0072b2" : color, lineWidth: 2 });
  canvas.stroke(pathOf(solution.faces.map((face) => face.map((node) => pixels[node]))));
}

/**
 * @param {Solution} solution
 * @param {string} layer
 * @returns {(string | HTMLElement)[]}
 */
export function captionOf(solution, layer) {
  const crack = `a crack of ${measureText(solution.crackMm, "mm", 4)}`;
  if (layer === "mesh") return [`${solution.elements.length} six-node triangles, with ${crack}.`];
  if (layer === "deformed") return [`Displacements × ${shown(solution.magnification)}, with ${crack}.`];
  const unit = symbolOf("MPa");
  const swatches = solution.bands.map(({ from, colour }) => {
    const swatch = html("li", {}, shown(from, 3));
    swatch.style.borderTopColor = colour;
    return swatch;
  });
  return [html("ol", { class: "bands", "aria-label": `Bands of stress, from these values in ${unit}` }, ...swatches), `${solution.stressCaption}. The bands are in ${unit}.`];
}

/**
 * @param {Solution} solution
 * @param {string} layer
 * @param {Point} p
 * @param {View} view
 * @returns {string | undefined} The value at the nearest node, if one is near.
 */
export function readingAt(solution, layer, p, view) {
  const nodes = nodesOf(solution, layer);
  const node = leastBy([...nodes.keys()], (i) => distance(nodes[i], p)) ?? 0;
  if (view.scale * distance(nodes[node], p) > REACH_PIXELS) return undefined;
  const place = pointText(solution.nodes[node], 4);
  const moved = `${pointText(solution.displacements[node], 3)} ${symbolOf("mm")}`;
  return `Node at ${place}: ${layer === "deformed" ? `moves ${moved}` : measureText(solution.stresses[node], "MPa", 3)}`;
}

/**
 * @param {Point[][]} lines
 * @returns {Path2D}
 */
function pathOf(lines) {
  const path = new Path2D();
  for (const line of lines) line.forEach(([x, y], i) => (i === 0 ? path.moveTo(x, y) : path.lineTo(x, y)));
  return path;
}
