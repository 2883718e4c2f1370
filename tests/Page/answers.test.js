// An edit on the page must not leave an answer that is out of date, or that belongs to another case than the user means.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { journey } from "./journey.js";
import { example, inRepository } from "./studio.js";

const noticeOf = (page) => page.locator("#notice").textContent();

journey("A notice's action, and the word of a save, go at the next edit", { text: example("pipe-flaw.toml") }, async (studio, page) => {
  await studio.saveAs("mine.toml");
  await studio.field("joint.wall").fill("17");
  assert.equal(await noticeOf(page), "");
  await studio.drop(inRepository("meshes/bracket.dxf"));
  await studio.button("Clear them").waitFor();
  await studio.field("joint.thickness").fill("5");
  assert.equal(await noticeOf(page), "");
});

journey("A grade's own growth law takes the place of the example", {}, async (studio, page) => {
  await page.locator(".card[value=centre-crack-plate]").click();
  await page.locator("#tab-life").click();
  await studio.press("Add example values");
  await page.getByText("are only examples").waitFor();
  const ofExample = await studio.answer("life");
  await studio.field("material.grade").selectOption("7075-t6-sheet");
  await page.locator("#notice", { hasText: "Growth law, since the grade has its own" }).waitFor();
  assert.match(await studio.answer("life"), /^\d+ ± \d+ cycles$/);
  assert.notEqual(await studio.answer("life"), ofExample);
  await studio.press("Numbers");
  await page.getByText("The growth law is that of the grade 7075-t6-sheet.").waitFor();
  await page.locator("#notice").getByRole("button", { name: "Undo" }).click();
  assert.equal(await studio.answer("life"), ofExample);
});

journey("A data file that has changed is read again, on coming back and for a report", { text: example("pipe-history.toml") }, async (studio, page) => {
  const comeBack = () => page.evaluate(() => dispatchEvent(new Event("focus")));
  const writeHistory = (peak) => studio.write("gusts.csv", `stress [MPa]\n0\n${peak}\n0\n${peak}\n0\n`);
  await page.locator("#tab-life").click();
  assert.equal(await studio.answer("life"), "No result");
  writeHistory(100);
  await comeBack();
  const mild = await studio.answer("life");
  writeHistory(120);
  await comeBack();
  const harsh = await studio.answer("life");
  assert.ok(parseFloat(harsh) < parseFloat(mild), `${harsh} against ${mild}`);

  writeHistory(100);
  const [download] = await Promise.all([page.waitForEvent("download"), studio.press("Download report")]);
  assert.equal(await studio.answer("life"), mild);
  assert.ok(readFileSync(await download.path(), "utf8").includes(mild));
});

const PLATE_LIFE = `[joint]
type = "edge-crack-plate"
width = 20

[calibration]
range = [0.05, 0.5]
points = 5

[growth]
law = "paris"
c = 1e-11
m = 3
units = "m/cycle, MPa*m^0.5"

[loading]
stress_max = 100

[life]
initial_crack = 2
final_crack = 4
`;

for (const [title, table] of [["Surface crack", "[surface]"], ["Buried flaw", "[buried]\ncentre = 10"]]) {
  journey(`Removing ${title} leaves the life of a crack right across`, { text: PLATE_LIFE }, async (studio, page) => {
    const rightAcross = await studio.answer("life");
    assert.match(rightAcross, /^\d+ ± \d+ cycles$/);
    await page.locator("#text").fill(`${PLATE_LIFE}initial_half_length = 4\nshape = "free"\n${table}\n`);
    await studio.press(`Remove ${title}`);
    await page.locator("#notice", { hasText: "also taken out life.initial_half_length, life.shape." }).waitFor();
    assert.equal(await studio.answer("life"), rightAcross);
  });
}

