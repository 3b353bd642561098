// Setting the start or the target on the dials themselves.

import { byId, onClick } from "./dom.js";
import { turned } from "./geometry.js";
import * as view from "./lock-view.js";
import * as model from "./model.js";

/** Milliseconds within which keys on one dial spell one face. */
const SPELLING_PAUSE = 900;

/** @type {"start" | "target"} */
let side = "start";
let spelling = { dial: -1, text: "", at: 0 };

/** @type {view.Hands} */
export const hands = {
  role: "spinbutton",
  help: "Click the top or bottom of a dial to turn it, or use the arrow keys, or type.",
  click(dial, event) {
    const drum = /** @type {Element} */ (event.currentTarget).children[0].getBoundingClientRect();
    turn(dial, event.clientY < drum.top + drum.height * 0.6 ? 1 : -1);
  },
  key(dial, { key, shiftKey }) {
    if (key === "ArrowUp" || key === "ArrowDown") {
      if (!shiftKey) turn(dial, key === "ArrowUp" ? 1 : -1);
      return !shiftKey;
    }
    return key.length === 1 && spell(dial, key);
  },
};

/**
 * Shows the combination that the dials set.
 * @param {number} [turns]
 */
export function show(turns) {
  if (model.lock) view.show(model.lock[side], turns);
  view.mark([]);
}

/** @param {"start" | "target"} next */
function pick(next) {
  side = next;
  for (const each of ["start", "target"]) byId(`side-${each}`).ariaPressed = String(each === side);
}

export const pickStart = () => pick("start");

/**
 * @param {number} dial
 * @param {number} turns
 */
function turn(dial, turns) {
  if (model.lock) set(turned(model.lock, model.lock[side], [dial], turns), turns);
}

/**
 * @param {number[]} values
 * @param {number} [turns]
 */
function set(values, turns) {
  if (!model.lock) return;
  if (side === "start") model.setValues(values, model.lock.target);
  else model.setValues(model.lock.start, values);
  show(turns);
}

/**
 * Takes one typed character, and moves on to the next dial once no longer face could be meant.
 * @param {number} dial
 * @param {string} key
 */
function spell(dial, key) {
  const { lock } = model;
  const now = performance.now();
  const goesOn = spelling.dial === dial && now - spelling.at < SPELLING_PAUSE;
  const text = (goesOn ? spelling.text : "") + key;
  if (!lock) return false;
  const { value, final } = lock.symbols
    ? symbolFor(lock.symbols, text)
    : numberFor(lock.modulus, text);
  spelling = { dial: value === undefined || final ? -1 : dial, text, at: now };
  if (value === undefined) return false;
  set(lock[side].with(dial, value));
  if (final) view.focus(dial + 1);
  return true;
}

/**
 * @param {string[]} symbols
 * @param {string} text
 */
function symbolFor(symbols, text) {
  const fitting = symbols.filter((symbol) => symbol.toLowerCase().startsWith(text.toLowerCase()));
  const exact = fitting.includes(text);
  const final = fitting.every((symbol) => symbol.length === text.length);
  return { value: fitting.length ? symbols.indexOf(exact ? text : fitting[0]) : undefined, final };
}

/**
 * @param {number | null} modulus
 * @param {string} text
 */
function numberFor(modulus, text) {
  const value = Number(text) || 0;
  const fits = modulus === null ? /^-?\d{0,9}$/.test(text) : /^\d+$/.test(text) && value < modulus;
  return {
    value: fits ? value : undefined,
    final: modulus !== null && (value === 0 || value * 10 >= modulus),
  };
}

/** @param {() => void} onChoice told before the dials change sides */
export function listen(onChoice) {
  for (const each of /** @type {const} */ (["start", "target"])) {
    onClick(`side-${each}`, () => {
      onChoice();
      pick(each);
      show();
    });
  }
}
