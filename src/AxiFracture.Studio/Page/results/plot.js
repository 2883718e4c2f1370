// Draws a report's plot at the size that the page has room for.

import { html, pathThrough, svg } from "../common/dom.js";
import { extremes } from "../common/numbers.js";
import { addReadout } from "./readout.js";
import { Scale } from "./scale.js";

/**
 * @typedef {object} Trace A series as it is drawn.
 * @property {Series} series
 * @property {boolean} isPinned
 * @property {Point[]} values Those that the axes can show.
 * @property {Point[]} pixels
 */

// In pixels.
const MARGIN = { top: 8, right: 14, bottom: 38 };
const LETTER_WIDTH = 6.8, TITLE_WIDTH = 26, PANEL_GAP = 12, TICK_SPACING = { across: 64, up: 30 };

// Of the height, for the panel of errors.
const LOWER_SHARE = 0.24;

/**
 * @param {HTMLElement} parent
 * @param {Plot} plot
 * @param {Plot | null | undefined} pinned The same plot of an earlier result.
 * @returns {void}
 */
export function drawPlot(parent, plot, pinned) {
  const earlier = (pinned?.series ?? []).filter((series) => series.panel === 0 && series.kind !== "band" && series.title && !isAid(series));
  const traces = [...earlier.map((series) => traceOf(series, plot, true)), ...plot.series.map((series) => traceOf(series, plot, false))];
  const frame = html("div", { class: "plot", tabindex: 0, role: "img", "aria-label": `${plot.up[0].title} against ${plot.across.title}. Arrow keys read its values.` });
  const named = traces.filter((trace, i) => (trace.isPinned ? i === 0 : trace.series.title));
  parent.replaceChildren(frame, html("ul", { class: "legend" }, ...named.map(legendEntry)));

  const { clientWidth: width, clientHeight: height } = frame;
  const panels = panelsOf(plot, traces, height);
  const labels = panels.flatMap((panel) => panel.scale.ticks(TICK_SPACING.up)).map((tick) => tick.label.length);
  const left = TITLE_WIDTH + LETTER_WIDTH * Math.max(3, extremes(labels)[1]);
  const right = width - MARGIN.right;
  const across = new Scale(widened(plot.across, earlier.length > 0), traces.flatMap((trace) => trace.values.map(([x]) => x)), left, right);
  const picture = svg("svg", { width, height });
  panels.forEach(({ scale, top, bottom }, index) => {
    const own = traces.filter((trace) => trace.series.panel === index);
    for (const trace of own) trace.pixels = trace.values.map(([x, y]) => [across.pixel(x), scale.pixel(y)]);
    const box = { x: left, y: top, width: Math.max(0, right - left), height: Math.max(0, bottom - top) };
    const ticks = scale.ticks(TICK_SPACING.up);
    const lines = [
      ...ticks.map((tick) => `M${left} ${tick.pixel}H${right}`),
      ...across.ticks(TICK_SPACING.across).map((tick) => `M${tick.pixel} ${top}V${bottom}`),
    ];
    picture.append(
      svg("path", { class: "grid", d: lines.join("") }),
      svg("svg", { ...box, viewBox: Object.values(box).join(" ") }, ...own.map(markOf)),
      svg("rect", { class: "frame", ...box }),
      ...ticks.map((tick) => svg("text", { class: "tick up", x: left - 5, y: tick.pixel }, tick.label)),
      svg("text", { class: "title", transform: `translate(12 ${(top + bottom) / 2}) rotate(-90)` }, plot.up[index].title),
    );
  });
  picture.append(
    ...across.ticks(TICK_SPACING.across).map((tick) => svg("text", { class: "tick", x: tick.pixel, y: height - MARGIN.bottom + 15 }, tick.label)),
    svg("text", { class: "title", x: (left + right) / 2, y: height - 5 }, plot.across.title),
  );
  frame.append(picture);
  addReadout(frame, picture, plot, traces.filter((trace) => trace.series.kind !== "band" && trace.values.length > 0));
}

/**
 * @param {Series} series
 * @returns {boolean} True for a fit or a check, which would only crowd a comparison.
 */
function isAid(series) {
  return /^(Fit|Virtual)/.test(series.title ?? "");
}

/**
 * @param {Series} series
 * @param {Plot} plot
 * @param {boolean} isPinned
 * @returns {Trace}
 */
function traceOf(series, plot, isPinned) {
  /** @type {(value: number, axis: Axis) => boolean} */
  const fits = (value, axis) => !axis.isLog || value > 0;

  /** @type {Point[]} */
  const values = series.points.flatMap(([x, y]) => (x !== null && y !== null && fits(x, plot.across) && fits(y, plot.up[series.panel]) ? [[x, y]] : []));
  return { series, isPinned, values, pixels: [] };
}

/**
 * @param {Axis} axis
 * @param {boolean} isCompared A pinned result may run beyond the end that the report chose.
 * @returns {Axis}
 */
function widened(axis, isCompared) {
  return isCompared ? { ...axis, most: null } : axis;
}

/**
 * @param {Plot} plot
 * @param {Trace[]} traces
 * @param {number} height
 * @returns {{ scale: Scale, top: number, bottom: number }[]}
 */
function panelsOf(plot, traces, height) {
  const floor = height - MARGIN.bottom;
  const parting = floor - LOWER_SHARE * floor;
  const spans = plot.up.length === 1 ? [[MARGIN.top, floor]] : [[MARGIN.top, parting - PANEL_GAP], [parting, floor]];
  const isCompared = traces.some((trace) => trace.isPinned);
  return spans.map(([top, bottom], index) => {
    const values = traces.filter((trace) => trace.series.panel === index).flatMap((trace) => trace.values.map(([, y]) => y));
    return { scale: new Scale(widened(plot.up[index], isCompared), values, bottom, top), top, bottom };
  });
}

/**
 * @param {Trace} trace
 * @returns {SVGElement}
 */
function markOf({ series, isPinned, pixels }) {
  const style = `series ${series.kind} ${isPinned ? "pinned" : `colour-${series.colour}`}`;
  if (series.kind !== "dots" && series.kind !== "rings") return svg("path", { class: style, d: pathThrough(pixels) });
  const radius = series.kind === "dots" ? 2 : 5;
  return svg("g", { class: style }, ...pixels.map(([cx, cy]) => svg("circle", { cx, cy, r: radius })));
}

/**
 * @param {Trace} trace
 * @returns {HTMLElement}
 */
function legendEntry(trace) {
  /** @type {Record<string, Point[]>} */
  const samples = { band: [[0, 1], [22, 1], [22, 11], [0, 11]], dots: [[11, 6]], rings: [[11, 6]] };
  const sample = markOf({ ...trace, pixels: samples[trace.series.kind] ?? [[0, 6], [22, 6]] });
  return html("li", {}, svg("svg", { width: 22, height: 12 }, sample), trace.isPinned ? "Pinned" : trace.series.title);
}
