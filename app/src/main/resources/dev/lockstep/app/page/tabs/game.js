// The moves that a person has made, their count, and what is left of a plan that they follow.

import { alike, turned, wheelOf } from "../base/geometry.js";
import * as answers from "./answers.js";
import { costOf, stepsIn } from "./costs.js";

/** @import { Answer, Lock, Move, Reading } from "../base/types.js" */

/**
 * The lock after some turns.
 * @typedef {object} State
 * @property {number[]} values
 * @property {bigint} count
 * @property {Move} [run] the last turns that took one set the same way, as one move
 * @property {Answer | null} onward a plan from here, if one is known
 */

/** @type {State[]} */
const history = [];

/** @type {(lock: Lock) => State} */
export const now = (lock) =>
  history.at(-1) ?? { values: lock.start, count: 0n, onward: answers.known };

export const hasBegun = () => history.length > 0;
export const undo = () => history.pop();
export const restart = () => history.splice(0);

/**
 * @param {Reading} reading
 * @param {Move} move a legal one
 */
export function play(reading, move) {
  const { lock, query } = reading;
  const { values, count, run, onward } = now(lock);
  // Several steps may be one rotation, so a run is priced as a whole.
  const before = run && alike(run, move) && run.turns * move.turns > 0 ? run.turns : 0;
  const longer = { ...move, turns: before + move.turns };
  history.push({
    values: turned(lock, values, move),
    count: count + costOf(query, [longer]) - costOf(query, [{ ...move, turns: before }]),
    run: longer,
    onward: onward && remainder(reading, onward, move),
  });
}

/**
 * What is left of a plan after a move; null if the move is not part of it. Where every step is a
 * rotation, what is left of an optimal plan is optimal.
 * @param {Reading} reading
 * @param {Answer} answer
 * @param {Move} made
 * @returns {Answer | null}
 */
function remainder({ lock, query }, { status, solver, moves = [] }, made) {
  const eitherWay = made.dials.every((dial) => wheelOf(lock, dial).modulus === 2);
  const followed = moves.find(
    (move) => alike(move, made) && (eitherWay || move.turns * made.turns > 0),
  );
  if (!followed || Math.abs(made.turns) > Math.abs(followed.turns)) return null;
  const turns = followed.turns - Math.sign(followed.turns) * Math.abs(made.turns);
  const left = moves.flatMap((move) =>
    move !== followed ? [move] : turns ? [{ ...move, turns }] : [],
  );
  return {
    status: stepsIn(query) === 1 ? status : "feasible",
    solver,
    cost: costOf(query, left),
    moves: left,
  };
}
