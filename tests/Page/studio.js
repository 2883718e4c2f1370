// Starts the tool's studio in a folder of its own, and a Chromium to use it.
// AXIFRACTURE names the tool, and CHROMIUM the browser; left out, they are found on PATH.

import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const TOOL = process.env.AXIFRACTURE ?? "axifracture";

// What is left for a page on a laptop's screen of 1366 by 768.
export const LAPTOP = { width: 1366, height: 657 };

export const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export const example = (name) => readFileSync(inRepository(`examples/${name}`), "utf8");

export function launch() {
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"]).toString().trim() });
}

export class Studio {
  /** Problems of the page's own: exceptions, and requests to any other place. */
  problems = [];

  static async start(browser, { text, options = [], colorScheme = "light", viewport = LAPTOP } = {}) {
    const studio = new Studio();
    studio.folder = mkdtempSync(join(tmpdir(), "axifracture-"));
    if (text) studio.write("case.toml", text);
    const words = ["studio", ...(text ? ["case.toml"] : []), "--port", "0", "--no-browser", ...options];
    studio.server = spawn(TOOL, words, { cwd: studio.folder, stdio: ["ignore", "pipe", "ignore"] });
    const lines = createInterface(studio.server.stdout);
    [studio.url] = await Promise.race([once(lines, "line"), once(lines, "close")]);
    assert.ok(studio.url, "The studio did not start.");
    studio.context = await browser.newContext({ viewport, colorScheme });
    studio.context.setDefaultTimeout(20_000);
    studio.context.on("weberror", (error) => studio.problems.push(error.error().stack));
    studio.context.on("request", (request) => request.url().includes(new URL(studio.url).host) || studio.problems.push(request.url()));
    await studio.openTab();
    return studio;
  }

  async openTab() {
    this.page = await this.context.newPage();
    await this.page.goto(this.url);
    await this.page.locator(".card").first().waitFor({ state: "attached" });
  }

  async stop() {
    await this.context.close();
    this.server.kill();
    rmSync(this.folder, { recursive: true });
    assert.deepEqual(this.problems, []);
  }

  read = (name) => readFileSync(join(this.folder, name), "utf8");

  write = (name, text) => writeFileSync(join(this.folder, name), text);

  /** What the command line gives, in the same folder. */
  json = (...words) => JSON.parse(spawnSync(TOOL, [...words, "--json"], { cwd: this.folder }).stdout);

  field = (key) => this.page.locator(`[name="${key}"]`);

  button = (name) => this.page.getByRole("button", { name, exact: true });

  press = (name) => this.button(name).click();

  text = () => this.page.locator("#text").inputValue();

  /** Once every run has ended, and the page has been drawn. */
  async settled() {
    await this.page.waitForFunction(() => !document.querySelector("#panes[hidden], .pending, #jobs [aria-busy=true], #result[aria-busy=true]"));
    await this.page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
  }

  async answer(job) {
    await this.settled();
    return this.page.locator(`#tab-${job} strong`).textContent();
  }

  /** Fills a tool's boxes by their labels, and presses its button. */
  async submit(verb, values) {
    const form = this.page.locator("#tool-panel form", { has: this.button(verb) });
    for (const [label, value] of Object.entries(values)) await form.getByLabel(label, { exact: true }).fill(String(value));
    await this.press(verb);
    await this.settled();
  }

  /** Where a point of the section is on the screen, as a user reads it from the rulers. */
  async pixelOf(x, y) {
    await this.settled();
    return this.page.evaluate(([x, y]) => {
      const { left, top } = document.getElementById("view").getBoundingClientRect();
      const along = (selector, axis, mm) => {
        const [one, other] = [...document.querySelectorAll(selector)].map((tick) => [Number(tick.textContent), Number(tick.getAttribute(axis))]);
        return one[1] + ((mm - one[0]) * (other[1] - one[1])) / (other[0] - one[0]);
      };
      return [left + along("#marks .tick:not(.ruler)", "x", x), top + along("#marks .ruler", "y", y)];
    }, [x, y]);
  }

  async clickAt(x, y) {
    await this.page.mouse.click(...(await this.pixelOf(x, y)));
    await this.settled();
  }

  async drop(path) {
    const dataTransfer = await this.page.evaluateHandle(([name, bytes]) => {
      const carried = new DataTransfer();
      carried.items.add(new File([Uint8Array.from(bytes)], name));
      return carried;
    }, [basename(path), [...readFileSync(path)]]);
    await this.page.dispatchEvent("body", "drop", { dataTransfer });
  }

  async saveAs(name) {
    await this.press("Save as…");
    await this.page.getByLabel("File name").fill(name);
    await this.page.keyboard.press("Enter");
    await this.page.getByText(`Saved ${name}.`).waitFor();
  }
}

/** A headline rounds its life to the last place of its error. That place is no finer than the zeros which both end with. */
export function assertLife(headline, { cycles }) {
  assert.match(headline, /^\d+ ± \d+ cycles$/);
  const [shown, error] = headline.match(/\d+/g).map(Number);
  let place = 1;
  while (shown % (10 * place) === 0 && error % (10 * place) === 0 && place < error) place *= 10;
  assert.equal(shown, place * Math.round(cycles / place));
}
