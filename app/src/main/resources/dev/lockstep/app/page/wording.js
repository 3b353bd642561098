// Combinations, moves and answers as text.

import { sizeOf } from "./geometry.js";

/** @import { Count, Lock, Move } from "./types.js" */

/**
 * @param {Lock} lock
 * @param {number} value
 */
export const faceOf = (lock, value) => lock.symbols?.[value] ?? String(value);

/**
 * A combination as a request gives it: nested lists of faces.
 * @param {Lock} lock
 * @param {number[]} values
 */
export function spelled(lock, values) {
  return nested(
    values.map((value) => faceOf(lock, value)),
    lock.shape,
  );
}

/**
 * @template T
 * @param {T[]} items
 * @param {number} length
 */
export function slices(items, length) {
  return Array.from({ length: items.length / length }, (_, i) =>
    items.slice(i * length, (i + 1) * length),
  );
}

/**
 * @param {unknown[]} items
 * @param {number[]} shape
 * @returns {unknown[]}
 */
function nested(items, [, ...inner]) {
  return inner.length ? slices(items, sizeOf(inner)).map((part) => nested(part, inner)) : items;
}

/** @param {number[]} position */
export const place = (position) => (position.length === 1 ? `${position}` : `(${position})`);

/**
 * The dials of a move, such as "dials 2–4", or "dials 8 round to 3" past the edge.
 * @param {Move} move
 */
export function whichDials(move) {
  if ("dials" in move) {
    const { length } = move.dials;
    if (length > 5) return `${length} dials from ${place(move.dials[0])}`;
    return `${length === 1 ? "dial" : "dials"} ${move.dials.map(place).join(", ")}`;
  }
  const [from, to] = [place(move.from), place(move.to)];
  if (move.from.some((first, axis) => first > move.to[axis])) return `dials ${from} round to ${to}`;
  return from === to ? `dial ${from}` : `dials ${from}–${to}`;
}

/** @param {number} turns */
export const howFar = (turns) => `${turns > 0 ? "up" : "down"} ${figure(Math.abs(turns))}`;

/** @param {Count | undefined} count */
export const figure = (count) => (count === undefined ? "–" : BigInt(count).toLocaleString("en"));

/**
 * @param {Count} count
 * @param {string} noun
 */
export const counted = (count, noun) => `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
