// Setting the start or the target on the dials themselves.

import { byId, onClick } from "../base/dom.js";
import { turned, wheelOf } from "../base/geometry.js";
import { hasLights } from "../lock/lights.js";
import * as view from "../lock/view.js";
import * as model from "../settings/model.js";

/** @import { DialSet, Move } from "../base/types.js" */

/** Milliseconds within which keys on one dial spell one face. */
const SPELLING_PAUSE = 900;

/** @type {"start" | "target"} */
let side = "start";
let spelling = { dial: -1, text: "", at: 0 };
/** Takes the dials from the middle of a plan back to the start. */
let rewind = () => {};

/** @type {view.Hands} */
const onDials = {
  role: "spinbutton",
  help: "Drag a dial up or down to set it.",
  keys: "Or type, or use the arrow keys.",
  click(dial, event) {
    // The face before the one on show stands above it.
    const drum = /** @type {Element} */ (event.currentTarget).children[0].getBoundingClientRect();
    turn(
      { dials: [dial] },
      event.detail > 0 && event.clientY < drum.top + drum.height / 3 ? -1 : 1,
    );
  },
  grip(dial) {
    if (side === "start") rewind();
    return { dials: [dial] };
  },
  release: turn,
  key(dial, { key, shiftKey }) {
    if (key === "ArrowUp" || key === "ArrowDown") {
      if (!shiftKey) turn({ dials: [dial] }, key === "ArrowUp" ? 1 : -1);
      return !shiftKey;
    }
    return key.length === 1 && spell(dial, key);
  },
};

/** @type {view.Hands} */
const onLights = {
  ...onDials,
  help: "Here each light switches alone, to set the puzzle. Play it under Try it yourself.",
  keys: "",
  grip: undefined,
};

/** Makes the dials set a combination. */
export function begin() {
  view.give(model.lock && hasLights(model.lock) ? onLights : onDials);
  show();
}

/**
 * Shows the combination that the dials set.
 * @param {Move} [move]
 */
function show(move) {
  if (model.lock) view.show(model.lock[side], move);
  view.mark({ dials: [] });
}

/** @param {"start" | "target"} next */
function pick(next) {
  side = next;
  for (const each of ["start", "target"]) byId(`side-${each}`).ariaPressed = String(each === side);
}

export const pickStart = () => pick("start");

/**
 * @param {DialSet} set one dial
 * @param {number} turns
 */
function turn({ dials }, turns) {
  const move = { dials, turns };
  if (model.lock && turns) change(dials[0], turned(model.lock, model.lock[side], move));
  show(move);
}

/**
 * @param {number} dial the one that changed
 * @param {number[]} values
 */
function change(dial, values) {
  if (!model.lock) return;
  const next = { ...model.lock, [side]: values };
  model.setValues(next.start, next.target, { run: `${side} dial ${dial}` });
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
  const { symbols, modulus } = wheelOf(lock, dial);
  const { value, final } = symbols ? symbolFor(symbols, text) : numberFor(modulus, text);
  spelling = { dial: value === undefined || final ? -1 : dial, text, at: now };
  if (value === undefined) return false;
  change(dial, lock[side].with(dial, value));
  show();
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

/** @param {() => void} toStart rewinds the plan, before the dials are dragged or change sides */
export function listen(toStart) {
  rewind = toStart;
  for (const each of /** @type {const} */ (["start", "target"])) {
    onClick(`side-${each}`, () => {
      rewind();
      pick(each);
      show();
    });
  }
}
