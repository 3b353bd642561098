// Something to start from when a family takes the user's own sets.

import { positionOf, sizeOf } from "../base/geometry.js";
import { nested, place } from "../base/wording.js";
import * as shapes from "./shapes.js";

/** @import { Intent } from "./completion.js" */
/** @import { Texts } from "./request.js" */

/**
 * The stamp of Lights Out: a dial with its neighbours.
 * @param {number} axes
 */
function cross(axes) {
  const shape = Array(axes).fill(3);
  const steps = Array.from({ length: sizeOf(shape) }, (_, cell) =>
    Number(positionOf(shape, cell).filter((at) => at !== 2).length <= 1),
  );
  return ["111", "010/111/010"][axes - 1] ?? JSON.stringify(nested(steps, shape));
}

/**
 * Gives a shape the stamp of Lights Out, unless the form holds someone's own work.
 * @param {Texts} texts
 * @param {number[]} shape
 * @param {Intent} intent
 */
export function fit(texts, shape, { own, base }) {
  if (own.has("stamps") || !["", cross(1), cross(2), cross(3)].includes(texts.stamps)) return;
  const resized = base.lock && !shapes.same(shape, base.lock.shape);
  if (resized && !own.has("sets") && isLightsOut(texts.sets)) texts.sets = "";
  if (texts.stamps || !texts.sets) texts.stamps = cross(shape.length);
}

/**
 * The sets of Lights Out, as a link may spell them out.
 * @param {number[]} shape
 */
function lightsOut(shape) {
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
function isLightsOut(text) {
  // The last position of the last set is the far corner, which gives the shape.
  const shape = /\[([\d,]+)\]\]\}\]$/.exec(text)?.[1].split(",").map(Number);
  return !!shape && sizeOf(shape) === text.split("\n").length && text === lightsOut(shape);
}
