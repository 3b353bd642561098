// The Try it yourself tab: choose dials, turn them, and see the count beside the optimum.

import * as api from "./api.js";
import { enable, messageOf, onClick, say } from "./dom.js";
import * as form from "./form.js";
import { box, dialsOf, positionOf, turned } from "./geometry.js";
import * as view from "./lock-view.js";
import * as model from "./model.js";
import { remainder } from "./remainder.js";
import * as task from "./task.js";
import { figure, howFar, spelled, whichDials } from "./wording.js";

/** @import { Answer, Lock, Reading } from "./types.js" */

/** @type {{values: number[], count: number, onward: Answer | null}[]} the lock after each turn */
let history = [];
/** @type {Set<number>} */
let chosen = new Set();
/** @type {Answer | null} */
let best = null;
let anchor = 0;
let active = false;
/** Turns wait for each other, since the server prices each. */
let queue = Promise.resolve();

/** @type {view.Hands} */
const hands = {
  role: "checkbox",
  help: "Choose dials by clicking, dragging or Space; Shift takes a range. Turn them with + and −.",
  click: (dial, { shiftKey }) => choose(dial, shiftKey),
  drag(from, to) {
    anchor = from;
    choose(to, true);
  },
  key(dial, { key, shiftKey }) {
    const turns = { "+": 1, "=": 1, PageUp: 1, "-": -1, PageDown: -1 }[key];
    if (turns) turn(turns);
    else if (key === " ") choose(dial, shiftKey);
    return Boolean(turns) || key === " ";
  },
};

/** @param {Lock} lock */
const now = (lock) => history.at(-1) ?? { values: lock.start, count: 0, onward: best };

export async function enter() {
  active = true;
  view.give(hands);
  show();
  const reading = model.current;
  if (!reading || best) return;
  say("par", "…");
  best = await task.run("Finding the optimum…", "try-error", (job) =>
    api.solve(reading.query, job),
  );
  show();
}

export function leave() {
  active = false;
}

export function clear() {
  best = null;
  restart();
}

function restart() {
  history = [];
  chosen = new Set();
  say("try-error");
}

/** @param {number} [turns] */
function show(turns) {
  const { lock } = model;
  if (!active || !lock) return;
  const { values, count } = now(lock);
  view.show(values, turns);
  view.mark(chosen);
  say("count", figure(count));
  say("par-name", best?.status === "feasible" ? "Best found" : "Optimum");
  say("par", best?.status === "infeasible" ? "none" : figure(best?.cost));
  say("coach", comment(lock));
  enable("turn-up", form.get("direction") !== "down");
  enable("turn-down", form.get("direction") !== "up");
  enable("undo", history.length > 0);
  enable("restart", history.length > 0);
}

/** @param {Lock} lock */
function comment(lock) {
  const { values, count } = now(lock);
  if (best?.status === "infeasible") return "No moves of this family open this lock.";
  if (values.some((value, dial) => value !== lock.target[dial])) {
    return chosen.size ? "Now turn them up or down." : "Choose the dials to turn together.";
  }
  if (best?.cost === undefined) return "Open!";
  if (count === Number(best.lower_bound)) return "Open, and it cannot be done in fewer.";
  const excess = count - Number(best.cost);
  const par = best.status === "optimal" ? "the optimum" : "the best plan found";
  if (excess === 0) return `Open, level with ${par}.`;
  return `Open, with ${figure(Math.abs(excess))} ${excess > 0 ? "more" : "fewer"} than ${par}.`;
}

/**
 * @param {number} dial
 * @param {boolean} range whether to take all from the dial chosen before; on a ring, clockwise
 */
function choose(dial, range) {
  if (!model.lock) return;
  const { shape, periodic } = model.lock;
  if (range) {
    const [one, other] = [positionOf(shape, anchor), positionOf(shape, dial)];
    const low = one.map((at, axis) => Math.min(at, other[axis]));
    const high = one.map((at, axis) => Math.max(at, other[axis]));
    chosen = new Set(
      periodic && shape.length === 1 ? box(shape, one, other) : box(shape, low, high),
    );
  } else {
    anchor = dial;
    if (!chosen.delete(dial)) chosen.add(dial);
  }
  say("try-error");
  show();
}

/** @param {number} turns */
function turn(turns) {
  const reading = model.current;
  const dials = [...chosen];
  if (!reading) return form.focusError();
  queue = queue
    .then(() => make(reading, dials, turns))
    .catch((error) => say("try-error", messageOf(error)));
}

/**
 * @param {Reading} reading
 * @param {number[]} dials
 * @param {number} turns
 */
async function make(reading, dials, turns) {
  const { lock, query } = reading;
  if (dials.length === 0) throw new Error("Choose some dials first.");
  if (query.direction === (turns > 0 ? "down" : "up"))
    throw new Error(`These dials only turn ${query.direction}.`);
  const cost = await api.price(query, dials);
  if (reading !== model.current) return;
  if (cost === null) {
    const width = query.max_width ? `, at most ${query.max_width} wide` : "";
    throw new Error(`These dials cannot turn together: the family is ${lock.family}${width}.`);
  }
  const { values, count, onward } = now(lock);
  history.push({
    values: turned(lock, values, dials, turns),
    count: count + cost,
    onward: onward && remainder(lock.shape, onward, { dials, turns, cost }),
  });
  say("try-error");
  show(turns);
}

async function hint() {
  await queue;
  const reading = await model.settled();
  if (!reading) return form.focusError();
  const { lock, query } = reading;
  const asked = history.at(-1);
  const fromHere = { ...query, start: spelled(lock, now(lock).values) };
  const answer =
    now(lock).onward ??
    (await task.run("Finding a hint…", "try-error", (job) => api.solve(fromHere, job)));
  if (!answer || asked !== history.at(-1)) return;
  if (asked) asked.onward = answer;
  else best = answer;
  const move = answer.moves?.[0];
  if (move) chosen = new Set(dialsOf(lock.shape, move));
  show();
  if (move) {
    const rest = `${answer.status === "optimal" ? "" : "at most "}${figure(answer.cost)}`;
    say(
      "coach",
      `Turn ${whichDials(move)} ${howFar(move.turns)}. From here it takes ${rest} in all.`,
    );
  } else if (!answer.moves) {
    say(
      "coach",
      answer.status === "infeasible"
        ? "There is no way on from here."
        : "No plan was found in time.",
    );
  }
}

onClick("turn-up", () => turn(1));
onClick("turn-down", () => turn(-1));
onClick("hint", hint);
onClick("undo", () => {
  history.pop();
  show();
});
onClick("restart", () => {
  restart();
  show();
});
