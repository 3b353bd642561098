// Something to start from when a family takes the user's own sets.

import { positionOf, sizeOf } from "../base/geometry.js";
import { place } from "../base/wording.js";

/**
 * The sets of Lights Out, as JSON: each dial with its neighbours.
 * @param {number[]} shape
 */
export function lightsOut(shape) {
  const positions = Array.from({ length: sizeOf(shape) }, (_, dial) => positionOf(shape, dial));
  const sets = positions.map((centre) => {
    /** @param {number[]} position */
    const near = (position) =>
      position.reduce((sum, at, axis) => sum + Math.abs(at - centre[axis]), 0) <= 1;
    return JSON.stringify({ name: `press ${place(centre)}`, dials: positions.filter(near) });
  });
  return `[${sets.join(",\n")}]`;
}

/**
 * Whether some sets are exactly what {@link lightsOut} gives, and so hold nobody's own work.
 * @param {string} text
 */
export function isLightsOut(text) {
  // The last position of the last set is the far corner, which gives the shape.
  const shape = /\[([\d,]+)\]\]\}\]$/.exec(text)?.[1].split(",").map(Number);
  return !!shape && sizeOf(shape) === text.split("\n").length && text === lightsOut(shape);
}
