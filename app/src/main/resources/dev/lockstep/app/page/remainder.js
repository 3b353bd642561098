// Following a plan, so that hints lead to the end without a new solve at each turn.

import { dialsOf } from "./geometry.js";

/** @import { Answer } from "./types.js" */

/**
 * What is left of a plan after one turn; null if the turn is not part of it. What is left of an
 * optimal plan is optimal.
 * @param {number[]} shape
 * @param {Answer} answer
 * @param {{dials: number[], turns: number, cost: number}} made
 * @returns {Answer | null}
 */
export function remainder(shape, { status, solver, cost, moves = [] }, made) {
  const turnedDials = String(made.dials.toSorted());
  const followed = moves.find(
    (move) =>
      Math.sign(move.turns) === made.turns &&
      String(dialsOf(shape, move).toSorted()) === turnedDials,
  );
  if (!followed || typeof cost !== "number") return null;
  const left = moves.map((move) =>
    move === followed ? { ...move, turns: move.turns - made.turns } : move,
  );
  return { status, solver, cost: cost - made.cost, moves: left.filter(({ turns }) => turns !== 0) };
}
