// Saves the case in the studio's folder, and downloads files.

import { call, messageOf } from "../common/api.js";
import { find, html, part } from "../common/dom.js";
import { notifyBriefly } from "../common/notice.js";

/** @import { CaseDocument } from "../case/document.js" */

// The browser has begun to read it by then.
const RELEASE_MILLISECONDS = 60_000;

export class Saver {
  #doc;
  #dialog = find("saver", HTMLDialogElement);
  #name = find("save-name", HTMLInputElement);

  /**
   * @param {CaseDocument} doc
   * @param {(name: string) => Promise<void>} open
   */
  constructor(doc, open) {
    this.#doc = doc;
    part("save-form").addEventListener("submit", (event) => {
      event.preventDefault();
      this.#write(this.#name.value.trim().replace(/(\.toml)?$/i, ".toml"));
    });
    part("load-theirs").addEventListener("click", () => open(doc.request.name));
  }

  /** @returns {Promise<void>} */
  async save() {
    const { file } = this.#doc;
    if (file?.stamp) await this.#write(file.name);
    else if (file) this.ask();
  }

  /**
   * @param {string} reason Why it has not been saved.
   * @param {boolean} hasChangedOnDisk
   * @returns {void}
   */
  ask(reason = "", hasChangedOnDisk = false) {
    part("save-fault").textContent = reason;
    part("load-theirs").hidden = !hasChangedOnDisk;
    if (this.#dialog.open) return;
    this.#name.value = hasChangedOnDisk ? this.#doc.request.name.replace(/\.toml$/i, "-mine.toml") : this.#doc.request.name;
    this.#dialog.showModal();
    this.#name.select();
  }

  /**
   * @param {string} name
   * @returns {Promise<void>}
   */
  async #write(name) {
    const doc = this.#doc;
    await doc.settled();
    if (doc.isRefused) return this.ask("One field holds a value that is not yet in the case. Finish it or clear it, and save again.");
    const { text } = doc.now;
    const known = name === doc.file?.name ? doc.file.stamp : null;
    try {
      const { stamp } = await call("save", { name, text, stamp: known });
      if (!stamp && known) return this.ask(`${name} has changed on disk since you opened it, and was not overwritten. Save yours under another name, or load that one.`, true);
      if (!stamp) return this.ask(`There is already a file ${name}, and it was not overwritten. Choose another name.`);
      doc.saved({ name, stamp, savedText: text });
      this.#dialog.close();
      notifyBriefly(`Saved ${name}.`);
    } catch (failure) {
      this.ask(messageOf(failure));
    }
  }
}

/**
 * @param {string} name
 * @param {string} text
 * @returns {void}
 */
export function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), RELEASE_MILLISECONDS);
}
