// Finding the answer to a lock. Every search goes on from the answer at hand, so it only gets better.

import * as api from "../base/api.js";
import * as task from "../base/task.js";
import * as results from "./results.js";

/** @import { Answer, Reading } from "../base/types.js" */
/** @import { Results } from "./results.js" */

/** @param {Answer | null} answer */
export const isProved = (answer) => answer?.status === "optimal" || answer?.status === "infeasible";

/** @param {Answer | null} answer */
export const planOf = (answer) => JSON.stringify(answer?.moves?.map(({ written }) => written));

/**
 * Takes in an answer. A resumed solve knows the old plan but not the old bound, which still holds.
 * @param {Results} held
 * @param {Answer} next
 */
export function take(held, next) {
  const old = held.answer;
  const [oldBound, nextBound] = [old, next].map((answer) => BigInt(answer?.lower_bound ?? 0));
  const worse =
    old?.cost !== undefined && (next.cost === undefined || BigInt(next.cost) > BigInt(old.cost));
  if (worse || old?.status === "infeasible") return;
  if (!old || nextBound >= oldBound || next.status === "infeasible") {
    held.answer = next;
  } else if (!old.svg || planOf(old) !== planOf(next)) {
    const proved = next.cost !== undefined && BigInt(next.cost) === oldBound;
    held.answer = { ...next, lower_bound: oldBound, status: proved ? "optimal" : next.status };
  }
}

/**
 * Fetches the plan of a solve whenever its cost has fallen.
 * @param {Reading} reading
 * @param {Results} held
 * @returns {task.Follower}
 */
function following(reading, held) {
  const round = held.solves.length;
  return async ({ status, cost, lower_bound = 0 }, id) => {
    const old = held.answer;
    const samePlan = old && cost === old.cost;
    if (cost === undefined || (samePlan && BigInt(lower_bound) <= BigInt(old.lower_bound ?? 0)))
      return;
    const best = samePlan ? { ...old, status, lower_bound } : await api.soFar(reading.lock, id);
    if (!best || held.solves.length !== round) return;
    take(held, best);
    held.tell();
  };
}

/**
 * Solves the lock on show, unless a solve of it is under way.
 * @param {Reading} reading
 */
export function find(reading) {
  const held = results.shown;
  if (held.solving) return held.solving;
  held.ending = held.solveFailure = held.certified = "";
  held.solving = solve(reading, held);
  held.tell();
  return held.solving;
}

/**
 * @param {Reading} reading
 * @param {Results} held
 */
async function solve({ lock, query, key }, held) {
  // With the same seed, a second solve would take the steps of the first again.
  const reading = { lock, key, query: { ...query, seed: held.solves.length + 1 } };
  const { result, failure, stopped } = await task.run(
    "solve",
    "Solving…",
    (id) => api.solve(reading, id, held.answer),
    following(reading, held),
  );
  held.solving = null;
  held.solves.push(String(query.solver));
  held.solveFailure = failure ?? "";
  if (result) take(held, result);
  if (result?.ending === "interrupted") held.ending = stopped ?? "the server ended it";
  else if (result?.ending === "out_of_time") held.ending = "the time limit ran out";
  else held.ending = result ? "the solver has nothing more to try" : "the search broke off";
  held.tell();
}

/**
 * Waits for a first plan, or for the end of a solve that finds none.
 * @param {Reading} reading
 */
export async function first(reading) {
  const held = results.shown;
  if (held.answer?.moves || isProved(held.answer)) return;
  const waiting = new AbortController();
  const found = new Promise((wake) =>
    results.events.addEventListener("changed", () => held.answer?.moves && wake(null), waiting),
  );
  await Promise.race([find(reading), found]);
  waiting.abort();
}
