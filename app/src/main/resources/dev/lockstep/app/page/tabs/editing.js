// Setting the start or the target on the dials themselves.

import { byId, onClick } from "../base/dom.js";
import { turned, wheelOf } from "../base/geometry.js";
import { hasLights } from "../lock/lights.js";
import * as view from "../lock/view.js";
import { SIDES } from "../settings/completion.js";
import * as model from "../settings/model.js";

/** @import { DialSet, Move } from "../base/types.js" */

/** Milliseconds within which keys on one dial spell one face. */
const SPELLING_PAUSE = 900;

/** @type {"start" | "target"} */
let side = "start";
let spelling = { dial: -1, text: "", at: 0 };

/** @type {view.Hands} */
const onDials = {
  role: "spinbutton",
  help: "Drag a dial up or down to set it.",
  taps: "Tap a dial to turn it up, or its top to turn it down.",
  keys: "Or type, or use the arrow keys.",
  click(dial, event) {
    // The face before the one on show stands above it.
    const drum = /** @type {Element} */ (event.currentTarget).children[0].getBoundingClientRect();
    turn(
      { dials: [dial] },
      event.detail > 0 && event.clientY < drum.top + drum.height / 3 ? -1 : 1,
    );
  },
  grip: (dial) => ({ dials: [dial] }),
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
  help: "Copy in your board: here each light switches alone. Then Solve it, or try it yourself.",
  taps: undefined,
  keys: "",
  grip: undefined,
};

/** @type {view.Hands} */
const onPlan = {
  role: "img",
  help: "The dials show the plan. To set them, choose Start or Target.",
  keys: "",
  click() {},
  key: () => false,
};

/**
 * Makes the dials set a combination.
 * @param {Move} [move] what leads there from the values on show
 */
export function begin(move) {
  const lights = model.lock !== null && hasLights(model.lock);
  view.give(lights ? onLights : onDials);
  byId("all-off").hidden = !lights;
  press(side);
  show(move);
}

/** Leaves the dials to a plan. What they show then is no combination that could be set. */
export function suspend() {
  side = "start";
  view.give(onPlan);
  byId("all-off").hidden = true;
  press(null);
}

/**
 * Shows the combination that the dials set.
 * @param {Move} [move]
 */
function show(move) {
  if (model.lock) view.show(model.lock[side], move);
  view.mark({ dials: [] });
}

/** @param {string | null} pressed */
function press(pressed) {
  for (const each of SIDES) byId(`side-${each}`).ariaPressed = String(each === pressed);
}

export function pickStart() {
  side = "start";
}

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
 * @param {number | "all"} dial the one that changed
 * @param {number[]} values
 */
function change(dial, values) {
  if (!model.lock) return;
  model.turn(side, { ...model.lock, [side]: values }, { run: `${side} dial ${dial}` });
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

/** @param {() => void} rewind takes the dials back from a plan */
export function listen(rewind) {
  for (const each of SIDES) {
    onClick(`side-${each}`, () => {
      side = each;
      rewind();
    });
  }
  onClick("all-off", () => {
    change("all", model.lock?.start.map(() => 0) ?? []);
    show();
  });
}
