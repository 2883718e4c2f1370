// Starts a case: from a text, from a file of the studio's folder, or from files that are dropped on the page.

import { call, messageOf, Refusal, upload } from "../common/api.js";
import { button, find, html, part, show } from "../common/dom.js";
import { dismiss, notify, notifyBriefly } from "../common/notice.js";
import { removing } from "../tools/sheet.js";

/** @import { CaseDocument } from "../case/document.js" */

const CASE = /\.toml$/i;
const GEOMETRY = /\.(dxf|inp|msh|poly)$/i;
const MOST_LISTED = 200;

/** @type {(name: string) => string} Without its folder and its ending. */
export const stemOf = (name) => name.replace(/^.*\/|\.[^./]*$/g, "");

export class Opener {
  #doc;
  #onImport;
  #dialog = find("opener", HTMLDialogElement);
  #name = find("open-name", HTMLInputElement);

  /** @type {string[]} */
  #files = [];

  /**
   * @param {CaseDocument} doc
   * @param {() => void} onImport Hears that a case has been started from a drawing, or from a dropped file.
   */
  constructor(doc, onImport) {
    this.#doc = doc;
    this.#onImport = onImport;
    this.#name.addEventListener("input", () => this.#showFound());
    part("open-form").addEventListener("submit", (event) => {
      event.preventDefault();
      const found = this.#found();
      this.#choose(found.length === 1 ? found[0] : this.#name.value);
    });
    const chooser = find("upload", HTMLInputElement);
    chooser.addEventListener("change", () => this.#take([...(chooser.files ?? [])]).finally(() => (chooser.value = "")));
    addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
    addEventListener("drop", (event) => {
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      this.#take([...event.dataTransfer.files]);
    });
    doc.addEventListener("opened", () => this.list());
  }

  /** @returns {Promise<void>} */
  async ask() {
    await this.list();
    this.#name.value = "";
    part("open-fault").textContent = "";
    this.#showFound();
    closeDialogs();
    this.#dialog.showModal();
  }

  /** @returns {Promise<void>} Reads the folder again, and offers its data files to the form, by their paths from the case. */
  async list() {
    this.#files = (await call("files")).files;
    const folder = this.#doc.request.name.replace(/[^/]*$/, "");
    const up = folder.replace(/[^/]+/g, "..");
    const paths = this.#files.filter((name) => !CASE.test(name)).map((name) => (name.startsWith(folder) ? name.slice(folder.length) : up + name));
    show(part("data-files"), ...paths.slice(0, MOST_LISTED).map((value) => html("option", { value })));
  }

  /**
   * @param {string} name That of a case or a drawing in the folder.
   * @returns {Promise<void>}
   */
  async open(name) {
    if (GEOMETRY.test(name)) return this.#startFromDrawing(name);
    const { text, stamp } = await call("open", { name });
    this.#show({ name, stamp, savedText: text }, text);
  }

  /**
   * @param {string} stem For its file, which is not written until it is saved.
   * @param {string} text
   * @returns {Promise<void>}
   */
  async start(stem, text) {
    await this.list();
    let name = `${stem}.toml`;
    for (let number = 2; this.#files.includes(name); number++) name = `${stem}-${number}.toml`;
    this.#show({ name, stamp: null, savedText: null }, text);
  }

  /**
   * @param {CaseFile} file
   * @param {string} text
   * @returns {void}
   */
  #show(file, text) {
    const unsaved = this.#unsavedNote();
    closeDialogs();
    dismiss();
    this.#doc.open(file, text);
    if (unsaved) notifyBriefly(unsaved);
  }

  /** @returns {string} What to say if the open case is left now. */
  #unsavedNote() {
    const { file, isSaved } = this.#doc;
    return file && !isSaved ? `${file.name} was not saved. Undo brings it back.` : "";
  }

  /**
   * @param {string} file
   * @returns {Promise<void>}
   */
  async #startFromDrawing(file) {
    const { text, bodies } = await call("inspect", { name: "case.toml", text: "", file });
    const unsaved = this.#unsavedNote();
    await this.start(stemOf(file), text);
    this.#onImport();
    const several = bodies > 1 ? ` It holds ${bodies} bodies, and this is the largest.` : "";
    notify(`${unsaved} Read ${file}.${several} Move the crack to yours. The support and the load are only examples too.`.trim(), {
      "Clear them": () => this.#doc.change(["supports", "loads", "edges"].map((key) => removing([key]))),
    });
  }

  /**
   * @param {File[]} files
   * @returns {Promise<void>}
   */
  async #take(files) {
    /** @type {Map<string, string>} The name of each in the folder. */
    const copied = new Map();
    for (const file of files.filter((own) => !CASE.test(own.name))) copied.set(file.name, await upload(file));
    const renamed = [...copied].find(([own, name]) => own !== name);

    // One file names the other, and would get the old one.
    if (renamed && files.length > 1) {
      throw new Refusal(`The folder already has another ${renamed[0]}, so yours was copied as ${renamed[1]}. Make the files that name it use that name, and open them.`);
    }
    const written = files.find((file) => CASE.test(file.name));
    const drawing = [...copied.values()].find((name) => GEOMETRY.test(name));
    if (written) return this.start(stemOf(written.name), await written.text()).then(this.#onImport);
    if (drawing) return this.#startFromDrawing(drawing);
    await this.list();
    closeDialogs();
    notify(`Copied ${[...copied.values()].join(", ")} into the folder. A field that takes a file now offers it.`);
  }

  /** @returns {string[]} */
  #found() {
    const typed = this.#name.value.toLowerCase();
    return this.#files.filter((name) => (CASE.test(name) || GEOMETRY.test(name)) && name.toLowerCase().includes(typed));
  }

  /** @returns {void} */
  #showFound() {
    const found = this.#found();
    const remark = found.length === 0 ? "No case or drawing was found." : found.length > MOST_LISTED && "There are more: type part of the name.";
    show(part("found"), ...found.slice(0, MOST_LISTED).map((name) => button(name, () => this.#choose(name), { class: "link" })), remark && html("p", { class: "quiet" }, remark));
  }

  /**
   * @param {string} name
   * @returns {Promise<void>}
   */
  async #choose(name) {
    await this.open(name).catch((failure) => (part("open-fault").textContent = messageOf(failure)));
  }
}

/** @returns {void} */
function closeDialogs() {
  document.querySelectorAll("dialog").forEach((dialog) => dialog.close());
}
