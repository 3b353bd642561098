// The padlock on the page: builds its dials, shows values on them, and passes on what is done to them.

import { byId, make, say } from "./dom.js";
import { Drum } from "./drum.js";
import { positionOf } from "./geometry.js";
import { faceOf, place, slices } from "./wording.js";

/** @import { Lock } from "./types.js" */

/**
 * What the dials are for at the moment.
 * @typedef {object} Hands
 * @property {"spinbutton" | "checkbox"} role
 * @property {string} help
 * @property {(dial: number, event: MouseEvent) => void} click
 * @property {(dial: number, event: KeyboardEvent) => boolean} key whether it used the key
 * @property {(from: number, to: number) => void} [drag]
 */

/** Dials on one line of a long row. */
const LONGEST_LINE = 16;
/** A ring of more dials than this is laid out as a row. */
const LARGEST_CIRCLE = 32;
/** Rows of a grid that still have room for a target under each dial. */
const TALLEST_WITH_TARGETS = 6;

const padlock = byId("lock");
/** @type {{element: HTMLElement, drum: Drum, goal: HTMLElement}[]} */
let dials = [];
/** @type {Lock} */
let lock;
/** @type {Hands} */
let hands;
let columns = 1;
let dragFrom = -1;

/**
 * Makes the dials fit a lock. They stay if only the combinations changed, and so can turn to them.
 * @param {Lock} next
 */
export function fit(next) {
  /** @param {Lock} of */
  const build = (of) => JSON.stringify([of.shape, of.modulus, of.symbols, of.periodic, widest(of)]);
  const same = dials.length > 0 && build(lock) === build(next);
  lock = next;
  if (same) return;

  const { shape, start } = lock;
  const row = shape.length === 1;
  const ring = row && lock.periodic && start.length <= LARGEST_CIRCLE;
  const focused = dials.findIndex(({ element }) => element === document.activeElement);
  dials = start.map((value, dial) =>
    makeDial(dial, new Drum(lock, value, row && !ring ? 0.74 : 1.05)),
  );
  const elements = dials.map(({ element }) => element);
  const layers = slices(
    elements,
    row ? start.length : shape[shape.length - 2] * shape[shape.length - 1],
  );
  say("dials", ...layers.map((layer) => make("div", "layer", ...layer)));
  padlock.className = ring ? "ring" : row ? "row" : "grid";
  measure(ring, layers.length);
  elements[0].tabIndex = 0;
  if (focused >= 0) focus(focused);
  if (hands) give(hands);
}

/**
 * The width of a dial, in ems.
 * @param {Lock} of
 */
function widest({ symbols, modulus, start, target }) {
  const faces = symbols ?? (modulus ? [modulus - 1] : [-10, ...start, ...target]).map(String);
  const letters = faces.reduce((most, face) => Math.max(most, face.length), 1);
  return Math.max(1, 0.35 * Math.min(letters, 11) + 0.35);
}

/**
 * @param {boolean} ring
 * @param {number} layers
 */
function measure(ring, layers) {
  const { shape } = lock;
  const count = dials.length;
  const wide = widest(lock);
  const fitting = Math.min(LONGEST_LINE, (byId("bench").clientWidth / 28 - 1.4) / (wide + 0.2));
  const lines = Math.ceil(count / Math.max(1, Math.floor(fitting)));
  columns = shape.length === 1 ? Math.ceil(count / lines) : shape[shape.length - 1];
  const abreast = Math.max(1, Math.min(layers, Math.floor(fitting / columns)));
  const radius = Math.max(1.75 + wide / 2, (count * (wide + 0.95)) / (2 * Math.PI));
  const diameter = 2 * radius + 1.4 + wide;
  const tall = shape.length > 1 && count / columns / abreast > TALLEST_WITH_TARGETS;
  const height = (count / columns / abreast) * (tall ? 1.1 : shape.length === 1 ? 2.7 : 1.8) + 1.1;
  padlock.classList.toggle("tall", tall);
  const sizes = {
    wide,
    radius,
    columns,
    layers: abreast,
    across: ring ? diameter + 0.4 : abreast * (columns * (wide + 0.2) + 0.3) + 1,
    down: (ring ? diameter : height) + 2.4,
  };
  for (const [name, value] of Object.entries(sizes))
    padlock.style.setProperty(`--${name}`, `${value}`);
}

/**
 * @param {number} dial
 * @param {Drum} drum
 */
function makeDial(dial, drum) {
  const goal = make("div", "goal");
  const element = make("div", "dial", drum.element, goal);
  drum.element.ariaHidden = goal.ariaHidden = "true";
  element.tabIndex = -1;
  element.style.setProperty("--angle", `${dial / lock.start.length}turn`);
  element.addEventListener("focus", () => {
    for (const other of dials) other.element.tabIndex = other.element === element ? 0 : -1;
  });
  element.addEventListener("click", (event) => hands.click(dial, event));
  element.addEventListener("pointerdown", () => (dragFrom = dial));
  element.addEventListener("pointerenter", (event) => {
    if (event.buttons === 1 && dragFrom >= 0) hands.drag?.(dragFrom, dial);
  });
  element.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (hands.key(dial, event) || walk(dial, event.key)) event.preventDefault();
  });
  return { element, drum, goal };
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
  if (key in goals) focus(goals[key]);
  return key in goals;
}

/** @param {number} dial ignored if there is none such */
export function focus(dial) {
  dials[dial]?.element.focus();
}

/** @param {Hands} next */
export function give(next) {
  hands = next;
  say("keys", hands.help);
  for (const { element } of dials) element.role = hands.role;
}

/**
 * Turns the dials to some values.
 * @param {number[]} values
 * @param {number} [turns] how far those that change turn; the shorter way if not given
 */
export function show(values, turns) {
  const spinning = hands.role === "spinbutton";
  dials.forEach(({ element, drum, goal }, dial) => {
    const [face, wanted] = [faceOf(lock, values[dial]), faceOf(lock, lock.target[dial])];
    const name = `Dial ${place(positionOf(lock.shape, dial))}`;
    drum.turnTo(values[dial], turns);
    goal.textContent = wanted;
    element.classList.toggle("right", values[dial] === lock.target[dial]);
    element.dataset.face = face;
    element.ariaLabel = `${name}${spinning ? "" : ` shows ${face}`}, target ${wanted}`;
    element.ariaValueNow = spinning ? String(values[dial]) : null;
    element.ariaValueText = spinning ? face : null;
  });
  const open = values.every((value, dial) => value === lock.target[dial]);
  const state = open ? "Open" : "Locked";
  padlock.classList.toggle("open", open);
  if (byId("latch").textContent !== state) say("latch", state);
}

/**
 * Makes some dials stand out, and no others.
 * @param {Iterable<number>} marked
 * @param {"up" | "down" | "chosen"} [kind]
 */
export function mark(marked, kind = "chosen") {
  const set = new Set(marked);
  dials.forEach(({ element }, dial) => {
    if (set.has(dial)) element.dataset.mark = kind;
    else delete element.dataset.mark;
    element.ariaChecked = hands.role === "checkbox" ? String(set.has(dial)) : null;
  });
}

/** @param {boolean} stale whether the settings no longer describe the lock on show */
export function dim(stale) {
  padlock.classList.toggle("stale", stale);
  padlock.hidden = dials.length === 0;
  byId("no-lock").hidden = dials.length > 0;
}

addEventListener("pointerup", () => (dragFrom = -1));
addEventListener("resize", () => {
  if (dials.length) measure(padlock.classList.contains("ring"), byId("dials").children.length);
});
