// The moves that a person has made, their count, and the best plan known from where they are.

import { alike, turned } from "../base/geometry.js";
import * as answers from "./answers.js";
import { costOf } from "./costs.js";
import { after } from "./onward.js";

/** @import { Answer, Lock, Move, Reading } from "../base/types.js" */
/** @import { Onward } from "./onward.js" */

/**
 * The lock after some turns.
 * @typedef {object} State
 * @property {number[]} values
 * @property {bigint} count
 * @property {Move} [run] the last turns that took one set the same way, as one move
 * @property {Answer} [found] what a search from here gave
 */

/** @type {(State & {move: Move})[]} */
const history = [];
/** @type {{answer?: Answer | null, depth: number} | null} an answer from after so many moves */
let followed = null;

/** @type {(lock: Lock) => State} */
export const now = (lock) => history.at(-1) ?? { values: lock.start, count: 0n };

export const hasBegun = () => history.length > 0;

export function undo() {
  history.pop();
  if (followed && followed.depth > history.length) followed = null;
}

export function restart() {
  history.length = 0;
  followed = null;
}

/**
 * @param {Reading} reading
 * @param {Move} move a legal one
 */
export function play({ lock, query }, move) {
  const { values, count, run } = now(lock);
  // Several steps may be one rotation, so a run is counted as a whole.
  const before = run && alike(run, move) && run.turns * move.turns > 0 ? run.turns : 0;
  const longer = { ...move, turns: before + move.turns };
  followed ??= { answer: answers.latest, depth: 0 };
  history.push({
    values: turned(lock, values, move),
    count: count + costOf(query, [longer]) - costOf(query, [{ ...move, turns: before }]),
    run: longer,
    move,
  });
}

/**
 * The best answer from here that needs no search: what is left of the plan that is being followed,
 * of the last search, or of the latest plan from the start. It is the one to follow from now on.
 * @param {Reading} reading
 * @returns {Onward | null}
 */
export function onward(reading) {
  const searched = history.findLastIndex(({ found }) => found);
  const bases = [
    { answer: history[searched]?.found, depth: searched + 1 },
    ...(followed ? [followed] : []),
    { answer: answers.latest, depth: 0 },
  ];
  const ways = bases.flatMap((basis) => {
    const made = history.slice(basis.depth).map(({ move }) => move);
    const left = basis.answer && after(reading, basis.answer, made);
    return left ? [{ basis, left }] : [];
  });
  if (ways.length === 0) return null;
  const best = ways.reduce((one, other) => (beats(other.left, one.left) ? other : one));
  followed = best.basis;
  return { ...best.left, detour: ways.every(({ left }) => left.detour) };
}

/** @type {(one: Answer, other: Answer) => boolean} */
function beats(one, other) {
  if (one.cost === undefined || other.cost === undefined) return other.status === "unknown";
  if (one.status === "optimal") return other.status !== "optimal";
  return BigInt(one.cost) < BigInt(other.cost);
}
