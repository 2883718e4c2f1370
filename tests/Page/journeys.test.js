// What a user does, in a real browser. Each number on the page is held against the command line's, or against a publication.

import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { journey } from "./journey.js";
import { assertLife, example, inRepository } from "./studio.js";

const PIPE = `# From drawing 7
[joint]
type = "pipe"
inner_radius = 150
wall = 15      # as measured
`;

journey("From the gallery to a life that the command line repeats, by keyboard alone", {}, async (studio, page) => {
  const { keyboard } = page;
  assert.equal(await page.locator(".card:has(svg path)").count(), studio.json("list").joints.length);
  await keyboard.type("spherical");
  await keyboard.press("Enter");
  await studio.settled();
  await keyboard.press("Alt+4");
  for (const key of ["ArrowRight", "Tab", "Enter"]) await keyboard.press(key);
  await page.locator("[name='life.initial_crack']:focus").waitFor();
  const example = await studio.answer("life");
  await keyboard.press("Control+A");
  await keyboard.type("0.25 in");
  const own = await studio.answer("life");
  await keyboard.press("Control+S");
  await keyboard.press("Enter");
  await page.getByText("Saved spherical.toml.").waitFor();
  const life = studio.json("life", "spherical.toml");
  assert.equal(life.input.life.initial_crack, 6.35);
  assertLife(own, life);
  assert.notEqual(own, example);

  await page.locator(".plot").focus();
  await keyboard.press("ArrowRight");
  assert.match(await page.locator(".readout").textContent(), new RegExp(`\\(mm\\): ${life.points[1].a_mm.toPrecision(5)}`));
});

for (const file of ["bracket.dxf", "bracket-4.1.msh"]) {
  journey(`From a dropped ${file} to the report that the command line writes`, {}, async (studio, page) => {
    await studio.drop(inRepository(`meshes/${file}`));
    await studio.press("Clear them");
    await studio.press("Crack");
    await studio.submit("Place crack", { x: 20, y: 40, Direction: 150 });
    for (const [tool, name] of [["Support", "foot"], ["Load", "tip"]]) {
      await studio.press(tool);
      if (tool === "Load") await page.getByLabel("Load", { exact: true }).selectOption("traction");
      if (tool === "Load") await page.getByLabel("Value", { exact: true }).fill("0");
      if (tool === "Load") await page.getByLabel("Second value").fill("1");
      const edges = page.locator("#tool-panel").getByLabel("Edge", { exact: true });
      await edges.selectOption({ label: (await edges.locator("option").allTextContents()).find((label) => label.startsWith(name)) });
      await studio.submit("Put on edge", {});
    }
    await studio.saveAs("mine.toml");
    await studio.settled();
    const [download] = await Promise.all([page.waitForEvent("download"), studio.press("Download report")]);
    const mine = studio.json("calibrate", "mine.toml", "--out", "out");
    assert.equal(download.suggestedFilename(), "mine-calibration.html");
    assert.equal(readFileSync(await download.path(), "utf8"), studio.read("out/mine-calibration.html"));

    // The example of the manual has the same crack, support and load.
    const typed = studio.json("calibrate", inRepository("examples/bracket-from-drawing.toml"));
    assert.ok(Math.abs(mine.points[0].y1 / typed.points[0].y1 - 1) < 2e-3);
  });
}

journey("A plate that is drawn by clicks has the handbook's K", {}, async (studio, page) => {
  await studio.press("Draw a section");
  for (const corner of [[0, 0], [20, 0], [20, 100], [0, 100], [0, 0]]) await studio.clickAt(...corner);
  await studio.press("Place the crack");
  await studio.clickAt(0, 50);
  await studio.press("Support");
  await studio.clickAt(10, 0);
  await studio.press("Load");
  await page.getByLabel("Value", { exact: true }).fill("80");
  await studio.clickAt(10, 100);

  // Tada's formula for an edge crack in tension gives 1.286 at a/W = 0.15, and 11.99 at 0.8, within 0.5 %.
  const [, least, most] = /^Y1 = ([\d.]+) to ([\d.]+)$/.exec(await studio.answer("calibrate"));
  assert.match(`${Number(least).toPrecision(3)} to ${Number(most).toPrecision(3)}`, /^1\.2[6-9] to 1(1\.9|2\.0)$/);
  assert.match(await studio.text(), /crack = \{ from = \[0, 50\], direction = 0 \}/);
});

