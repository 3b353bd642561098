// Keeps the fields that list something for each dial in step with the number of dials.

import { reshaped, sizeOf, wheelOf } from "../base/geometry.js";
import { LETTERS } from "./request.js";
import * as shapes from "./shapes.js";

/** @import { Wheel } from "../base/types.js" */
/** @import { Intent } from "./completion.js" */
/** @import { Texts } from "./request.js" */

export const LISTS = ["dial_faces", "moduli"];
/** The most faces that are spelled out for a dial of numbers. */
const MOST_FACES = 100;

/** @type {(texts: Texts) => string | undefined} the list in use */
const listOf = ({ faces }) => ({ each: "dial_faces", sizes: "moduli" })[faces];

/** @type {(texts: Texts, list: string) => string[]} */
const entries = (texts, list) =>
  texts[list].split(list === "moduli" ? /[,;/\s]+/ : /[/\n]+/).filter(Boolean);

/**
 * The shape that the user's list gives the lock.
 * @param {Texts} texts
 * @param {Set<string>} own
 * @param {number[]} shape the one that it would have otherwise
 */
export function shapeOf(texts, own, shape) {
  const list = listOf(texts);
  const count = list && own.has(list) ? entries(texts, list).length : 0;
  if (count && list === "moduli" && texts.moduli.includes("/")) return shapes.guess(texts.moduli);
  return count === 0 || count === sizeOf(shape) ? shape : [count];
}

/**
 * Makes the list fit a shape; the user's own only if that shape was asked for. A new dial is like
 * the last.
 * @param {Texts} texts
 * @param {number[]} shape
 * @param {Intent} intent
 */
export function fit(texts, shape, { own, base, styled, before }) {
  const list = listOf(texts);
  if (!list || sizeOf(shape) > shapes.MOST_DIALS) return;
  if (own.has(list)) {
    const listed = entries(texts, list);
    const old = shapeOf(texts, own, shapes.parse(before?.size ?? "") ?? shape);
    const flat = list !== "moduli" || !texts.moduli.includes("/");
    const fits = shapes.same(old, shape) || (flat && listed.length === sizeOf(shape));
    if (before && listed.length > 0 && !fits)
      texts[list] = reshaped(listed, old, shape, listed.at(-1)).join(list === "moduli" ? "," : "/");
  } else if (listOf(base.texts) !== list || !shapes.same(shape, base.lock?.shape)) {
    const lock = styled ?? base.lock;
    const words = own.has("start") && /^[a-z]+$/i.test(texts.start) && !lock?.faces;
    const plain = words ? { modulus: 26, symbols: [...LETTERS] } : { modulus: 10, symbols: null };
    const old = lock && !words ? lock.start.map((_, dial) => wheelOf(lock, dial)) : [plain];
    const wheels = reshaped(old, lock && !words ? lock.shape : [1], shape, old[old.length - 1]);
    texts[list] =
      list === "moduli" ? wheels.map((each) => each.modulus ?? 10).join() : written(wheels);
  }
}

/** @param {Wheel[]} wheels */
function written(wheels) {
  const lists = wheels.map(
    ({ symbols, modulus }) => symbols ?? [...Array(Math.min(modulus ?? 10, MOST_FACES)).keys()],
  );
  const comma = lists.flat().some((name) => String(name).length > 1) ? "," : "";
  return lists.map((names) => names.join(comma)).join("/");
}
