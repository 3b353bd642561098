// Calls to the server, which does all the reading and solving.

import { dialsOf, positionOf } from "./geometry.js";
import { sentence } from "./wording.js";

/** @import { Answer, Comparison, Family, Lock, Move, Progress, Query, Reading, Written } from "./types.js" */
/** @typedef {string} Job The name by which a long call is watched and stopped. */
/** @typedef {Pick<Reading, "lock" | "query">} Asked */

/** No reply came, so nothing is known of the request. */
export class Unreachable extends Error {}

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
  const lost = () => {
    throw new Unreachable("The server does not answer. Start lockstep serve, and try again.");
  };
  const response = await fetch(url, init).catch(lost);
  const text = await response.text().catch(lost);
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
    `api/${route}?${new URLSearchParams(job ? { ...options, job } : options)}`,
    {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(query),
    },
  ];
}

/** @param {Parameters<typeof posting>} request */
const post = (...request) => call(...posting(...request));

/** @type {() => Promise<Family[]>} */
export const families = async () => (await call("api/families")).families;

/**
 * A lock as the server wrote it, with its dials counted from 0.
 * @param {Lock} lock
 * @returns {Lock}
 */
function fromZero(lock) {
  for (const set of [...(lock.sets ?? []), ...(lock.presses ?? [])])
    if (set) set.dials = set.dials.map((number) => number - 1);
  return { ...lock, gaps: lock.gaps?.map((number) => number - 1) };
}

/** @param {Query} query */
export const read = (query) => post("lock", {}, query).then(fromZero);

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
  ).then(fromZero);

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
 * A move as the server reads it. A convex one goes by its first and last dial in each row.
 * @param {Lock} lock
 * @param {Move} move
 */
function asWritten({ shape, family }, { written, dials, steps, turns }) {
  if (family === "convex" && shape.length === 2) {
    const rows = dials.map((dial) => positionOf(shape, dial));
    const hull = rows.filter(([row], i) => row !== rows[i - 1]?.[0] || row !== rows[i + 1]?.[0]);
    if (written && hull.length < rows.length) return { hull, turns };
  }
  return { ...(written ?? { dials: dials.map((dial) => positionOf(shape, dial)), steps }), turns };
}

/**
 * A request that goes on from an answer, unless that is too long to send.
 * @param {Asked} asked
 * @param {Answer | null} earlier
 */
function resuming({ lock, query }, earlier) {
  const resumed = { ...query, resume: earlier?.moves?.map((move) => asWritten(lock, move)) };
  return new Blob([JSON.stringify(resumed)]).size <= MOST_BYTES ? resumed : query;
}

/** @type {(asked: Asked, job: Job, earlier: Answer | null) => Promise<Answer>} */
export const solve = async (asked, job, earlier) =>
  playable(asked.lock, await post("solve", { details: "true" }, resuming(asked, earlier), job));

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
 * An answer with its certificate, and the file that holds both as text, so that no price is rounded.
 * @param {Asked} asked
 * @param {Job} job
 * @param {Answer | null} earlier
 * @returns {Promise<{answer: Answer, text: string}>}
 */
export async function certify({ lock, query }, job, earlier) {
  const certified = resuming({ lock, query: { ...query, certificate: true } }, earlier);
  const reply = await fetchText(...posting("solve", { details: "true" }, certified, job));
  // The details are the last keys of the reply, and these are the first of them.
  const details = reply.search(/,"(explanation|svg)":/);
  return {
    answer: playable(lock, JSON.parse(reply, exact)),
    text: `${reply.slice(0, details)}}\n`,
  };
}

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
