// Calls to the server, which does all the reading and solving.

/** @import { Answer, Comparison, Family, Lock, Query } from "./types.js" */
/** @typedef {{id: string, signal: AbortSignal}} Job */

/**
 * Keeps the digits of a whole number that a double would round.
 * @param {string} _key
 * @param {unknown} value
 * @param {{source?: string}} [context]
 */
function exact(_key, value, context) {
  const rounded = Number.isInteger(value) && !Number.isSafeInteger(value);
  return rounded ? (context?.source ?? value) : value;
}

/**
 * @param {string} url
 * @param {RequestInit} [init]
 */
async function call(url, init) {
  const response = await fetch(url, init).catch(() => {
    throw new Error("The server does not answer. Is lockstep serve still running?");
  });
  const body = JSON.parse(await response.text(), exact);
  if (!response.ok) throw new Error(body.message);
  return body;
}

/**
 * @param {string} route
 * @param {Record<string, string>} options
 * @param {Query} query
 * @param {Job} [job]
 */
function post(route, options, query, job) {
  return call(`api/${route}?${new URLSearchParams(job ? { ...options, job: job.id } : options)}`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(query),
    signal: job?.signal,
  });
}

/** @type {() => Promise<Family[]>} */
export const families = async () => (await call("api/families")).families;

/** @type {(query: Query) => Promise<Lock>} */
export const read = (query) => post("lock", {}, query);

/**
 * The lock that a request's settings describe on a shape, with every dial at 0.
 * @type {(query: Query, shape: string) => Promise<Lock>}
 */
export const blank = (query, shape) => post("lock", { shape }, query);

/** @type {(query: Query, kind: string, job: Job) => Promise<Lock>} */
export const draw = (query, kind, job) =>
  post(
    "lock",
    { draw: kind },
    { ...query, seed: crypto.getRandomValues(new Uint32Array(1))[0] },
    job,
  );

/**
 * What it costs to turn these dials once; null if they may not turn together.
 * @param {Query} query
 * @param {number[]} dials from 0, in reading order
 */
export async function price(query, dials) {
  /** @type {Lock} */
  const lock = await post("lock", { turn: dials.map((dial) => dial + 1).join() }, query);
  return lock.turn_cost ?? null;
}

/** @type {(query: Query, job: Job) => Promise<Answer>} */
export const solve = (query, job) => post("solve", {}, query, job);

/** @type {(query: Query, job: Job) => Promise<Answer>} */
export const solveInDetail = (query, job) => post("solve", { details: "true" }, query, job);

/** @type {(query: Query, job: Job) => Promise<Comparison>} */
export const compare = (query, job) => post("compare", {}, query, job);

/**
 * Asks a job to reply now with what it has.
 * @param {string} id
 * @returns {Promise<boolean>} whether the server had such a job
 */
export function stop(id) {
  return call(`api/jobs/${id}`, { method: "DELETE" }).then(
    () => true,
    () => false,
  );
}
