// An edit on the page must not leave an answer that is out of date, or that belongs to another case than the user means.

import assert from "node:assert/strict";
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
