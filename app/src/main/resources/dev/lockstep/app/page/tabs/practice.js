// The Try it yourself tab: choose dials, turn them, and see the count beside the optimum.

import * as api from "../base/api.js";
import { byId, enable, messageOf, onClick, say } from "../base/dom.js";
import { alike, box, positionOf } from "../base/geometry.js";
import { figure } from "../base/wording.js";
import { hasLights, pressesOf } from "../lock/lights.js";
import { layoutOf } from "../lock/sizing.js";
import * as view from "../lock/view.js";
import * as form from "../settings/form.js";
import * as model from "../settings/model.js";
import * as answers from "./answers.js";
import * as coach from "./coach.js";
import * as game from "./game.js";
import * as hints from "./hints.js";
import * as ownMoves from "./own-moves.js";

/** @import { DialSet, Lock, Move, Reading } from "../base/types.js" */

/** @type {DialSet} it has a cost only if it is known to be legal */
let chosen = { dials: [] };
let anchor = 0;
let active = false;
/** Turns wait for each other, since the server judges each. */
let queue = Promise.resolve();

/** @type {view.Hands} */
const onDials = {
  role: "checkbox",
  help: "Choose dials or sweep across them, then drag them up or down.",
  keys: "Space chooses, Shift takes a range, + and − turn.",
  click: (dial, { shiftKey }) => choose(dial, shiftKey),
  sweep(from, to) {
    anchor = from;
    choose(to, true);
  },
  grip(dial) {
    if (!chosen.dials.includes(dial)) {
      // Only in a row can a drag up or down not be meant as a sweep.
      if (!model.lock || layoutOf(model.lock) !== "row") return null;
      anchor = dial;
      choose(dial, true);
    }
    return chosen;
  },
  release: (set, turns) => (turns ? turn(set, turns) : show()),
  key(dial, { key, shiftKey }) {
    const turns = { "+": 1, "=": 1, PageUp: 1, "-": -1, PageDown: -1 }[key];
    if (turns) turn(chosen, turns);
    else if (key === " ") choose(dial, shiftKey);
    return Boolean(turns) || key === " ";
  },
};

/** @type {view.Hands} */
const onLights = {
  role: "button",
  help: "Press a light to switch it and the lights that go with it.",
  keys: "The arrow keys move, and Space presses.",
  click: (dial, { shiftKey }) => press(dial, shiftKey),
  key(dial, { key, shiftKey }) {
    if (key === " " || key === "Enter") press(dial, shiftKey);
    return key === " " || key === "Enter";
  },
};

/** @type {view.Hands} */
const onStamp = {
  ...onLights,
  help: "Press a dial to turn it and those round it. With Shift, they turn back.",
};

const presses = () => model.lock && pressesOf(model.lock);

export async function enter() {
  const reading = model.current;
  active = true;
  view.give(!presses() ? onDials : model.lock && hasLights(model.lock) ? onLights : onStamp);
  byId("turns").hidden = Boolean(presses());
  ownMoves.list(reading, (set, turns) => turn((chosen = set), turns));
  show();
  if (!reading || answers.known) return;
  const solved = answers.find(reading, "try-error");
  showPar();
  await solved;
  if (reading !== model.current) return;
  // A hint on show stays; only an open lock, or one that cannot be opened, has a new comment.
  if (answers.latest?.status === "infeasible" || isOpen(reading.lock)) show();
  else showPar();
}

export function leave() {
  active = false;
}

export function clear() {
  game.restart();
  chosen = { dials: [] };
  anchor = 0;
  say("try-error");
}

/** @param {Lock} lock */
const isOpen = (lock) => game.now(lock).values.every((value, dial) => value === lock.target[dial]);

function showPar() {
  const best = answers.latest;
  const cost = !best && answers.isUnderWay() ? "…" : figure(best?.cost);
  say("par-name", best?.status === "feasible" ? "Best found" : "Optimum");
  say("par", best?.status === "infeasible" ? "none" : cost);
}

