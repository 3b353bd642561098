// Stepping and playing through a plan while the dials turn.

import { byId, enable, make, onClick, say, typed } from "../base/dom.js";
import { turned } from "../base/geometry.js";
import { counted, figure, howFar, signed } from "../base/wording.js";
import { spinTime } from "../lock/drum.js";
import * as view from "../lock/view.js";
import { costOf, inRotations } from "./costs.js";
import * as editing from "./editing.js";
import * as pressMaps from "./press-maps.js";

/** @import { Move, Reading } from "../base/types.js" */

/** Milliseconds between the end of one move and the next. */
const REST = 450;
/** Pixels of the list of moves that should be in view, and of the page below it. */
const [FIRST_LINES, MARGIN] = [76, 12];

const slider = typed("progress", HTMLInputElement);
/** @type {(Reading & {moves: Move[]}) | null} */
let plan = null;
let made = 0;
let timer = 0;

/**
 * Takes a plan, which the dials show from the next {@link show}.
 * @param {Reading} reading
 * @param {Move[]} moves
 */
export function load(reading, moves) {
  pause();
  plan = { ...reading, moves };
  made = 0;
  slider.max = String(moves.length);
  byId("player").hidden = moves.length === 0;
  say("moves", ...moves.map(entry));
  pressMaps.show(reading.lock, moves);
  say("counting", counting(reading, moves));
}

/**
 * Explains by an example why the plan costs more than it has moves; empty if it does not.
 * @param {Reading} reading
 * @param {Move[]} moves
 */
function counting({ query }, moves) {
  const move = moves.find((each) => costOf(query, [each]) > 1);
  if (!move) return "";
  const cost = costOf(query, [move]);
  const counts = inRotations([move]) ? `is ${counted(cost, "rotation")}` : `costs ${figure(cost)}`;
  return `The move “${move.label} ${signed(move.turns)}” turns ${howFar(move.turns)}, and ${counts}.`;
}

/** Scrolls the page to the moves if they begin below the window, as far as the lock stays in view. */
export function reveal() {
  const list = byId("moves").getBoundingClientRect();
  if (list.top + Math.min(list.height, FIRST_LINES) <= innerHeight) return;
  const room = byId("bench").getBoundingClientRect().top;
  const top = Math.min(room, list.bottom - innerHeight + MARGIN);
  if (top > 0) scrollBy({ top });
}

/** Whether someone is stepping through the plan, or playing it. */
export const inUse = () => plan !== null && (made > 0 || timer !== 0);

export function clear() {
  pause();
  plan = null;
  made = 0;
  byId("player").hidden = true;
}

/** Takes the dials back to the start, where they can be set. */
export function rewind() {
  pause();
  made = 0;
  show();
}

/** Puts on the dials what the plan has come to, or without one the combination that they set. */
export function show() {
  if (plan) goTo(made);
  else editing.begin();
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
    `${move.label} `,
    make("strong", "", signed(move.turns)),
  );
  // The slider reaches every move by keyboard, without one tab stop for each.
  button.tabIndex = -1;
  button.addEventListener("click", () => jump(index + 1));
  return make("li", "", button);
}

/** @param {number} count how many moves have been made */
function goTo(count) {
  if (!plan) return;
  const { lock, query, moves } = plan;
  const done = moves.slice(0, count);
  const last = done.at(-1);
  const undone = count === made - 1 && { ...moves[count], turns: -moves[count].turns };
  const way = count === made + 1 ? last : undone || undefined;
  made = count;
  if (last) {
    editing.suspend();
    view.show(
      done.reduce((shown, move) => turned(lock, shown, move), lock.start),
      way,
    );
    view.mark(last);
  } else {
    editing.begin(way);
  }
  slider.value = String(count);
  slider.ariaValueText = last ? `move ${count}: ${last.label} ${howFar(last.turns)}` : "start";
  const [spent, all] = [figure(costOf(query, done)), costOf(query, moves)];
  say(
    "position",
    `${count} of ${counted(moves.length, "move")} · `,
    inRotations(moves)
      ? `${spent} of ${counted(all, "rotation")}`
      : `cost ${spent} of ${figure(all)}`,
  );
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

export function pause() {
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
