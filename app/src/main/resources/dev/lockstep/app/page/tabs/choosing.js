// Which dials a range or a sweep takes.

import { box, positionOf } from "../base/geometry.js";
import { layoutOf } from "../lock/sizing.js";

/** @import { Lock } from "../base/types.js" */

/**
 * The dials from one to another: on a ring clockwise, and else the box between them.
 * @param {Lock} lock
 * @param {number} from
 * @param {number} to
 */
export function between({ shape, periodic, gaps }, from, to) {
  const [one, other] = [positionOf(shape, from), positionOf(shape, to)];
  const low = one.map((at, axis) => Math.min(at, other[axis]));
  const high = one.map((at, axis) => Math.max(at, other[axis]));
  const dials = periodic && shape.length === 1 ? box(shape, one, other) : box(shape, low, high);
  return dials.filter((dial) => !gaps?.includes(dial));
}

/**
 * The dials of a sweep. Round a ring, that is the way that the pointer went.
 * @param {Lock} lock
 * @param {number[]} path the dials that it has passed over
 */
export function swept(lock, path) {
  const [from, to] = [path[0], path[path.length - 1]];
  if (layoutOf(lock) !== "ring") return between({ ...lock, periodic: false }, from, to);
  const count = lock.start.length;
  const travelled = path.slice(1).reduce((sum, dial, i) => {
    const clockwise = (dial - path[i] + count) % count;
    return sum + (2 * clockwise > count ? clockwise - count : clockwise);
  }, 0);
  if (Math.abs(travelled) >= count) return between(lock, 0, count - 1);
  return travelled < 0 ? between(lock, to, from) : between(lock, from, to);
}
