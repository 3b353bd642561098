// What moves count for.

/** @import { Move, Query } from "../base/types.js" */

/**
 * The most turns of one set that are one rotation.
 * @param {Query} query
 */
function stepsIn({ max_steps = 1 }) {
  return Number(max_steps) || Number.MAX_SAFE_INTEGER;
}

/**
 * @param {Query} query
 * @param {Move[]} moves
 */
export function costOf(query, moves) {
  const steps = stepsIn(query);
  return moves.reduce(
    (sum, { turns, cost = 1 }) => sum + BigInt(Math.ceil(Math.abs(turns) / steps)) * BigInt(cost),
    0n,
  );
}

/**
 * Whether every rotation costs 1, so that the cost is their number.
 * @param {Move[]} moves
 */
export const inRotations = (moves) => moves.every(({ cost = 1 }) => cost === 1);
