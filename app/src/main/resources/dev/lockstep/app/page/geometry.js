// Dials, positions and moves. A dial is an index from 0; a position counts from 1 on each axis.

/** @import { Lock, Move } from "./types.js" */

/** @param {number[]} shape */
export const sizeOf = (shape) => shape.reduce((size, length) => size * length, 1);

/**
 * @param {number[]} shape
 * @param {number} dial
 */
export function positionOf(shape, dial) {
  return shape.map(
    (length, axis) => (Math.floor(dial / sizeOf(shape.slice(axis + 1))) % length) + 1,
  );
}

/**
 * @param {number[]} shape
 * @param {number[]} position
 */
export function dialAt(shape, position) {
  return position.reduce((dial, coordinate, axis) => dial * shape[axis] + coordinate - 1, 0);
}

/**
 * The dials between two corners; along an axis on which `from` lies past `to`, round the edge.
 * @param {number[]} shape
 * @param {number[]} from
 * @param {number[]} to
 */
export function box(shape, from, to) {
  /** @type {(at: number, axis: number) => boolean} */
  const inside = (at, axis) =>
    from[axis] <= to[axis]
      ? at >= from[axis] && at <= to[axis]
      : at >= from[axis] || at <= to[axis];
  return [...Array(sizeOf(shape)).keys()].filter((dial) => positionOf(shape, dial).every(inside));
}

/**
 * @param {number[]} shape
 * @param {Move} move
 */
export function dialsOf(shape, move) {
  return "dials" in move
    ? move.dials.map((at) => dialAt(shape, at))
    : box(shape, move.from, move.to);
}

/**
 * The values after some dials turn.
 * @param {Lock} lock
 * @param {number[]} values
 * @param {number[]} dials
 * @param {number} turns
 */
export function turned(lock, values, dials, turns) {
  const next = [...values];
  for (const dial of dials) next[dial] = reduce(lock, next[dial] + turns);
  return next;
}

/**
 * What a dial shows after so many turns from 0.
 * @param {Lock} lock
 * @param {number} turns
 */
export function reduce({ modulus }, turns) {
  return modulus === null ? turns : ((turns % modulus) + modulus) % modulus;
}

/**
 * The values that fit another shape: each stays at its position, and new dials show 0.
 * @param {number[]} values
 * @param {number[]} shape
 * @param {number[]} other
 */
export function reshaped(values, shape, other) {
  return Array.from({ length: sizeOf(other) }, (_, dial) => {
    if (other.length !== shape.length) return values[dial] ?? 0;
    const position = positionOf(other, dial);
    return position.every((at, axis) => at <= shape[axis]) ? values[dialAt(shape, position)] : 0;
  });
}
