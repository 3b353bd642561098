// Something to start from when a family takes the user's own sets.

import { positionOf, sizeOf } from "./geometry.js";

/**
 * The sets of Lights Out, as JSON: each dial with its neighbours.
 * @param {number[]} shape
 */
export function exampleSets(shape) {
  const positions = Array.from({ length: sizeOf(shape) }, (_, dial) => positionOf(shape, dial));
  const sets = positions.map((centre) => {
    /** @param {number[]} position */
    const near = (position) =>
      position.reduce((sum, at, axis) => sum + Math.abs(at - centre[axis]), 0) <= 1;
    return JSON.stringify({ dials: positions.filter(near) });
  });
  return `[${sets.join(",\n")}]`;
}