journey("Typed lines, arcs, fillets and holes give the perimeter of plane geometry, and undo takes each back", {}, async (studio, page) => {
  const perimeterOverHeight = async () => page.locator("#marks > .body").evaluate((body) => body.getTotalLength() / body.getBBox().height);
  await studio.press("Draw a section");
  await studio.submit("Add point", { x: 0, y: 0 });
  await studio.submit("Add edge", { Length: 60, Angle: 0 });
  await page.getByLabel("Next edge").selectOption("1");
  await page.getByLabel("Radius").fill("10");
  await studio.submit("Add point", { x: 60, y: 40 });
  await page.getByText("The radius must be at least 20 mm").waitFor();
  await page.getByLabel("Radius").fill("20");
  await studio.submit("Add point", { x: 60, y: 40 });
  await page.reload();
  await studio.submit("Add edge", { Length: 60, Angle: 180 });
  await studio.press("Close");
  await studio.settled();
  const plain = await studio.text();

  await studio.press("Hole");
  await studio.submit("Add hole", { Radius: 5, x: 50, y: 20 });
  await studio.press("Change");
  await page.mouse.move(...(await studio.pixelOf(50, 20)));
  await page.mouse.down();
  await page.mouse.move(...(await studio.pixelOf(60, 20)), { steps: 3 });
  await page.mouse.up();
  await studio.clickAt(0, 40);
  await studio.submit("Round it", { Radius: 8 });
  assert.match(await studio.text(), /holes = \[\{ centre = \[60, 20\], radius = 5 \}\]/);

  // Three lines, a half circle, a quarter of one, and a whole one; over the height.
  const perimeter = 60 + 52 + 32 + Math.PI * (20 + 4 + 10);
  assert.ok(Math.abs((await perimeterOverHeight()) - perimeter / 40) < 5e-3);
  for (let step = 0; step < 3; step++) await studio.press("Undo");
  await studio.settled();
  assert.equal(await studio.text(), plain);
  await studio.press("Redo");
  await studio.settled();
  assert.match(await studio.text(), /centre = \[50, 20\]/);
});

