// The outline of a convex set: a rubber band round the faces of its dials.

import { byId } from "../base/dom.js";

/** @typedef {[x: number, y: number]} Point */

/** The band passes each face at this share of a drum's height. */
const REACH = 0.36;
/** Corners of the polygon that stands for the circle round a face. */
const CORNERS = 24;

const frame = byId("outline");
/** @type {HTMLElement[]} */
let drums = [];

/** @param {HTMLElement[]} inside the drums to go round; none for no outline */
export function draw(inside) {
  drums = inside;
  redraw();
}

/** Follows the drums to where they are now. */
export function redraw() {
  frame.hidden = drums.length === 0;
  const points = hull(drums.flatMap(circle)).map((point) => point.map((at) => at.toFixed(1)));
  frame.querySelector("polygon")?.setAttribute("points", points.join(" "));
}

/**
 * @param {HTMLElement} drum
 * @returns {Point[]}
 */
function circle(drum) {
  const origin = frame.getBoundingClientRect();
  const { x, y, width, height } = drum.getBoundingClientRect();
  return Array.from({ length: CORNERS }, (_, corner) => {
    const angle = (2 * Math.PI * corner) / CORNERS;
    return [
      x - origin.x + width / 2 + REACH * height * Math.cos(angle),
      y - origin.y + height / 2 + REACH * height * Math.sin(angle),
    ];
  });
}

/**
 * The corners of the convex hull in order, by Andrew's monotone chain.
 * @param {Point[]} points
 */
function hull(points) {
  const sorted = points.toSorted((one, other) => one[0] - other[0] || one[1] - other[1]);
  return [...chain(sorted), ...chain(sorted.toReversed())];
}

/**
 * One side of the hull, without its last corner.
 * @param {Point[]} sorted
 */
function chain(sorted) {
  /** @type {Point[]} */
  const side = [];
  for (const [x, y] of sorted) {
    while (side.length > 1) {
      const [[ax, ay], [bx, by]] = side.slice(-2);
      if ((bx - ax) * (y - ay) > (by - ay) * (x - ax)) break;
      side.pop();
    }
    side.push([x, y]);
  }
  return side.slice(0, -1);
}
