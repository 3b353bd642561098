// The answer to the lock on show. The tabs share it, so that a lock is solved once.

import * as api from "../base/api.js";
import * as task from "../base/task.js";
import * as model from "../settings/model.js";

/** @import { Answer, Reading } from "../base/types.js" */

/** @type {Answer | null} */
export let known = null;
/** @type {Answer | null} The same, or the best so far of a solve that has not ended. */
export let latest = null;
/** @type {Promise<Answer | null> | null} */
let underWay = null;
/** @typedef {(reading: Reading, answer: Answer, final: boolean) => void} Listener */
/** @type {Listener[]} */
const listeners = [];
/** @type {(() => void)[]} */
const waiting = [];

/** @type {Listener} */
function announce(reading, answer, final) {
  latest = answer;
  for (const listener of listeners) listener(reading, answer, final);
  for (const wake of waiting.splice(0)) wake();
}

/** @param {Listener} listener told of each new answer, and of each better plan on the way to it */
export function onFound(listener) {
  listeners.push(listener);
}

/**
 * Fetches the plan of a solve whenever its cost has fallen.
 * @param {Reading} reading
 * @returns {task.Follower}
 */
function following(reading) {
  let best = latest;
  return async ({ cost, lower_bound }, job) => {
    if (cost === undefined || (cost === best?.cost && lower_bound === best.lower_bound)) return;
    best = cost === best?.cost ? { ...best, lower_bound } : await api.soFar(reading.lock, job.id);
    if (best && !job.signal.aborted) announce(reading, best, false);
  };
}

/**
 * Solves the lock, unless a solve of it is under way. It goes on from the latest answer.
 * @param {Reading} reading
 * @param {string} errorId where to show a failure
 * @returns {Promise<Answer | null>} null if the solve failed or was abandoned
 */
export function find(reading, errorId) {
  if (underWay) return underWay;
  const solve = task
    .run("Solving…", errorId, (job) => api.solve(reading, job, latest), following(reading))
    .then((answer) => {
      if (underWay === solve) underWay = null;
      if (!answer) return null;
      known = answer;
      announce(reading, answer, true);
      return answer;
    });
  return (underWay = solve);
}

export const isUnderWay = () => underWay !== null;

/**
 * Waits for a first plan, or for the end of a solve that finds none.
 * @param {Reading} reading
 * @param {string} errorId where to show a failure
 */
export async function first(reading, errorId) {
  if (latest && (latest.moves || !underWay)) return;
  await Promise.race([
    find(reading, errorId),
    new Promise((wake) => waiting.push(() => wake(null))),
  ]);
}

model.events.addEventListener("changing", () => (known = latest = underWay = null));