journey("σ follows a sole stress that the tool puts on, and a second of its kind takes its place", {}, async (studio, page) => {
  const pull = async (stress, y = 100) => {
    await page.getByLabel("Value", { exact: true }).fill(String(stress));
    await studio.clickAt(10, y);
  };
  await studio.press("Draw a section");
  for (const corner of [[0, 0], [20, 0], [20, 100], [0, 100], [0, 0]]) await studio.clickAt(...corner);
  await studio.press("Place the crack");
  await studio.clickAt(0, 50);
  await studio.press("Support");
  await studio.clickAt(10, 0);
  await studio.press("Load");
  await pull(1);
  const factors = await studio.answer("calibrate");
  await page.getByLabel(/^Remove edge\d: normal/).click();
  for (const stress of [3, 7]) {
    await pull(stress);
    assert.equal(await studio.field("joint.reference_stress").inputValue(), String(stress));
    assert.equal(await page.locator(".entries li").count(), 1);
    assert.equal(await studio.answer("calibrate"), factors);
  }
  assert.match(await page.locator("#tool-panel [aria-label=Edge] option:checked").textContent(), /100\) to .*100\)/);
  await pull(14, 0);
  assert.match(await page.locator("#scaling").textContent(), /^The greatest stress on an edge is 2 × σ/);
});

const SHAFT = example("shouldered-shaft.toml").replace("points = 24", "points = 4");

journey("σ follows a sole stress that is typed, and the results say when the two differ", { text: SHAFT }, async (studio, page) => {
  const factors = await studio.answer("calibrate");
  const retype = async (key, text) => {
    await studio.field(key).fill("");
    await studio.settled();
    await page.keyboard.type(text);
    await studio.settled();
  };
  await page.getByText("Loads (1)").click();
  await retype("joint.loads.1.normal", "0.05 GPa");
  assert.equal(await studio.field("joint.reference_stress").inputValue(), "0.05 GPa");
  assert.equal(await studio.answer("calibrate"), factors);
  assert.equal(await page.locator("#scaling").count(), 0);

  await retype("joint.reference_stress", "5");
  await retype("joint.loads.1.normal", "55");
  assert.equal(await studio.field("joint.reference_stress").inputValue(), "5");
  assert.match(await page.locator("#scaling").textContent(), /^The load is 11 × σ/);
});

const STRONG_PLATE = `${PLATE_LIFE}
[material]
yield_strength = 355
tensile_strength = 510
`;

journey("Arrow keys pass through a list and lose nothing", { text: STRONG_PLATE }, async (studio, page) => {
  for (const key of ["growth.law", "joint.type", "material.grade"]) {
    await studio.field(key).focus();
    for (const arrow of ["ArrowDown", "ArrowDown", "ArrowUp"]) {
      await page.keyboard.press(arrow);
      await studio.settled();
      assert.notEqual(await studio.text(), STRONG_PLATE, key);
    }
    await page.keyboard.press("ArrowUp");
    await studio.settled();
    assert.equal(await studio.text(), STRONG_PLATE, key);
    assert.equal(await noticeOf(page), "");
  }

  await studio.field("growth.law").focus();
  for (let step = 0; step < 4; step++) await page.keyboard.press("ArrowUp");
  await studio.settled();
  assert.equal(await studio.field("growth.law").inputValue(), "hydrogen-steel");
  await page.locator("#undo").click();
  await studio.settled();
  assert.equal(await studio.text(), STRONG_PLATE);
  assert.equal(await page.locator("#undo").getAttribute("aria-disabled"), "true");
});

journey("A dropped drawing tells of the case that was not saved, and shows K", { text: PLATE_LIFE }, async (studio, page) => {
  await studio.field("life.final_crack").fill("5");
  await page.locator("#tab-life").click();
  await studio.drop(inRepository("meshes/bracket.dxf"));
  await page.locator("#notice", { hasText: /case\.toml was not saved.*Read bracket\.dxf/ }).waitFor();
  assert.equal(await page.locator("#tab-calibrate").getAttribute("aria-selected"), "true");
});

journey("Examples that cannot be added say why", { text: '[joint]\ntype = "pipe"\ninner_radius = 150\nwall = -3\n' }, async (studio, page) => {
  await page.locator("#tab-life").click();
  await studio.press("Add example values");
  await page.locator("#notice", { hasText: /No examples can be added.*joint\.wall/ }).waitFor();
});
