// The page in US units, and a reference force that follows its load. An inch is 25.4 mm, and a ksi 6.894757 MPa.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { journey } from "./journey.js";
import { assertLife, example } from "./studio.js";

const US = ["--units", "us"];

const PIPE = `[joint]
type = "pipe"
inner_radius = 150
wall = 15
`;

const PLATE = `[joint]
type = "section"
analysis = "plane-stress"
outline = [{ at = [0, 0], edge = "foot" }, { at = [20, 0] }, { at = [20, 100], edge = "top" }, { at = [0, 100] }]
crack = { from = [0, 50], direction = 0 }
supports = [{ edge = "foot", fix = "xy" }]
loads = [{ edge = "top", normal = 10 }]
reference_stress = 10
reference_force = 200

[calibration]
range = [0.05, 0.5]
points = 5

[growth]
law = "paris"
c = 1e-11
m = 3
units = "m/cycle, MPa*m^0.5"

[loading]
force_max = "2 kN"

[life]
initial_crack = 2
final_crack = 4
`;

const assertNear = (found, expected) => assert.ok(Math.abs(found / expected - 1) < 1e-6, `${found} against ${expected}`);

journey("A number typed in a field is in the US unit, and a bare one of the case shows its own", { text: PIPE, options: US }, async (studio, page) => {
  const wall = studio.field("joint.wall");
  const unit = page.locator("[data-key='joint.wall'] .unit");
  assert.equal(await wall.inputValue(), "15 mm");
  assert.equal(await unit.isVisible(), false);
  await wall.press("ArrowUp");
  await studio.settled();
  assert.match(await studio.text(), /wall = "16 mm"/);

  await wall.fill("0.5");
  await studio.settled();
  assert.match(await studio.text(), /wall = "0.5 in"/);
  assert.equal(await unit.innerText(), "in");
  await wall.press("ArrowUp");
  await studio.field("material.poissons_ratio").fill("0.25");
  await studio.settled();
  assert.match(await studio.text(), /wall = "0.6 in"[^]*poissons_ratio = 0.25/);
  assert.equal(await wall.inputValue(), "0.6 in");

  await studio.saveAs("mine.toml");
  const { input } = studio.json("calibrate", "mine.toml");
  assertNear(input.joint.wall, 15.24);
  const usualKsi = Number(await studio.field("material.youngs_modulus").getAttribute("placeholder"));
  assert.ok(Math.abs((usualKsi * 6.894757) / input.material.youngs_modulus - 1) < 1e-5);
});

journey("A section that is drawn in inches has the command line's life and report", { options: US }, async (studio, page) => {
  await studio.press("Draw a section");
  await studio.submit("Add point", { x: 0, y: 0 });
  await studio.submit("Add edge", { Length: 2, Angle: 0 });
  await studio.submit("Add edge", { Length: 8, Angle: 90 });
  await studio.submit("Add point", { x: 0, y: 8 });
  await studio.press("Close");
  await studio.press("Hole");
  await studio.submit("Add hole", { Radius: 0.125, x: 1, y: 7 });
  await studio.press("Crack");
  await studio.clickAt(0, 4);
  await studio.press("Support");
  await studio.clickAt(1, 0);
  await studio.press("Load");
  await page.getByLabel("Value", { exact: true }).fill("15");
  await studio.clickAt(1, 8);
  const text = await studio.text();
  for (const written of ['at = ["2 in", "8 in"]', 'radius = "0.125 in"', 'from = ["0 in", "4 in"], direction = 0', 'normal = "15 ksi"', 'reference_stress = "15 ksi"']) {
    assert.ok(text.includes(written), `${written} in ${text}`);
  }
  await studio.press("Change");
  await studio.clickAt(1, 7);
  assert.equal(await page.locator("#tool-panel").getByLabel("Radius").inputValue(), "0.125");

  await page.locator("#tab-life").click();
  await studio.press("Add example values");
  await page.getByText("are only examples").waitFor();
  const life = await studio.answer("life");
  assert.match(await studio.text(), /stress_max = "[\d.]+ ksi"[^]*initial_crack = "[\d.]+ in"/);
  assert.match(await page.locator(".plot").textContent(), /\(in\)/);
  assert.match(await page.locator("#caption").textContent(), /^Crack: a = [\d.]+ in\./);
  await studio.press("Stress");
  await page.getByText("The bands are in ksi.").waitFor();
  assert.doesNotMatch(await page.locator("#caption").textContent(), /mm|MPa/);

  await studio.saveAs("mine.toml");
  await studio.settled();
  const [download] = await Promise.all([page.waitForEvent("download"), studio.press("Download report")]);
  const repeated = studio.json("life", "mine.toml", "--out", "out", ...US);
  assertLife(life, repeated);
  assertNear(repeated.input.joint.reference_stress, 15 * 6.894757);
  assert.equal(readFileSync(await download.path(), "utf8"), studio.read(`out/${download.suggestedFilename()}`));
});

journey("A row that is typed gets the unit of each number", { text: PLATE, options: US }, async (studio, page) => {
  await page.locator("[data-key='joint.crack'] > summary").evaluate((summary) => (summary.parentElement.open = true));
  const from = studio.field("joint.crack.from");
  assert.equal(await from.inputValue(), "0 mm, 50 mm");
  await from.fill("0 mm, 2");
  await studio.settled();
  assert.match(await studio.text(), /from = \["0 mm", "2 in"\]/);
});

// On the plate's 20 mm², 50 MPa is 1000 N, and 50 ksi is 1.55 kip.
for (const [options, force] of [[[], /^1000$/], [US, /^1\.550003\d* kip$/]]) {
  journey(`A life by force stays as σ follows its load ${options.join(" ")}`, { text: PLATE, options }, async (studio, page) => {
    const life = await studio.answer("life");
    assert.match(life, /cycles$/);
    await page.getByText("Loads (1)").click();
    await studio.field("joint.loads.1.normal").fill("");
    await studio.settled();
    await page.keyboard.type("50");
    assert.equal(await studio.answer("life"), life);
    assert.match(await studio.field("joint.reference_force").inputValue(), force);

    await studio.press("Load");
    await page.getByLabel("Value", { exact: true }).fill("7");
    await page.locator("#tool-panel").getByLabel("Edge", { exact: true }).selectOption("2");
    await studio.submit("Put on edge", {});
    assert.match(await studio.field("joint.reference_stress").inputValue(), /^7( ksi)?$/);
    assert.equal(await studio.answer("life"), life);
  });
}

journey("Each value of a heated joint can be typed back as it is shown", { text: example("thermal-shock.toml"), options: US }, async (studio, page) => {
  const before = await studio.answer("calibrate");
  const boxes = await page.locator("[data-key=material] input:visible, [data-key=thermal] input:visible").all();
  for (const box of boxes) {
    const text = await box.inputValue();
    if (text !== "") await box.fill(text);
  }
  assert.equal(await studio.answer("calibrate"), before);
  assert.match(await studio.text(), /"[\d.]+ °C"/);
});
