// What the page says to a person who is trying a lock.

import { positionOf } from "../base/geometry.js";
import { figure, howFar, place } from "../base/wording.js";
import { hasLights, pressesOf } from "../lock/lights.js";

/** @import { Answer, Lock, Move } from "../base/types.js" */
/** @import { State } from "./game.js" */

/**
 * What to do next, or how well it went.
 * @param {Lock} lock
 * @param {State} state
 * @param {Answer | null} best the answer from the start
 * @param {boolean} chosen whether any dials are
 */
export function comment(lock, { values, count }, best, chosen) {
  if (best?.status === "infeasible") return "No moves of this family open this lock.";
  if (values.some((value, dial) => value !== lock.target[dial])) {
    if (pressesOf(lock)) {
      if (!hasLights(lock)) return "Press dials until each shows its target.";
      return lock.target.includes(1)
        ? "Bring each light to its target."
        : "Put all the lights out.";
    }
    if (lock.sets) return "Make a move from the list, or choose its dials.";
    return chosen ? "Now turn them up or down." : "Choose the dials to turn together.";
  }
  if (best?.cost === undefined) return "Open!";
  if (count === BigInt(best.lower_bound ?? 0)) return "Open, and it cannot be done in fewer.";
  const excess = count - BigInt(best.cost);
  const par = best.status === "optimal" ? "the optimum" : "the best plan found";
  if (excess === 0n) return `Open, level with ${par}.`;
  const gap = excess > 0 ? `${figure(excess)} more` : `${figure(-excess)} fewer`;
  return `Open, with ${gap} than ${par}.`;
}

/**
 * The first move of an answer as a hint; null if the lock is open.
 * @param {Lock} lock
 * @param {Answer} answer
 */
export function advice(lock, { status, cost, moves }) {
  if (status === "infeasible") return "There is no way on from here.";
  if (!moves) return "No plan was found in time.";
  if (moves.length === 0) return null;
  const rest = `${status === "optimal" ? "" : "at most "}${figure(cost)}`;
  return `${action(lock, moves[0])}. From here it takes ${rest} in all.`;
}

/**
 * @param {Lock} lock
 * @param {Move} move
 */
function action(lock, { label, turns, pressed, stamp }) {
  const [what, way] = hasLights(lock) ? ["light", ""] : ["dial", ` ${howFar(turns)}`];
  if (pressesOf(lock)) return `Press the marked ${what}${way}`;
  if (pressed) {
    const where = place(positionOf(lock.shape, pressed - 1));
    return `Press ${what} ${where}${way}${stamp ? ` with stamp ${stamp}` : ""}`;
  }
  // A person's own choice has no name, and a list of corners is harder to read than the marks.
  const dials = !label || label.startsWith("hull ") ? "the marked dials" : label;
  return `Turn ${dials} ${howFar(turns)}`;
}

/**
 * A word for someone whose hint leads to more than the best plan from the start costs.
 * @param {State} state
 * @param {Answer | null} hint
 * @param {Answer | null} best
 */
export function better({ count }, hint, best) {
  if (hint?.cost === undefined || best?.cost === undefined) return "";
  const total = count + BigInt(hint.cost);
  if (total <= BigInt(best.cost)) return "";
  return count === 0n
    ? `A plan of ${figure(best.cost)} has been found since: ask for another hint.`
    : `That makes ${figure(total)}. Restart would do better, with ${figure(best.cost)}.`;
}
