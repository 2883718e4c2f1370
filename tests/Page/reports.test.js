// Every example's report, laid out as it is printed: no text is cut or lies on other text, and the first page holds what is signed.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { TOOL, inRepository, launch } from "./studio.js";

// Within the margins, in CSS pixels: A4 is the narrower sheet, and Letter the shorter.
const SHEET = { width: 672, height: 935 };

const JOBS = {
  "bracket-from-drawing": ["calibrate"],
  "buried-flaw": ["life"],
  "compact-tension": ["calibrate", "collapse --set material.yield_strength=400 --set calibration.points=3"],
  "compact-test": ["fit-law"],
  "hole-corner-crack": ["life --units us"],
  "pipe-axial-flaw": ["life", "tolerable"],
  "pipe-flaw": ["assess", "assess --units us"],
  "pipe-history": ["life"],
  "published-fit": ["validate"],
  "scattered-life": ["reliability"],
  "shell-in-torsion": ["life"],
  "shouldered-shaft": ["calibrate", "weight", "mesh --units us"],
  "sphere-study": ["sweep --units us", "optimise"],
  "spherical-family": ["sweep"],
  "spherical-joint": ["calibrate", "life"],
  "spot-weld": ["assess"],
  "thermal-shock": ["assess", "calibrate --units us"],
  "three-hole-beam": ["path"],
  "toe-crack-shape": ["life"],
  "tube-joint": ["calibrate"],
  "welded-attachment": ["life", "life --units us"],
};

// Runs in the page.
function faultsOfLayout() {
  // The boxes of neighbouring lines touch, as they hold more than the letters.
  const slack = (box) => Math.min(box.width, box.height) * 0.2;
  const overlap = (one, other) =>
    Math.min(Math.min(one.right, other.right) - Math.max(one.left, other.left), Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top));
  const isWithin = (box, frame) => Math.max(frame.left - box.left, box.right - frame.right, frame.top - box.top, box.bottom - frame.bottom) <= slack(box);
  const faults = [];
  for (const figure of document.querySelectorAll("figure > svg")) {
    const frame = figure.getBoundingClientRect();
    const labels = [...figure.querySelectorAll("text")].map((text) => ({ words: text.textContent.trim(), box: text.getBoundingClientRect() }));
    labels.forEach(({ words, box }, i) => {
      if (words && !isWithin(box, frame)) faults.push(`"${words}" is cut`);
      const covered = labels.slice(0, i).find((other) => words && other.words && overlap(box, other.box) > slack(box));
      if (covered) faults.push(`"${words}" lies on "${covered.words}"`);
    });
  }
  const width = document.documentElement.clientWidth;
  for (const block of document.querySelectorAll("table, td, th, p, pre, figcaption")) {
    if (block.getBoundingClientRect().right > width + 1 || block.scrollWidth > block.clientWidth + 1) faults.push(`"${block.textContent.slice(0, 40)}" is too wide`);
  }
  return faults;
}

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

test("every example is among them", () => {
  const examples = readdirSync(inRepository("examples")).filter((name) => name.endsWith(".toml"));
  assert.deepEqual(Object.keys(JOBS).map((name) => `${name}.toml`).sort(), examples.sort());
});

test("the check finds text that is cut or covered", async () => {
  const page = await browser.newPage({ viewport: SHEET });
  await page.setContent(`<figure><svg width="200" height="60"><text x="9" y="20">one</text><text x="19" y="24">two</text><text x="190" y="50">three</text></svg></figure>`);
  assert.deepEqual(await page.evaluate(faultsOfLayout), ['"two" lies on "one"', '"three" is cut']);
});

for (const [name, jobs] of Object.entries(JOBS)) {
  for (const job of jobs) {
    test(`the report of ${job} on ${name}`, async (context) => {
      const folder = mkdtempSync(join(tmpdir(), "axifracture-"));
      context.after(() => rmSync(folder, { recursive: true }));
      const run = spawnSync(TOOL, [...job.split(" "), inRepository(`examples/${name}.toml`), "--out", folder]);
      const report = readdirSync(folder).find((file) => file.endsWith(".html"));
      assert.ok(report, `${run.stderr}`);

      const page = await browser.newPage({ viewport: SHEET });
      context.after(() => page.close());
      await page.emulateMedia({ media: "print" });
      await page.goto(pathToFileURL(join(folder, report)).href);
      assert.deepEqual(await page.evaluate(faultsOfLayout), []);
      assert.ok((await page.locator(".first").boundingBox()).height <= SHEET.height, "The first page runs over.");
      const captions = (await page.locator("figcaption").allTextContents()).map((caption) => caption.replace(/^Figure \d+/, ""));
      assert.deepEqual([...new Set(captions)], captions);
    });
  }
}
