// Hints: at once from the plan at hand, and from a search where that plan is a detour.

import * as api from "../base/api.js";
import { say } from "../base/dom.js";
import * as task from "../base/task.js";
import { spelled } from "../base/wording.js";
import * as answers from "./answers.js";
import * as game from "./game.js";
import * as results from "./results.js";

/** @import { Answer, Reading } from "../base/types.js" */

/** @type {{state: game.State, ended: Promise<void>} | null} the search under way */
let search = null;

/**
 * Tells the way on from the present state, and again after a search if that state still stands.
 * @param {Reading} reading
 * @param {(onward: Answer) => void} tell
 */
export async function give(reading, tell) {
  const held = results.shown;
  await answers.first(reading);
  if (held !== results.shown) return;
  const state = game.now(reading.lock);
  const atHand = game.onward(reading);
  if (atHand) tell(game.counted(reading, atHand));
  // While the solve from the start runs, its better plans serve here too.
  if (!game.hasBegun() || (atHand && (!atHand.detour || held.solving))) return;
  if (search?.state !== state) search = { state, ended: searchFrom(reading, state, atHand) };
  await search.ended;
  const onward = state.found && state === game.now(reading.lock) && game.onward(reading);
  if (onward) tell(game.counted(reading, onward));
}

/**
 * @param {Reading} reading
 * @param {game.State} state
 * @param {Answer | null} atHand
 */
async function searchFrom({ lock, query }, state, atHand) {
  const fromHere = { lock, query: { ...query, start: spelled(lock, state.values) } };
  const doing = atHand ? "Looking for a shorter way…" : "Finding a hint…";
  task.stop("another hint was asked for", "try");
  const { result, failure } = await task.run("try", doing, (id) => api.solve(fromHere, id, atHand));
  if (search?.state === state) search = null;
  if (!result) return say("try-error", failure ?? "");
  state.found = result;
  // The hint on show stays unless it is beaten.
  if (atHand?.cost !== undefined && BigInt(result.cost ?? atHand.cost) >= BigInt(atHand.cost)) {
    const status = result.status === "optimal" ? "optimal" : "feasible";
    const { cost, moves } = atHand;
    state.found = { ...result, status, cost, moves };
  }
}
