// Calls to the server, which does all the reading and solving.

import { dialsOf, positionOf } from "./geometry.js";
import { sentence } from "./wording.js";

/** @import { Answer, Comparison, Family, Lock, Move, Progress, Query, Reading, Written } from "./types.js" */
/** @typedef {{id: string, signal: AbortSignal}} Job */

/** The longest request that the server takes. */
const MOST_BYTES = 1 << 20;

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
 * The text of a reply. A refusal is thrown.
 * @param {string} url
 * @param {RequestInit} [init]
 */
async function fetchText(url, init) {
  const response = await fetch(url, init).catch(() => {
    throw new Error("The server does not answer. Is lockstep serve still running?");
  });
  const text = await response.text();
  if (!response.ok) throw new Error(JSON.parse(text).message);
  return text;
}

/** @type {(url: string, init?: RequestInit) => Promise<any>} */
const call = async (url, init) => JSON.parse(await fetchText(url, init), exact);

/**
 * @param {string} route
 * @param {Record<string, string>} options
 * @param {Query} query
 * @param {Job} [job]
 * @returns {[url: string, init: RequestInit]}
 */
function posting(route, options, query, job) {
  return [
    `api/${route}?${new URLSearchParams(job ? { ...options, job: job.id } : options)}`,
    {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(query),
      signal: job?.signal,
    },
  ];
}

/** @param {Parameters<typeof posting>} request */
const post = (...request) => call(...posting(...request));

/** @type {() => Promise<Family[]>} */
export const families = async () => (await call("api/families")).families;

/**
 * @param {Query} query
 * @returns {Promise<Lock>}
 */
export async function read(query) {
  /** @type {Lock} */
  const lock = await post("lock", {}, query);
  for (const set of [...(lock.sets ?? []), ...(lock.presses ?? [])])
    if (set) set.dials = set.dials.map((number) => number - 1);
  return { ...lock, gaps: lock.gaps?.map((number) => number - 1) };
}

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
 * What one rotation of these dials costs. Fails with the reason if they may not turn together.
 * @param {Query} query
 * @param {number[]} dials from 0, in reading order
 * @returns {Promise<number>}
 */
export async function turnCost(query, dials) {
  const reply = await post("lock", { turn: dials.map((dial) => dial + 1).join() }, query);
  if (reply.turn_cost === null) throw new Error(sentence(reply.turn_objection));
  return reply.turn_cost;
}

/**
 * An answer whose moves have their dials and their captions.
 * @param {Lock} lock
 * @param {any} answer as the server wrote it
 * @returns {Answer}
 */
function playable(lock, answer) {
  /** @type {(move: Written, index: number) => object} */
  const joined = (move, index) => ({
    ...move,
    ...answer.captions[index],
    dials: dialsOf(lock.shape, move),
    written: move,
  });
  return { ...answer, moves: answer.moves?.map(joined) };
}

/**
 * A move as the server reads it.
 * @param {Lock} lock
 * @param {Move} move
 */
function asWritten({ shape }, { written, dials, steps, turns }) {
  return { ...(written ?? { dials: dials.map((dial) => positionOf(shape, dial)), steps }), turns };
}

/**
 * @param {Reading} reading
 * @param {Job} job
 * @param {Answer | null} [earlier] an answer to go on from, unless it is too long to send
 */
export async function solve({ lock, query }, job, earlier) {
  const resuming = { ...query, resume: earlier?.moves?.map((move) => asWritten(lock, move)) };
  const fits = new Blob([JSON.stringify(resuming)]).size <= MOST_BYTES;
  return playable(lock, await post("solve", { details: "true" }, fits ? resuming : query, job));
}

/**
 * The best answer of a solve under way; null if it has ended.
 * @type {(lock: Lock, id: string) => Promise<Answer | null>}
 */
export const soFar = (lock, id) =>
  call(`api/jobs/${id}?moves=true`).then(
    (answer) => playable(lock, answer),
    () => null,
  );

/**
 * An answer with its request and its certificate, as text, so that no price is rounded.
 * @type {(query: Query, job: Job) => Promise<string>}
 */
export const certify = (query, job) =>
  fetchText(...posting("solve", {}, { ...query, certificate: true }, job));

/** @type {(query: Query, job: Job) => Promise<Comparison>} */
export const compare = (query, job) => post("compare", {}, query, job);

/**
 * How far a job has come; null if it has not begun or has ended.
 * @type {(id: string) => Promise<Progress | null>}
 */
export const progress = (id) => call(`api/jobs/${id}`).catch(() => null);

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
