// The Try it yourself tab: choose dials, turn them, and see the count beside the optimum.

import * as api from "../base/api.js";
import { byId, enable, messageOf, onClick, say } from "../base/dom.js";
import { alike } from "../base/geometry.js";
import { figure } from "../base/wording.js";
import { hasLights, pressesOf } from "../lock/lights.js";
import { layoutOf } from "../lock/sizing.js";
import * as view from "../lock/view.js";
import * as form from "../settings/form.js";
import * as model from "../settings/model.js";
import * as answers from "./answers.js";
import * as choosing from "./choosing.js";
import * as coach from "./coach.js";
import * as game from "./game.js";
import * as hints from "./hints.js";
import * as ownMoves from "./own-moves.js";
import * as results from "./results.js";

/** @import { Answer, DialSet, Move, Reading } from "../base/types.js" */

/** @type {DialSet} it has a cost only if it is known to be legal */
let chosen = { dials: [] };
let anchor = 0;
/** @type {Answer | null} the way on that the hint on show belongs to */
let hinted = null;
/** Which way a press turns its dials. */
let way = 1;
let active = false;
/** Turns wait for each other, since the server judges each. */
let queue = Promise.resolve();

/** @type {view.Hands} */
const onDials = {
  role: "checkbox",
  help: "Choose dials or sweep across them, then drag them up or down.",
  taps: "Tap dials or sweep sideways to choose them, then drag them up or down.",
  keys: "Space chooses, Shift takes a range, + and − turn.",
  click: (dial, { shiftKey }) => pick(dial, shiftKey),
  sweep(path) {
    anchor = path[0];
    if (model.lock) choose(choosing.swept(model.lock, path));
  },
  grip(dial) {
    if (!chosen.dials.includes(dial)) {
      // Only in a row can a drag up or down not be meant as a sweep.
      if (!model.lock || layoutOf(model.lock) !== "row") return null;
      anchor = dial;
      choose([dial]);
    }
    return chosen;
  },
  release: (set, turns) => (turns ? turn(set, turns) : show()),
  key(dial, { key, shiftKey }) {
    const turns = { "+": 1, "=": 1, PageUp: 1, "-": -1, PageDown: -1 }[key];
    if (turns) turn(chosen, turns);
    else if (key === " ") pick(dial, shiftKey);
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
  help: "Press a dial to turn it and those round it.",
  keys: "With Shift, they turn down.",
};

const presses = () => model.lock && pressesOf(model.lock);

export function enter() {
  const reading = model.current;
  const lights = model.lock !== null && hasLights(model.lock);
  active = true;
  view.give(!presses() ? onDials : lights ? onLights : onStamp);
  say("set-own", lights ? "Set my own board" : "Set the dials");
  byId("turns").hidden = Boolean(presses());
  byId("ways").hidden = !presses() || lights || form.get("direction") !== "both";
  ownMoves.list(results.reading, (set, turns) => turn((chosen = set), turns));
  show();
  if (reading && results.shown.solves.length === 0) answers.find(reading);
}

export function leave() {
  active = false;
}

function forget() {
  chosen = { dials: [] };
  anchor = 0;
  hinted = null;
  pressWay(1);
  say("try-error");
}

/** @param {number} next */
function pressWay(next) {
  way = next;
  byId("way-up").ariaPressed = String(way > 0);
  byId("way-down").ariaPressed = String(way < 0);
}

/** Shows what a better answer may change: the count to beat, and the words beside it. */
function comment() {
  const { lock } = model;
  if (!active || !lock) return;
  const { answer, solving, solveFailure } = results.shown;
  const state = game.now(lock);
  const cost = !answer && solving ? "…" : figure(answer?.cost);
  say("par-name", answer?.status === "feasible" ? "Best found" : "Optimum");
  say("par", answer?.status === "infeasible" ? "none" : cost);
  const advice = hinted && coach.advice(lock, hinted);
  const failure = !answer && solveFailure;
  say("coach", advice || failure || coach.comment(lock, state, answer, chosen.dials.length > 0));
  say("better", advice ? coach.better(state, hinted, answer) : "");
}

/** @param {Move} [move] the one just made */
function show(move) {
  const { lock } = model;
  if (!active || !lock) return;
  const state = game.now(lock);
  view.show(state.values, move);
  view.mark(chosen);
  say("count", figure(state.count));
  comment();
  enable("turn-up", form.get("direction") !== "down");
  enable("turn-down", form.get("direction") !== "up");
  enable("undo", game.hasBegun());
  enable("restart", game.hasBegun());
}

/**
 * @param {number} dial
 * @param {boolean} range whether to take all from the dial chosen before
 */
function pick(dial, range) {
  const { dials } = chosen;
  if (range && model.lock) return choose(choosing.between(model.lock, anchor, dial));
  anchor = dial;
  choose(dials.includes(dial) ? dials.filter((each) => each !== dial) : [...dials, dial]);
}

/** @param {number[]} dials */
function choose(dials) {
  const sets = model.lock?.sets ?? [];
  hinted = null;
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
  const only = { up: 1, down: -1 }[form.get("direction")];
  if (set) turn(set, back ? -1 : (only ?? way));
  else say("try-error", "This dial cannot be pressed.");
}

/**
 * @param {DialSet} set
 * @param {number} turns
 */
function turn(set, turns) {
  const held = results.shown;
  queue = queue
    .then(async () => {
      const reading = await model.settled();
      if (reading && held === results.shown) return make(reading, set, turns);
      show();
      form.focusError();
    })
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
  if (reading.key !== results.reading?.key) return;
  game.play(reading, move);
  hinted = null;
  if (presses()) chosen = { dials: [] };
  say("try-error");
  show(move);
}

async function hint() {
  await queue;
  const reading = await model.settled();
  if (!reading) return form.focusError();
  /** @type {DialSet | undefined} */
  let marked;
  await hints.give(reading, (onward) => {
    // Dials that were chosen since the first word stay chosen.
    if (marked && marked !== chosen) return;
    const move = onward.moves?.[0];
    if (move) {
      const light = presses()?.findIndex((set) => set && alike(set, move));
      const { dials, steps, cost, label, pressed, stamp } = move;
      chosen =
        light === undefined ? { dials, steps, cost, label, pressed, stamp } : { dials: [light] };
      pressWay(Math.sign(move.turns));
    }
    marked = chosen;
    hinted = onward;
    say("try-error");
    show();
  });
}

results.events.addEventListener("opened", forget);
results.events.addEventListener("changed", comment);
onClick("turn-up", () => turn(chosen, 1));
onClick("turn-down", () => turn(chosen, -1));
onClick("way-up", () => pressWay(1));
onClick("way-down", () => pressWay(-1));
onClick("hint", hint);
onClick("undo", () => {
  game.undo();
  hinted = null;
  show();
});
onClick("restart", () => {
  game.restart();
  forget();
  show();
});
