// A plan from where a person's moves have led. Moves work in any order, so a plan from an earlier
// state, less the moves made since, is one.

import { alike, wheelOf } from "../base/geometry.js";
import { costOf } from "./costs.js";

/** @import { Answer, DialSet, Lock, Move, Reading } from "../base/types.js" */

/**
 * @typedef {Answer & {detour?: boolean}} Onward `detour` is set if the moves made and the moves left
 *   cost more than the plan did, so that a search may well find a shorter way.
 */

/**
 * What an answer says of the lock after some moves. Null if it has no plan, or if the rules allow
 * no way back to it.
 * @param {Reading} reading
 * @param {Answer} answer
 * @param {Move[]} made
 * @returns {Onward | null}
 */
export function after(reading, answer, made) {
  if (made.length === 0 || answer.status === "infeasible") return answer;
  const back = made.map((move) => ({ ...move, turns: -move.turns }));
  const left = answer.moves && joined(reading, answer.moves, back);
  const net = joined(reading, [], made);
  if (!left || !net) return null;
  const [cost, spent] = [left, net].map((moves) => costOf(reading.query, moves));
  // The moves made, followed by any plan from here, are a plan that the answer's bound holds for.
  const bound = BigInt(answer.lower_bound ?? 0) - spent;
  return {
    status: cost <= bound ? "optimal" : "feasible",
    solver: answer.solver,
    cost,
    moves: left,
    detour: spent + cost > BigInt(answer.cost ?? 0),
  };
}

/**
 * The sum of two lists of moves, with the set that was turned last in front. Null if a set would
 * have to turn in a way that it cannot.
 * @param {Reading} reading
 * @param {Move[]} moves
 * @param {Move[]} more
 */
function joined(reading, moves, more) {
  const sum = [...moves];
  for (const move of more) {
    const at = sum.findIndex((each) => alike(each, move));
    const [same] = at < 0 ? [{ ...move, turns: 0 }] : sum.splice(at, 1);
    const turns = shortest(reading, same, BigInt(same.turns) + BigInt(move.turns));
    if (turns === null) return null;
    if (turns !== 0) sum.unshift({ ...same, turns });
  }
  return sum;
}

/**
 * The fewest legal turns of a set that do the same as the given ones; null if there are none.
 * @param {Reading} reading
 * @param {DialSet} set
 * @param {bigint} turns
 */
function shortest({ lock, query }, set, turns) {
  const round = period(lock, set);
  const ways = round ? [turns % round, (turns % round) + (turns < 0 ? round : -round)] : [turns];
  const legal = ways
    .map(Number)
    .filter((way) => way === 0 || query.direction !== (way > 0 ? "down" : "up"))
    .filter(Number.isSafeInteger);
  return legal.sort((one, other) => Math.abs(one) - Math.abs(other))[0] ?? null;
}

/**
 * The turns after which a set's dials are all back; 0 if they do not wrap round.
 * @param {Lock} lock
 * @param {DialSet} set
 */
function period(lock, { dials, steps }) {
  if (lock.modulus === null) return 0n;
  return dials.reduce((all, dial, i) => {
    const modulus = BigInt(wheelOf(lock, dial).modulus ?? 1);
    const own = modulus / gcd(modulus, BigInt(Math.abs(steps?.[i] ?? 1)));
    return (all / gcd(all, own)) * own;
  }, 1n);
}

/** @type {(one: bigint, other: bigint) => bigint} */
const gcd = (one, other) => (other ? gcd(other, one % other) : one);
