// The answer to the lock on show. The tabs share it, so that a lock is solved once.

import * as api from "../base/api.js";
import * as task from "../base/task.js";
import * as model from "../settings/model.js";

/** @import { Answer, Reading } from "../base/types.js" */

/** @type {Answer | null} */
export let known = null;
/** @type {Promise<Answer | null> | null} */
let underWay = null;
/** @type {((reading: Reading, answer: Answer) => void)[]} */
const listeners = [];

/** @param {(reading: Reading, answer: Answer) => void} listener told of each new answer */
export function onFound(listener) {
  listeners.push(listener);
}

/**
 * Solves the lock, unless a solve of it is under way.
 * @param {Reading} reading
 * @param {string} errorId where to show a failure
 * @returns {Promise<Answer | null>} null if the solve failed or was abandoned
 */
export function find(reading, errorId) {
  if (underWay) return underWay;
  const solve = task
    .run("Solving…", errorId, (job) => api.solve(reading, job))
    .then((answer) => {
      if (underWay === solve) underWay = null;
      if (!answer) return null;
      known = answer;
      for (const listener of listeners) listener(reading, answer);
      return answer;
    });
  return (underWay = solve);
}

model.events.addEventListener("changing", () => (known = underWay = null));
