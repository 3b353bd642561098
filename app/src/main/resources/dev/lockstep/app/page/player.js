// Stepping and playing through a plan while the dials turn.

import { byId, enable, make, onClick, say, typed } from "./dom.js";
import { spinTime } from "./drum.js";
import * as editing from "./editing.js";
import { dialsOf, turned } from "./geometry.js";
import * as view from "./lock-view.js";
import { howFar, whichDials } from "./wording.js";

/** @import { Lock, Move } from "./types.js" */

/** Milliseconds between the end of one move and the next. */
const REST = 450;

const slider = typed("progress", HTMLInputElement);
/** @type {{lock: Lock, moves: Move[], dials: number[][]} | null} */
let plan = null;
let made = 0;
let timer = 0;

/**
 * @param {Lock} lock
 * @param {Move[]} moves
 */
export function load(lock, moves) {
  plan = { lock, moves, dials: moves.map((move) => dialsOf(lock.shape, move)) };
  slider.max = String(moves.length);
  byId("player").hidden = moves.length === 0;
  say("moves", ...moves.map(entry));
  rewind();
}

export function clear() {
  pause();
  plan = null;
  byId("player").hidden = true;
}

export function rewind() {
  pause();
  goTo(0);
}

/**
 * @param {Move} move
 * @param {number} index
 */
function entry(move, index) {
  const up = move.turns > 0;
  const arrow = Object.assign(make("span", "", up ? "▲ " : "▼ "), { ariaHidden: "true" });
  const button = make(
    "button",
    up ? "up" : "down",
    arrow,
    `${whichDials(move)} ${howFar(move.turns)}`,
  );
  // The slider reaches every move by keyboard, without one tab stop for each.
  button.tabIndex = -1;
  button.addEventListener("click", () => jump(index + 1));
  return make("li", "", button);
}

/** @param {number} count how many moves have been made */
function goTo(count) {
  if (!plan) return;
  const { lock, moves, dials } = plan;
  const values = moves
    .slice(0, count)
    .reduce((shown, { turns }, i) => turned(lock, shown, dials[i], turns), lock.start);
  const last = moves[count - 1];
  const turns =
    count === made + 1 ? last.turns : count === made - 1 ? -moves[count].turns : undefined;
  made = count;
  editing.pickStart();
  view.show(values, turns);
  view.mark(last ? dials[count - 1] : [], last?.turns > 0 ? "up" : "down");
  slider.value = String(count);
  slider.ariaValueText = last
    ? `move ${count}: ${whichDials(last)} ${howFar(last.turns)}`
    : "start";
  say("position", `${count} of ${moves.length}`);
  byId("position").ariaLabel = slider.ariaValueText;
  enable("back", count > 0);
  enable("step", count < moves.length);
  const list = byId("moves");
  list.querySelectorAll("button").forEach((button, index) => {
    button.classList.toggle("done", index < count - 1);
    button.ariaCurrent = index === count - 1 ? "step" : null;
    if (index === Math.max(0, count - 1)) list.scrollTop = button.offsetTop - list.clientHeight / 2;
  });
}

/** @param {number} count */
function jump(count) {
  pause();
  goTo(count);
}

function pause() {
  clearTimeout(timer);
  timer = 0;
  say("play", "Play");
}

function play() {
  if (!plan) return;
  const next = made < plan.moves.length ? made + 1 : 0;
  say("play", "Pause");
  goTo(next);
  if (next === plan.moves.length) pause();
  else timer = setTimeout(play, spinTime(plan.moves[next - 1]?.turns ?? 5) + REST);
}

onClick("back", () => jump(made - 1));
onClick("step", () => jump(made + 1));
onClick("play", () => (timer ? pause() : play()));
slider.addEventListener("input", () => jump(slider.valueAsNumber));
