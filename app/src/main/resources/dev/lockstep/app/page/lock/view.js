// The padlock on the page: builds its dials, shows values on them, and passes on what is done to them.

import { byId, make, say } from "../base/dom.js";
import { positionOf, travel, wheelOf } from "../base/geometry.js";
import { faceOf, place, slices } from "../base/wording.js";
import { Drum } from "./drum.js";
import * as gestures from "./gestures.js";
import { hasLights } from "./lights.js";
import * as outline from "./outline.js";
import { arrange, layoutOf, widest } from "./sizing.js";

/** @import { DialSet, Lock, Move } from "../base/types.js" */

/**
 * What the dials are for at the moment.
 * @typedef {object} Purpose
 * @property {"spinbutton" | "checkbox" | "button" | "img"} role
 * @property {string} help for a mouse or a finger
 * @property {string} [taps] for a finger, where a swipe over the dials scrolls the page
 * @property {string} keys the same for a keyboard
 * @property {(dial: number, event: KeyboardEvent) => boolean} key whether it used the key
 */

/** @typedef {Purpose & gestures.Responses} Hands */

const padlock = byId("lock");
/** @type {{element: HTMLElement, drum: Drum, goal: HTMLElement}[]} */
let dials = [];
/** @type {Lock} */
let lock;
/** @type {Hands} */
let hands;
let columns = 1;

/**
 * Makes the dials fit a lock. They stay if only the combinations changed, and so can turn to them.
 * @param {Lock} next
 */
export function fit(next) {
  const same = dials.length > 0 && build(lock) === build(next);
  lock = next;
  if (same) return;

  const { shape, start } = lock;
  const layout = layoutOf(lock);
  const focused = dials.findIndex(({ element }) => element === document.activeElement);
  dials = start.map((value, dial) =>
    makeDial(dial, new Drum(wheelOf(lock, dial), value, layout === "row" ? 0.74 : 1.05)),
  );
  const elements = dials.map(({ element }) => element);
  const layers = slices(elements, (shape.at(-2) ?? 1) * shape[shape.length - 1]);
  say("dials", ...layers.map((layer) => make("div", "layer", ...layer)));
  padlock.className = layout;
  padlock.toggleAttribute("data-lights", hasLights(lock));
  padlock.hidden = false;
  columns = arrange(lock);
  (elements.find((_, dial) => !isGap(dial)) ?? elements[0]).tabIndex = 0;
  if (focused >= 0) focus(focused);
  if (hands) give(hands);
}

/**
 * Everything that the dials are built from.
 * @param {Lock} of
 */
function build(of) {
  const { shape, modulus, moduli, symbols, faces, gaps } = of;
  const looks = [layoutOf(of), widest(of), hasLights(of)];
  return JSON.stringify([shape, modulus, moduli, symbols, faces, gaps, looks]);
}

/** @param {number} dial */
const isGap = (dial) => Boolean(lock.gaps?.includes(dial));

/**
 * @param {number} dial
 * @param {Drum} drum
 */
function makeDial(dial, drum) {
  const goal = make("div", "goal");
  const element = make("div", "dial", drum.element, goal, ...numbers(dial));
  for (const part of element.children) part.ariaHidden = "true";
  element.tabIndex = -1;
  element.classList.toggle("gap", isGap(dial));
  element.style.setProperty("--angle", `${dial / lock.start.length}turn`);
  element.addEventListener("focus", () => {
    for (const other of dials) other.element.tabIndex = other.element === element ? 0 : -1;
  });
  element.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (hands.key(dial, event) || walk(dial, event.key)) event.preventDefault();
  });
  gestures.listen(element, dial, {
    responses: () => hands,
    dialOf: (hit) => dials.findIndex((each) => each.element.contains(hit)),
    hold: (set, turns) => travel(set, turns).forEach((way, each) => dials[each]?.drum.hold(way)),
  });
  return { element, drum, goal };
}

/**
 * The numbers by which moves name a dial. A grid has them along its top and its left edge.
 * @param {number} dial
 */