journey("An error shows at its field and its line, takes the result away, and is mended from either side", { text: PIPE }, async (studio, page) => {
  const before = await studio.answer("calibrate");
  await studio.field("joint.wall").fill("-3");
  assert.equal(await studio.answer("calibrate"), "No result");
  assert.equal(await page.locator("[data-key='joint.wall'] .fault").textContent(), "Must be above 0 mm.");
  assert.equal(await page.locator("#lines .faulty").textContent(), "wall = -3      # as measured");
  assert.equal(await page.locator(".plot").count(), 0);
  assert.ok(await studio.button("Download report").isDisabled());

  await page.locator("#text").fill(PIPE.replace("15 ", "15 mm "));
  await page.locator("#text-faults", { hasText: /Line 5: .*not valid TOML/ }).waitFor();
  await page.locator("#text").fill(PIPE.replace("wall", "wal"));
  await page.locator("[data-key='joint.wal'] .fault", { hasText: "wall" }).waitFor();
  await studio.field("joint.wal").fill("");
  await studio.field("joint.wall").fill("[15");
  await page.locator("[data-key='joint.wall'] .fault", { hasText: "not a whole value" }).waitFor();
  await studio.field("joint.wall").fill("15");
  assert.equal(await studio.answer("calibrate"), before);
  assert.equal(await page.locator("#form .fault, #lines .faulty").count(), 0);
  assert.match(await studio.text(), /# From drawing 7[^]*# as measured/);

  await page.locator("#text").fill(PIPE.replace("150", '"6 in"'));
  await studio.settled();
  assert.equal(await studio.field("joint.inner_radius").inputValue(), "6 in");
});

journey("A reload or a new tab loses no edit, and saving keeps the comments", { text: PIPE }, async (studio, page) => {
  await studio.field("joint.wall").fill("12");
  await page.reload();
  await studio.settled();
  assert.equal(await studio.text(), PIPE.replace("wall = 15", "wall = 12"));
  assert.equal(studio.read("case.toml"), PIPE);

  const kept = page.waitForResponse((response) => response.url().endsWith("keep") && response.request().postData().includes("wall = 11"));
  await studio.field("joint.wall").fill("11");
  await kept;
  await page.close();
  await studio.openTab();
  assert.equal(await studio.field("joint.wall").inputValue(), "11");
  await studio.press("Save");
  await studio.page.getByText("Saved case.toml.").waitFor();
  assert.equal(studio.read("case.toml"), PIPE.replace("wall = 15", "wall = 11"));

  studio.write("case.toml", PIPE.replace("150", "160"));
  await studio.page.reload();
  await studio.page.waitForFunction(() => document.getElementById("text").value.includes("160"));
});

journey("A file that has changed on disk is not overwritten", { text: PIPE }, async (studio, page) => {
  await studio.field("joint.wall").fill("12");
  studio.write("case.toml", `${PIPE}# A colleague's line\n`);
  await studio.press("Save");
  await page.getByText("has changed on disk").waitFor();
  await page.keyboard.press("Enter");
  await page.getByText("Saved case-mine.toml.").waitFor();
  assert.equal(studio.read("case.toml"), `${PIPE}# A colleague's line\n`);
  assert.match(studio.read("case-mine.toml"), /wall = 12/);
});

const MARKUP = "<img src=x onerror=\"document.title='run'\"></textarea><script>document.title='run'</script>";

journey("A user's text stays text", { text: example("bracket-from-drawing.toml") }, async (studio, page) => {
  const quoted = JSON.stringify(MARKUP);
  await page.locator("#text").fill(`title = ${quoted} # ${MARKUP}\n${(await studio.json("new", "section")).case.replaceAll('"end"', quoted)}`);
  await studio.press("Numbers");
  await page.locator(".summary", { hasText: MARKUP }).waitFor();
  await studio.press("Load");
  await page.locator(".entries", { hasText: MARKUP }).waitFor();
  await page.locator("#text").fill(`[joint]\ntype = "pipe"\n${quoted} = ${quoted}\n__proto__ = 1\n[constructor]\n`);
  await studio.answer("calibrate");
  await page.locator("#text").fill(`[joint]\ntype = "<img src=x>"\n`);
  await page.locator("#words .fault", { hasText: "<img" }).waitFor();
  assert.equal(await page.locator("body img, body script").count(), 0);
  assert.match(await page.title(), /AxiFracture/);
});

journey("A case that is too large, or a file that is refused, leaves the page working", { text: PIPE, options: ["--limit", "case-megabytes=1"] }, async (studio, page) => {
  const before = await studio.answer("calibrate");
  for (const megabytes of [1.5, 3]) {
    await page.locator("#text").evaluate((box, text) => {
      box.value = text;
      box.dispatchEvent(new Event("input"));
    }, PIPE + `#${"x".repeat(99)}\n`.repeat(megabytes * 10_000));
    await page.locator("#words .fault", { hasText: megabytes < 2 ? "more than 1 MB" : "too large" }).waitFor();
    await studio.press("Undo");
    await studio.settled();
  }
  await studio.drop(inRepository("LICENSE"));
  await page.locator("#notice", { hasText: "takes a case" }).waitFor();
  assert.equal(await studio.answer("calibrate"), before);
  assert.deepEqual(readdirSync(studio.folder), ["case.toml"]);
});

const PLUGIN = ["Debug", "Release"].map((build) => inRepository(`tests/SamplePlugin/bin/${build}/net10.0`)).find(existsSync);

journey("A user's own plugin has a card, a form and a drawing", { options: ["--plugins", PLUGIN] }, async (studio, page) => {
  await page.locator(".card[value=grooved-bar]:has(.body)").click();
  await studio.settled();
  const { parameters } = studio.json("list", "grooved-bar", "--plugins", PLUGIN);
  for (const key of parameters) assert.equal(await studio.field(`joint.${key.name}`).getAttribute("title"), key.meaning);
  const drawn = await page.locator("#marks > .body").getAttribute("d");
  await studio.field(`joint.${parameters[0].name}`).press("ArrowUp");
  assert.match(await studio.answer("calibrate"), /^Y1/);
  assert.notEqual(await page.locator("#marks > .body").getAttribute("d"), drawn);
});

journey("The mesh, the stress, the diagram and a front are shown, and a pinned result stays beside the next", { text: example("pipe-flaw.toml") }, async (studio, page) => {
  for (const [layer, words] of [["Mesh", "six-node triangles"], ["Deformed", "Displacements ×"], ["Stress", "Von Mises"]]) {
    await studio.press(layer);
    await page.locator("#caption", { hasText: words }).waitFor();
  }
  await studio.press("Fit crack");
  await page.locator("#view").hover();
  await page.locator("#pointer", { hasText: /Node at .* MPa/ }).waitFor();
  await studio.press("Section");

  await page.locator("#tab-assess").click();
  assert.equal(await studio.answer("assess"), "Acceptable");
  await studio.press("Pin to compare");
  await studio.field("assessment.force").fill("9 MN");
  assert.equal(await studio.answer("assess"), "NOT acceptable");
  assert.equal(await page.locator("#tab-assess small").textContent(), "was Acceptable");
  assert.equal(await page.locator("#comparison").textContent(), 'The pinned case has assessment.force = "2.2 MN".');
  assert.ok((await page.locator(".plot .pinned").count()) > 0);

  await page.locator("#text").fill("[joint]\ntype = 'edge-crack-plate'\n[calibration]\nlengths = [2]\n");
  await page.locator("#tab-calibrate").click();
  await page.getByLabel("Add a table").selectOption("surface");
  await studio.press("Along the front");
  await page.locator(".plot").hover();
  await page.locator(".readout", { hasText: "φ" }).waitFor();
});

journey("A newer edit cancels the run before it", { text: PIPE }, async (studio, page) => {
  const before = await studio.answer("calibrate");
  const slow = page.waitForRequest((request) => request.url().endsWith("run") && request.postData().includes("surface"));
  await page.locator("#text").fill(`${PIPE}[surface]\n`);
  const request = await slow;
  await page.locator("#text").fill(PIPE);
  assert.equal(await request.response(), null);
  assert.equal(await studio.answer("calibrate"), before);
});

journey("A grade takes the place of the steel's constants", {}, async (studio, page) => {
  await page.locator(".card[value=lug]").click();
  await studio.field("material.grade").selectOption("2024-t351-plate");
  await studio.saveAs("lug.toml");

  // Any aluminium alloy has about 70 GPa.
  assert.ok(Math.abs(studio.json("calibrate", "lug.toml").input.material.youngs_modulus - 72_000) < 4000);
});

for (const colorScheme of ["light", "dark"]) {
  journey(`It fits a laptop's screen in ${colorScheme}, and each control has a name`, { text: example("spherical-joint.toml"), colorScheme }, async (studio, page) => {
    await studio.settled();
    const found = await page.evaluate(() => ({
      overflow: [document.documentElement.scrollWidth - innerWidth, document.documentElement.scrollHeight - innerHeight],
      isLight: Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)[0]) > 128,
      plot: document.querySelector(".plot").clientHeight,
      nameless: [...document.querySelectorAll("input, select, textarea, button")].filter((box) => !(box.labels[0] ?? box).textContent && !box.ariaLabel).length,
    }));
    assert.deepEqual({ ...found, plot: found.plot > 300 }, { overflow: [0, 0], isLight: colorScheme === "light", plot: true, nameless: 0 });
  });
}

const SMALL_LAPTOP = { width: 1093, height: 525 };

journey("A small laptop shows the joint, its warning and the plot without scrolling", { text: example("thermal-shock.toml"), viewport: SMALL_LAPTOP }, async (studio, page) => {
  await studio.press("Stress");
  await page.locator("#caption .caution").first().waitFor();
  await studio.settled();
  for (const selector of ["#view", "#caption", ".plot"]) {
    const { y, height } = await page.locator(selector).boundingBox();
    assert.ok(y + height <= SMALL_LAPTOP.height + 1, selector);
  }
  assert.equal(await page.locator("#caption").evaluate((caption) => caption.scrollHeight - caption.clientHeight), 0);
});
