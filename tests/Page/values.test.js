// The page's scripts that need no browser. Expected values are from TOML's grammar and from plane geometry.

import assert from "node:assert/strict";
import { test } from "node:test";
import { stepped, tomlOfField } from "../../src/AxiFracture.Studio/Page/case/values.js";
import { shown } from "../../src/AxiFracture.Studio/Page/common/numbers.js";
import { distance, sweepOf } from "../../src/AxiFracture.Studio/Page/drawing/geometry.js";
import { Scale } from "../../src/AxiFracture.Studio/Page/results/scale.js";
import { edgeOf, joined, moved, rounded } from "../../src/AxiFracture.Studio/Page/tools/outline.js";

test("What is typed in a field becomes TOML", () => {
  for (const [typed, type, expected] of [
    ["1e-11", "number", "1e-11"],
    [".5", "number", "0.5"],
    ["1,5", "number", '"1,5"'],
    ["0.5 in", "number", '"0.5 in"'],
    ["1 in, 2", "row", '["1 in", 2]'],
    ["[1, 2]", "row", "[1, 2]"],
    ["3", "row", "3"],
    ["[0, 1], [5, 2],", "list", "[[0, 1], [5, 2]]"],
    ['a"\nb = 1', "text", '"a\\"\\nb = 1"'],
  ]) assert.equal(tomlOfField(typed, type), expected);
});

test("A step changes the last digit, and keeps the unit", () => {
  assert.deepEqual([stepped("0.29", 1), stepped("12 mm", -1), stepped("5.7e-11", 1)], ["0.30", "11 mm", "5.8e-11"]);
});

test("A number is shown with the digits that are asked for", () => {
  assert.deepEqual([shown(266520.4), shown(1 / 3, 3), shown(2.72e-8), shown(3e9)], ["266520", "0.333", "2.72e-8", "3e9"]);
});

test("An axis has ticks however narrow or wide its values are", () => {
  for (const [isLog, values] of [[false, [2, 2]], [false, [0, 0]], [false, []], [true, [13, 14]], [true, [1e-12, 1]], [true, [9, 95]]]) {
    const ticks = new Scale({ isLog, least: null, most: null }, values, 0, 300).ticks(60);
    assert.ok(ticks.length >= 2 && ticks.every(({ pixel }) => pixel >= 0 && pixel <= 300), JSON.stringify(values));
  }
});

test("An arc turns the way that is asked, and a half circle is cut in two", () => {
  assert.deepEqual(joined([0, 0], [6, 0], 5), [{ at: [0, 0], centre: [3, 4] }]);
  assert.deepEqual(joined([0, 0], [6, 0], -3), [{ at: [0, 0], centre: [3, 0] }, { at: [3, 3], centre: [3, 0] }]);
});

test("A fillet touches both its edges", () => {
  const square = [[0, 0], [10, 0], [10, 10], [0, 10]].map((at) => ({ at }));
  assert.deepEqual(rounded(square, 1, 2), [{ at: [8, 0], centre: [8, 2] }, { at: [10, 2] }]);
  assert.deepEqual(rounded(square.toReversed(), 2, 2), [{ at: [10, 2], centre: [8, 2] }, { at: [8, 0] }]);
});

test("An arc keeps its radius and its side when its end moves, while it can", () => {
  const corners = [{ at: [0, 0], centre: [3, 4] }, { at: [6, 0] }, { at: [3, 9] }];
  assert.deepEqual(moved(corners, 1, [8, 0])[0].centre, [4, 3]);
  const far = edgeOf(moved(corners, 1, [60, 0]), 0);
  assert.ok(Math.abs(sweepOf(far) - sweepOf(edgeOf(corners, 0))) < 1e-6 && Math.abs(distance(far.from, far.centre) - 50) < 1e-6);
});

test("A step down from a power of ten goes to the decade below", () => {
  assert.deepEqual([stepped("1e-11", -1), stepped("-1e3 N", 1), stepped("2e-11", -1), stepped("1", -1)], ["9e-12", "-9e2 N", "1e-11", "0"]);
});
