// Calls to the server. This file's own address holds the secret, and so do those made from it.

/** The server has refused a call, or has gone. */
export class Refusal extends Error {
  /**
   * @param {string} message
   * @param {boolean} isLost True if the server did not answer at all.
   */
  constructor(message, isLost = false) {
    super(message);
    this.isLost = isLost;
  }
}

const BYTES_PER_MEGABYTE = 2 ** 20;

// A browser hides the answer to a request that is cut off for its size, so the size is checked here too.
export const limits = { mostRequestBytes: Infinity, mostUploadBytes: Infinity };

/**
 * @template {keyof Answers} Name
 * @param {Name} name
 * @param {object} request
 * @param {AbortSignal} [signal] Aborting it cancels the server's work too.
 * @returns {Promise<Answers[Name]>}
 */
export async function call(name, request = {}, signal) {
  const body = JSON.stringify(request);
  checkSize("The case", new TextEncoder().encode(body).length, limits.mostRequestBytes);
  return post(name, body, signal);
}

/**
 * Copies a file into the studio's folder.
 * @param {File} file
 * @returns {Promise<string>} Its name there.
 */
export async function upload(file) {
  checkSize(file.name, file.size, limits.mostUploadBytes);
  return (await post(`upload?name=${encodeURIComponent(file.name)}`, file)).name;
}

/**
 * @param {unknown} failure
 * @returns {string}
 */
export function messageOf(failure) {
  return failure instanceof Error ? failure.message : String(failure);
}

/**
 * @param {string} what
 * @param {number} bytes
 * @param {number} mostBytes
 * @returns {void}
 */
function checkSize(what, bytes, mostBytes) {
  if (bytes > mostBytes) {
    throw new Refusal(`${what} is too large, at ${Math.ceil(bytes / BYTES_PER_MEGABYTE)} MB. Check that it is the right one, or raise the limit with --limit.`);
  }
}

/**
 * @param {string} path
 * @param {BodyInit} body
 * @param {AbortSignal} [signal]
 * @returns {Promise<any>}
 */
async function post(path, body, signal) {
  let response, answer;
  try {
    response = await fetch(new URL(`../api/${path}`, import.meta.url), { method: "POST", body, signal });
    answer = await response.json();
  } catch (failure) {
    if (signal?.aborted) throw failure;
    throw new Refusal("The studio does not answer. It may have been stopped in its terminal.", true);
  }
  if (!response.ok) throw new Refusal(answer.fault.message);
  return answer;
}