/** @param {Move} [move] the one just made */
function show(move) {
  const { lock } = model;
  if (!active || !lock) return;
  const state = game.now(lock);
  view.show(state.values, move);
  view.mark(chosen);
  say("count", figure(state.count));
  showPar();
  say("coach", coach.comment(lock, state, answers.latest, chosen.dials.length > 0));
  enable("turn-up", form.get("direction") !== "down");
  enable("turn-down", form.get("direction") !== "up");
  enable("undo", game.hasBegun());
  enable("restart", game.hasBegun());
}

/**
 * @param {number} dial
 * @param {boolean} range whether to take all from the dial chosen before; on a ring, clockwise
 */
function choose(dial, range) {
  if (!model.lock) return;
  const { shape, periodic, sets = [] } = model.lock;
  let { dials } = chosen;
  if (range) {
    const [one, other] = [positionOf(shape, anchor), positionOf(shape, dial)];
    const low = one.map((at, axis) => Math.min(at, other[axis]));
    const high = one.map((at, axis) => Math.max(at, other[axis]));
    dials = periodic && shape.length === 1 ? box(shape, one, other) : box(shape, low, high);
    dials = dials.filter((each) => !model.lock?.gaps?.includes(each));
  } else {
    anchor = dial;
    dials = dials.includes(dial) ? dials.filter((each) => each !== dial) : [...dials, dial];
  }
  // Of the user's own sets, the first with these dials is meant; the list reaches the others.
  chosen = sets.find((set) => alike({ dials: set.dials }, { dials })) ?? { dials };
  say("try-error");
  show();
}

/**
 * @param {number} dial
 * @param {boolean} back
 */
function press(dial, back) {
  const set = presses()?.[dial];
  if (set) turn(set, back || form.get("direction") === "down" ? -1 : 1);
  else say("try-error", "This dial cannot be pressed.");
}

/**
 * @param {DialSet} set
 * @param {number} turns
 */
function turn(set, turns) {
  const reading = model.current;
  if (!reading) {
    show();
    return form.focusError();
  }
  queue = queue
    .then(() => make(reading, set, turns))
    .catch((error) => {
      show();
      say("try-error", messageOf(error));
    });
}

/**
 * @param {Reading} reading
 * @param {DialSet} set
 * @param {number} turns
 */
async function make(reading, set, turns) {
  const { query } = reading;
  if (set.dials.length === 0) throw new Error("Choose some dials first.");
  if (query.direction === (turns > 0 ? "down" : "up"))
    throw new Error(`These dials only turn ${query.direction}.`);
  const move = { ...set, turns, cost: set.cost ?? (await api.turnCost(query, set.dials)) };
  if (reading !== model.current) return;
  game.play(reading, move);
  if (presses()) chosen = { dials: [] };
  say("try-error");
  show(move);
}

async function hint() {
  await queue;
  const reading = await model.settled();
  if (!reading) return form.focusError();
  /** @type {DialSet | undefined} */
  let hinted;
  await hints.give(reading, (onward) => {
    // Dials that were chosen since the first word stay chosen.
    if (!active || (hinted && hinted !== chosen)) return;
    const move = onward.moves?.[0];
    if (move) {
      const light = presses()?.findIndex((set) => set && alike(set, move));
      const { dials, steps, cost, label } = move;
      chosen = light === undefined ? { dials, steps, cost, label } : { dials: [light] };
    }
    hinted = chosen;
    say("try-error");
    show();
    const advice = coach.advice(reading.lock, onward);
    if (advice) say("coach", advice);
  });
}

answers.onFound(showPar);
onClick("turn-up", () => turn(chosen, 1));
onClick("turn-down", () => turn(chosen, -1));
onClick("hint", hint);
onClick("undo", () => {
  game.undo();
  show();
});
onClick("restart", () => {
  clear();
  show();
});
