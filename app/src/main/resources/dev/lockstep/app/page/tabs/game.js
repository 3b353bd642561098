// The moves that a person has made, their count, and the best plan known from where they are.

import { alike, turned } from "../base/geometry.js";
import { costOf } from "./costs.js";
import { after } from "./onward.js";
import { shown } from "./results.js";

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

/** @type {(lock: Lock) => State} */
export const now = (lock) => shown.history.at(-1) ?? { values: lock.start, count: 0n };

export const hasBegun = () => shown.history.length > 0;

export function undo() {
  shown.history.pop();
  if (shown.followed && shown.followed.depth > shown.history.length) shown.followed = null;
}

export function restart() {
  shown.history.length = 0;
  shown.followed = null;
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
  shown.followed ??= { answer: shown.answer, depth: 0 };
  shown.history.push({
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
  const searched = shown.history.findLastIndex(({ found }) => found);
  const bases = [
    { answer: shown.history[searched]?.found, depth: searched + 1 },
    ...(shown.followed ? [shown.followed] : []),
    { answer: shown.answer, depth: 0 },
  ];
  const ways = bases.flatMap((basis) => {
    const made = shown.history.slice(basis.depth).map(({ move }) => move);
    const left = basis.answer && after(reading, basis.answer, made);
    return left ? [{ basis, left }] : [];
  });
  if (ways.length === 0) return null;
  const best = ways.reduce((one, other) => (beats(other.left, one.left) ? other : one));
  shown.followed = best.basis;
  return { ...best.left, detour: ways.every(({ left }) => left.detour) };
}

/**
 * An answer from here as the game will count it. Steps that go on with the last flick come first,
 * since that flick is paid for.
 * @param {Reading} reading
 * @param {Answer} answer
 * @returns {Answer}
 */
export function counted({ lock, query }, answer) {
  const { run, count } = now(lock);
  const { moves, cost } = answer;
  if (!run || !moves?.length || cost === undefined) return answer;
  /** @param {number} turns */
  const saving = (turns) =>
    costOf(query, [run, { ...run, turns }]) - costOf(query, [{ ...run, turns: run.turns + turns }]);
  const same = moves.find((move) => alike(move, run) && move.turns * run.turns > 0);
  const saved = same ? saving(same.turns) : 0n;
  const left = BigInt(cost) - saved;
  // While the flick has steps to spare, a plan that uses them may beat one that is optimal without.
  const exact =
    count + left === BigInt(shown.answer?.lower_bound ?? -1) ||
    (answer.status === "optimal" && saved === saving(Math.sign(run.turns)));
  return {
    ...answer,
    status: exact ? "optimal" : "feasible",
    cost: left,
    moves: same ? [same, ...moves.filter((move) => move !== same)] : moves,
  };
}

/** @type {(one: Answer, other: Answer) => boolean} */
function beats(one, other) {
  if (one.cost === undefined || other.cost === undefined) return other.status === "unknown";
  if (one.status === "optimal") return other.status !== "optimal";
  return BigInt(one.cost) < BigInt(other.cost);
}
