// The pane in which the joint is seen and drawn.

import { find, html, part, show, showChoices } from "../common/dom.js";
import { snapped } from "../common/numbers.js";
import { pointText, symbolOf } from "../common/units.js";
import { Toolbox } from "../tools/toolbox.js";
import { conditionsOf } from "./conditions.js";
import { distance, minus, plus } from "./geometry.js";
import { bodyOf, crackOf, extentOf, gridOf, regionsOf, schematicOf } from "./section.js";
import { captionOf, nodesOf, paint, readingAt } from "./solution.js";
import { Viewport, ZOOM_STEP } from "./viewport.js";

/** @import { CaseDocument } from "../case/document.js" */
/** @import { Runner } from "../results/runner.js" */

const LAYERS = { section: "Section", mesh: "Mesh", deformed: "Deformed", stress: "Stress" };

/** @type {Point[]} What is in view before anything is drawn. */
const BLANK_SHEET = [[0, 0], [100, 100]];

export class DrawingPane {
  #doc;
  #runner;
  #view = new Viewport(part("view"), () => this.update());
  #layer = "section";

  /** @type {Preview | undefined} The last that had a picture. It stays, faded, while the case has none. */
  #drawn;

  /** @type {Point | undefined} */
  #pointer;

  #isDue = false;

