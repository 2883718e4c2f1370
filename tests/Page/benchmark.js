// From an edit to the redrawn curve of the spherical joint, against a cold `calibrate`; and the server's memory over 1,000 edits.
// It needs Linux, for the memory.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { launch, Studio, TOOL } from "./studio.js";

const TURNS = 15;
const EDITS = 1000;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const browser = await launch();
const studio = await Studio.start(browser, { text: '[joint]\ntype = "spherical"\n' });
await studio.settled();

/** From the key's event until the frame after the one that has the new curve. */
function editMilliseconds(wall) {
  return studio.field("joint.tube_wall").evaluate((box, wall) => new Promise((resolve) => {
    const start = performance.now();
    new MutationObserver((_, observer) => {
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
    }).observe(document.getElementById("figure"), { childList: true });
    box.value = wall;
    box.dispatchEvent(new Event("input"));
  }), wall.toFixed(3));
}

function coldMilliseconds(wall) {
  const start = performance.now();
  execFileSync(TOOL, ["calibrate", "case.toml", "--set", `joint.tube_wall=${wall}`], { cwd: studio.folder, stdio: "ignore" });
  return performance.now() - start;
}

const megabytes = () => Math.round(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${studio.server.pid}/status`, "utf8"))[1] / 1024);

const [edits, colds] = [[], []];
for (let turn = 0; turn < TURNS; turn++) {
  edits.push(await editMilliseconds(16 + turn / 2));
  colds.push(coldMilliseconds(16 + turn / 2));
}
const [edit, cold] = [median(edits), median(colds)];
console.log(`An edit ${edit.toFixed(0)} ms (the first ${edits[0].toFixed(0)}), a cold calibrate ${cold.toFixed(0)} ms, ratio ${(edit / cold).toFixed(2)}`);

// Every other edit is overtaken by the next, as when one types.
const sizes = [];
for (let count = 1; count <= EDITS; count++) {
  const wall = 15 + (15 * count) / EDITS;
  if (count % 2 === 1) await studio.field("joint.tube_wall").fill(wall.toFixed(3));
  else await editMilliseconds(wall);
  if (count % 100 === 0) sizes.push(megabytes());
}
console.log(`The server's memory after each 100 edits: ${sizes.join(", ")} MB`);
await studio.stop();
await browser.close();
