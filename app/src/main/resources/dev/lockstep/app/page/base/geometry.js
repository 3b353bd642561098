// Dials, positions and moves. A dial is an index from 0; a position counts from 1 on each axis.

/** @import { DialSet, Lock, Move, Wheel, Written } from "./types.js" */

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
 * @param {Written} move
 */
export function dialsOf(shape, move) {
  return "dials" in move
    ? move.dials.map((at) => dialAt(shape, at))
    : box(shape, move.from, move.to);
}

/**
 * @param {Lock} lock
 * @param {number} dial
 * @returns {Wheel}
 */
export const wheelOf = (lock, dial) => ({
  modulus: lock.moduli?.[dial] ?? lock.modulus,
  symbols: lock.faces?.[dial] ?? lock.symbols,
});

/**
 * How far some turns of a set move each of its dials.
 * @param {DialSet} set
 * @param {number} turns
 */
export const travel = ({ dials, steps }, turns) =>
  new Map(dials.map((dial, i) => [dial, turns * (steps?.[i] ?? 1)]));

/**
 * Whether two sets move the same dials equally far.
 * @param {DialSet} one
 * @param {DialSet} other
 */
export function alike(one, other) {
  if (one.dials.length !== other.dials.length) return false;
  const ways = travel(one, 1);
  return [...travel(other, 1)].every(([dial, way]) => ways.get(dial) === way);
}

/**
 * The values after a move.
 * @param {Lock} lock
 * @param {number[]} values
 * @param {Move} move
 */
export function turned(lock, values, { dials, steps, turns }) {
  const next = [...values];
  dials.forEach((dial, i) => {
    const { modulus } = wheelOf(lock, dial);
    // Turns times steps can be too large for a double.
    const way = BigInt(turns) * BigInt(steps?.[i] ?? 1);
    next[dial] = reduce({ modulus }, next[dial] + Number(modulus ? way % BigInt(modulus) : way));
  });
  return next;
}

/**
 * What a dial shows after so many turns from 0.
 * @param {{modulus: number | null}} wheel
 * @param {number} turns
 */
export function reduce({ modulus }, turns) {
  return modulus === null ? turns : ((turns % modulus) + modulus) % modulus;
}

/**
 * The values that fit another shape. Each stays at its position, or with another number of axes
 * at its place in reading order.
 * @template T
 * @param {T[]} values
 * @param {number[]} shape
 * @param {number[]} other
 * @param {T} fresh the value of a new dial
 */
export function reshaped(values, shape, other, fresh) {
  return Array.from({ length: sizeOf(other) }, (_, dial) => {
    if (other.length !== shape.length) return values[dial] ?? fresh;
    const position = positionOf(other, dial);
    return position.every((at, axis) => at <= shape[axis])
      ? values[dialAt(shape, position)]
      : fresh;
  });
}
