// The families that the server offers, and which of them suits a layout.

/** @import { Family } from "../base/types.js" */

/** @type {Family[]} */
let all = [];

/** @param {Family[]} offered */
export function offer(offered) {
  all = offered;
}

/** @param {string} name */
export const named = (name) => all.find((family) => family.name === name);

/**
 * @param {Family} family
 * @param {number} axes
 */
export const takes = (family, axes) => family.axes.includes(Math.min(axes, 2));

/**
 * The name of the usual family for a layout.
 * @param {number} axes
 * @param {boolean} periodic
 */
export function usual(axes, periodic) {
  const wrapping = all
    .filter((family) => periodic && family.periodic && takes(family, axes))
    .sort((one, other) => one.axes.length - other.axes.length);
  const plain = all.find((family) => family.default_for.includes(Math.min(axes, 2)));
  return (wrapping[0] ?? plain)?.name ?? "";
}

/**
 * The family that takes the place of one when the lock gets another number of axes.
 * @param {string} name
 * @param {number} axes
 */
export function refitted(name, axes) {
  const family = named(name);
  const stays = !family || (takes(family, axes) && family.default_for.length === 0);
  return stays ? name : usual(axes, family.periodic);
}
