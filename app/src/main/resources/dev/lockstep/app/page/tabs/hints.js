// Hints: at once from the plan at hand, and from a search where that plan is a detour.

import * as api from "../base/api.js";
import * as task from "../base/task.js";
import { spelled } from "../base/wording.js";
import * as model from "../settings/model.js";
import * as answers from "./answers.js";
import * as game from "./game.js";

/** @import { Answer, Reading } from "../base/types.js" */

/** @type {{state: game.State, ended: Promise<void>} | null} the search under way */
let search = null;

/**
 * Tells the way on from the present state, and again after a search if that state still stands.
 * @param {Reading} reading
 * @param {(onward: Answer) => void} tell
 */
export async function give(reading, tell) {
  await answers.first(reading, "try-error");
  if (reading !== model.current) return;
  const state = game.now(reading.lock);
  const atHand = game.onward(reading);
  if (atHand) tell(atHand);
  // A search would end the solve from the start, whose better plans serve here too.
  if (!game.hasBegun() || (atHand && (!atHand.detour || answers.isUnderWay()))) return;
  if (search?.state !== state) search = { state, ended: searchFrom(reading, state, atHand) };
  await search.ended;
  const onward = state.found && state === game.now(reading.lock) && game.onward(reading);
  if (onward) tell(onward);
}

/**
 * @param {Reading} reading
 * @param {game.State} state
 * @param {Answer | null} atHand
 */
async function searchFrom({ lock, query }, state, atHand) {
  const fromHere = { lock, query: { ...query, start: spelled(lock, state.values) } };
  const doing = atHand ? "Looking for a shorter way…" : "Finding a hint…";
  const found = await task.run(doing, "try-error", (job) => api.solve(fromHere, job, atHand));
  if (search?.state === state) search = null;
  if (!found) return;
  state.found = found;
  // The hint on show stays unless it is beaten.
  if (atHand?.cost !== undefined && BigInt(found.cost ?? atHand.cost) >= BigInt(atHand.cost)) {
    const status = found.status === "optimal" ? "optimal" : "feasible";
    const { cost, moves } = atHand;
    state.found = { ...found, status, cost, moves };
  }
}
