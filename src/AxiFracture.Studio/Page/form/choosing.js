// A grade, a preset or another law brings keys of its own. The case's old ones would take their place, or be refused.

import { fieldText, valueAt } from "../case/values.js";
import { notify } from "../common/notice.js";

/** @import { Context } from "./field.js" */

const GRADE = "material.grade";

/**
 * @param {Change} change That of the list's own key.
 * @param {string} word
 * @param {Context} context
 * @returns {Promise<void>}
 */
export async function choose(change, word, { doc, form }) {
  const path = change.key ?? [];
  const before = await doc.choose(path.join("."), (values) => {
    const isAsBefore = fieldText(valueAt(values, path)) === word;
    return isAsBefore ? [] : [change, ...removalsFor(word, path, values, form)];
  });
  await doc.settled();
  if (doc.isRefused || doc.at(...path)?.text !== word) return;

  const gone = otherKeys(before, path).filter((name) => !doc.at(path[0], name));
  const hasLostLaw = valueAt(before, ["growth"]) !== undefined && !doc.at("growth");
  if (hasLostLaw) gone.push("the Growth law, since the grade has its own");
  if (gone.length > 0) notify(`Choosing ${word} has taken out ${gone.join(", ")}.`, { Undo: () => doc.undo() });
}

/**
 * @param {string} word
 * @param {Path} path
 * @param {Value | undefined} values
 * @param {Form} form
 * @returns {Change[]}
 */
function removalsFor(word, path, values, form) {
  const list = path.join(".");
  const choice = form.choices[list]?.[word];
  const replaced = otherKeys(values, path).filter((name) => choice?.gives?.includes(name) || choice?.takes?.includes(name) === false);

  /** @type {Change[]} */
  const removals = replaced.map((name) => ({ action: "remove", key: [path[0], name] }));
  return list === GRADE ? [...removals, { action: "grade-law", value: word }] : removals;
}

/**
 * @param {Value | undefined} values
 * @param {Path} path
 * @returns {string[]} Those that are given in the same table.
 */
function otherKeys(values, [table, own]) {
  return Object.keys(valueAt(values, [table])?.entries ?? {}).filter((name) => name !== own);
}