  /**
   * @param {CaseDocument} doc
   * @param {Runner} runner
   */
  constructor(doc, runner) {
    this.#doc = doc;
    this.#runner = runner;
    this.tools = new Toolbox(doc, this.#view, () => this.#drawn?.geometry ?? undefined, () => {
      if (this.tools.tool) this.#choose("section");
      this.update();
    });
    this.#view.listen({
      click: (p) => this.tools.click(p),
      grab: (p) => this.tools.tool?.grab?.(p),
      hover: (p) => {
        this.#pointer = p;
        if (this.tools.tool) this.update();
        else this.#showPointer();
      },
    });
    doc.addEventListener("opened", () => {
      this.#drawn = undefined;
      this.#view.showAll();
    });
    part("zoom-all").addEventListener("click", () => this.#view.showAll());
    part("zoom-in").addEventListener("click", () => this.#view.zoom(ZOOM_STEP));
    part("zoom-out").addEventListener("click", () => this.#view.zoom(1 / ZOOM_STEP));
    part("zoom-crack").addEventListener("click", () => this.#showCrack());
  }

  /** @returns {void} Draws it again, once for each frame at most. */
  update() {
    const { preview } = this.#doc;
    if (preview && (preview.geometry || preview.schematic || preview.id !== this.#drawn?.id || this.tools.isBlank)) this.#drawn = preview;
    if (this.#isDue) return;
    this.#isDue = true;
    requestAnimationFrame(() => {
      this.#isDue = false;
      this.#draw();
    });
  }

  /** @returns {Solution | undefined} */
  get #solution() {
    if (this.#layer === "section") return undefined;
    return (this.#runner.outcomeOf("mesh") ?? this.#runner.latest.get("mesh"))?.result?.solution ?? undefined;
  }

  /** @returns {ShownCrack | undefined} That of the result in view. It is not drawn on another section than its own. */
  get #crack() {
    const job = this.#runner.applies(this.#runner.job) ? this.#runner.job : "calibrate";
    return this.#runner.outcomeOf(job)?.result?.crack ?? undefined;
  }

  /**
   * @param {string} layer
   * @returns {void}
   */
  #choose(layer) {
    if (layer === this.#layer) return;
    this.#layer = layer;
    this.#runner.wantsMesh = layer !== "section";
    if (layer !== "section") this.tools.choose(null);
    this.#runner.run();
  }

  /** @returns {void} */
  #showCrack() {
    const solution = this.#solution;
    const face = solution?.faces[0].map((node) => nodesOf(solution, this.#layer)[node]);
    const ends = face ? [face[0], face[face.length - 1]] : this.#crack?.ends ?? this.#drawn?.geometry?.crackLine;
    if (!ends) return;
    const reach = distance(ends[0], ends[1]) / 2;
    this.#view.fit(ends.flatMap((end) => [plus(end, [reach, reach]), minus(end, [reach, reach])]));
    this.#view.zoom(1);
  }

  /** @returns {void} */
  #draw() {
    const { geometry: section, schematic } = this.#drawn ?? {};
    if (!section && this.#drawn) this.#choose("section");
    showChoices(part("layers"), section ? LAYERS : {}, this.#layer, (layer) => this.#choose(layer));
    part("zoom-crack").hidden = !section;
    this.#showCaption();

    const view = this.#view;
    const solution = this.#solution;
    view.measure();
    if (view.isAutomatic) view.fit(this.#extent());
    this.#paint(solution);
    const hasGrid = Boolean(section) || this.tools.isDrawable;
    show(
      find("marks", SVGSVGElement),
      hasGrid && !solution && gridOf(view, this.tools.tool !== undefined, section?.isRevolved ?? false),
      ...(section ? this.#marksOf(section) : schematic ? schematicOf(schematic, view) : []),
      ...(this.tools.tool?.marks(this.#pointer) ?? []),
    );
    const isOld = this.#drawn !== this.#doc.preview || (this.#layer !== "section" && !this.#runner.outcomeOf("mesh"));
    part("view").ariaBusy = String(isOld);
    part("view").dataset.layer = solution ? this.#layer : "section";
    this.#showPointer();
  }

  /** @returns {Point[]} */
  #extent() {
    const joint = extentOf(this.#drawn);
    const sketch = this.#doc.now.sketch.map((corner) => corner.at);
    return joint.length > 0 ? [...joint, ...sketch] : [...BLANK_SHEET, ...sketch];
  }

  /**
   * @param {Section} section
   * @returns {(SVGElement | false)[]}
   */
  #marksOf(section) {
    const view = this.#view;
    if (this.#solution) return [bodyOf(section, view)];
    const hasCrack = !this.tools.isDrawable || this.#doc.at("joint", "crack") !== undefined;
    return [bodyOf(section, view), regionsOf(section, view), conditionsOf(section, view), hasCrack && crackOf(section, this.#crack, view)];
  }

  /**
   * @param {Solution | undefined} solution
   * @returns {void}
   */
  #paint(solution) {
    const element = find("field", HTMLCanvasElement);
    element.hidden = !solution;
    const canvas = solution && element.getContext("2d");
    if (!canvas) return;
    [element.width, element.height] = this.#view.size.map((pixels) => pixels * devicePixelRatio);
    canvas.scale(devicePixelRatio, devicePixelRatio);
    paint(canvas, solution, this.#layer, this.#view);
  }

  /** @returns {void} */
  #showCaption() {
    const { geometry: section, schematic } = this.#drawn ?? {};
    const solution = this.#solution;
    const { result, fault } = (this.#layer !== "section" && this.#runner.outcomeOf("mesh")) || {};
    const remarks = section?.remarks.length ? ` Not drawn: ${section.remarks.join(", ")}.` : "";
    const caption = (section ?? schematic)?.caption;
    show(
      part("caption"),
      !solution && section && this.#crack && html("b", { class: "of-crack" }, `Crack: ${this.#crack.label}. `),
      ...(solution ? captionOf(solution, this.#layer) : [caption && `${caption}.${remarks}`]),
      fault && html("p", { class: "fault" }, `There is no mesh to show. ${fault.message}`),
      ...(result?.warnings ?? []).map((warning) => html("p", { class: "caution" }, warning)),
    );
  }

  /** @returns {void} */
  #showPointer() {
    const p = this.#drawn?.schematic ? undefined : this.#pointer;
    const solution = this.#solution;
    const step = this.#view.gridStep / (this.tools.tool ? 1 : 10);
    const place = p && `${pointText([snapped(p[0], step), snapped(p[1], step)], 9)} ${symbolOf("mm")}`;
    part("pointer").textContent = (p && solution && readingAt(solution, this.#layer, p, this.#view)) || place || "";
  }
}