function numbers(dial) {
  const [column, row] = positionOf(lock.shape, dial).reverse();
  return [
    ...(row > 1 ? [] : [tick("number", column)]),
    ...(row && column === 1 ? [tick("number beside", row)] : []),
  ];
}

/**
 * A number of the whole row or column. The style sheet writes it, since it is no dial's own label.
 * @param {string} className
 * @param {number} number
 */
function tick(className, number) {
  const element = make("span", className);
  element.dataset.number = String(number);
  return element;
}

/**
 * @param {number} dial
 * @param {string} key
 */
function walk(dial, key) {
  /** @type {Record<string, number>} */
  const goals = {
    ArrowLeft: (dial + dials.length - 1) % dials.length,
    ArrowRight: (dial + 1) % dials.length,
    ArrowUp: dial - columns,
    ArrowDown: dial + columns,
    Home: 0,
    End: dials.length - 1,
  };
  if (key in goals)
    focus(goals[key], { ArrowLeft: -1, End: -1, ArrowUp: -columns, ArrowDown: columns }[key]);
  return key in goals;
}

/**
 * @param {number} dial ignored if there is none such
 * @param {number} [onward] the way past places without a dial
 */
export function focus(dial, onward = 1) {
  if (isGap(dial)) focus(dial + onward, onward);
  else dials[dial]?.element.focus();
}

/** @param {Hands} next */
export function give(next) {
  hands = next;
  say("help", hands.help);
  say("taps", hands.taps ?? hands.help);
  say("keys", hands.keys);
  for (const { element } of dials) element.role = hands.role;
}

/**
 * Turns the dials to some values.
 * @param {number[]} values
 * @param {Move} [move] what leads there; without one each dial takes the shorter way
 */
export function show(values, move) {
  const ways = move && travel(move, move.turns);
  const lights = hasLights(lock);
  const spinning = hands.role === "spinbutton";
  dials.forEach(({ element, drum, goal }, dial) => {
    const [face, wanted] = [values[dial], lock.target[dial]].map((value) =>
      lights ? ["off", "on"][value] : faceOf(wheelOf(lock, dial), value),
    );
    const name = `${lights ? "Light" : "Dial"} ${place(positionOf(lock.shape, dial))}`;
    drum.turnTo(values[dial], ways?.get(dial));
    goal.textContent = wanted;
    goal.hidden = lights && !lock.target.includes(1);
    element.classList.toggle("right", values[dial] === lock.target[dial]);
    element.dataset.face = face;
    element.ariaLabel = `${name}${spinning ? "" : ` shows ${face}`}, target ${wanted}`;
    element.ariaValueNow = spinning ? String(values[dial]) : null;
    element.ariaValueText = spinning ? face : null;
  });
  const open = values.every((value, dial) => value === lock.target[dial]);
  padlock.classList.toggle("open", open);
  say("latch", open ? "Open" : "Locked");
}

/**
 * Makes some dials stand out, and no others.
 * @param {DialSet & {turns?: number}} marked a move, or dials that are only chosen
 */
export function mark(marked) {
  const ways = travel(marked, marked.turns ?? 0);
  dials.forEach(({ element }, dial) => {
    const way = ways.get(dial);
    if (way === undefined) delete element.dataset.mark;
    else element.dataset.mark = way > 0 ? "up" : way < 0 ? "down" : "chosen";
    element.ariaChecked = hands.role === "checkbox" ? String(ways.has(dial)) : null;
  });
  const convex = lock?.family === "convex" && lock.shape.length === 2;
  outline.draw(convex ? marked.dials.map((dial) => dials[dial].drum.element) : []);
}

/** @param {boolean} stale whether the settings fail to describe the lock on show */
export function dim(stale) {
  padlock.classList.toggle("stale", stale);
  padlock.hidden = dials.length === 0;
  byId("no-lock").hidden = dials.length > 0;
}

addEventListener("resize", () => {
  if (dials.length === 0) return;
  columns = arrange(lock);
  outline.redraw();
});
