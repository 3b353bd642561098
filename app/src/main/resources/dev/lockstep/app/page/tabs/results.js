// What has been found and done on each lock. A job writes to the results of its own lock, and the
// tabs show those of the lock on show.

import * as task from "../base/task.js";

/** @import { Answer, Comparison, Move, Reading } from "../base/types.js" */
/** @import { State } from "./game.js" */

/** So many locks keep their results, for the browser's Back and for a slip of the finger. */
const MOST_KEPT = 20;

export class Results {
  /** @type {Answer | null} the best one yet */
  answer = null;
  /** @type {Promise<void> | null} the solve under way */
  solving = null;
  /** @type {string[]} the solver of each solve that has ended */
  solves = [];
  /** Why the last solve ended, if that was before a proof. */
  ending = "";
  solveFailure = "";
  certifying = false;
  /** What came of asking for a certificate. */
  certified = "";

  /** @type {(State & {move: Move})[]} the turns of the game */
  history = [];
  /** @type {{answer?: Answer | null, depth: number} | null} the answer that the hints follow */
  followed = null;

  /** @type {(Comparison & {stopped?: string}) | null} */
  comparison = null;
  comparing = false;
  compareFailure = "";

  /** Lets the tabs know of a change, if these are on show. */
  tell() {
    if (this === shown) events.dispatchEvent(new Event("changed"));
  }
}

/** Says "opened" when another lock is on show, and "changed" then and whenever its results do. */
export const events = new EventTarget();
export let shown = new Results();
/** @type {Reading | null} the lock that they belong to */
export let reading = null;
/** @type {Map<string, Results>} the last to have been on show comes last */
const kept = new Map();

/** @param {Reading} next */
export function open(next) {
  const same = next.key === reading?.key;
  reading = next;
  if (!same) {
    task.stop("the lock changed");
    shown = kept.get(next.key) ?? new Results();
    kept.delete(next.key);
    kept.set(next.key, shown);
    if (kept.size > MOST_KEPT) kept.delete([...kept.keys()][0]);
    events.dispatchEvent(new Event("opened"));
  }
  shown.tell();
}
