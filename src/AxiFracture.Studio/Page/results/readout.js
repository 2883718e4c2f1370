// Shows the values of the computed point that is nearest the pointer, or that the arrow keys have reached.

import { html, show, svg } from "../common/dom.js";
import { leastBy, shown } from "../common/numbers.js";

/** @import { Trace } from "./plot.js" */

const GAP_PIXELS = 14;

// With the shift key.
const LONG_STEP = 10;

/**
 * @param {HTMLElement} frame
 * @param {SVGElement} picture
 * @param {Plot} plot
 * @param {Trace[]} traces None is empty.
 * @returns {void}
 */
export function addReadout(frame, picture, plot, traces) {
  if (traces.length === 0) return;
  const ring = svg("circle", { class: "reading", r: 4 });
  const note = html("output", { class: "readout" });
  const points = traces.flatMap((trace, series) => trace.pixels.map((pixel, index) => ({ series, index, pixel })));
  let place = { series: Math.max(0, traces.findIndex((trace) => !trace.isPinned)), index: 0 };

  /** @returns {void} */
  function read() {
    const { series, isPinned, values, pixels } = traces[place.series];
    const [x, y] = values[place.index];
    const [left, top] = pixels[place.index];
    ring.setAttribute("transform", `translate(${left} ${top})`);
    const title = series.title ?? traces.find((other) => other.series.colour === series.colour && other.series.title && !other.isPinned)?.series.title;
    show(
      note,
      title && html("b", {}, `${title}${isPinned ? ", pinned" : ""}`),
      html("span", {}, `${plot.across.title.split(", with")[0]}: ${shown(x)}`),
      html("span", {}, `${plot.up[series.panel].title}: ${shown(y)}`),
    );
    picture.append(ring);
    frame.append(note);
    note.style.left = `${Math.max(0, Math.min(left + GAP_PIXELS, frame.clientWidth - note.offsetWidth))}px`;
    note.style.top = `${top > note.offsetHeight + GAP_PIXELS ? top - note.offsetHeight - GAP_PIXELS : top + GAP_PIXELS}px`;
  }

  /** @returns {void} */
  function hide() {
    ring.remove();
    note.remove();
  }

  frame.addEventListener("pointermove", (event) => {
    const { left, top } = frame.getBoundingClientRect();
    place = leastBy(points, ({ pixel }) => Math.hypot(left + pixel[0] - event.clientX, top + pixel[1] - event.clientY)) ?? place;
    read();
  });
  frame.addEventListener("keydown", (event) => {
    const along = ({ ArrowLeft: -1, ArrowRight: 1 }[event.key] ?? 0) * (event.shiftKey ? LONG_STEP : 1);
    const between = { ArrowUp: -1, ArrowDown: 1 }[event.key] ?? 0;
    if (along === 0 && between === 0) return;
    event.preventDefault();
    const series = (place.series + between + traces.length) % traces.length;
    place = { series, index: Math.max(0, Math.min(place.index + along, traces[series].values.length - 1)) };
    read();
  });
  frame.addEventListener("focus", read);
  frame.addEventListener("pointerleave", hide);
  frame.addEventListener("blur", hide);
}
