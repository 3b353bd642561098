// Lays the dials out, and makes the lock as large as its panel has room for.

import { byId } from "../base/dom.js";
import { sizeOf, wheelOf } from "../base/geometry.js";
import { hasLights } from "./lights.js";

/** @import { Lock } from "../base/types.js" */

/** Dials on one line of a long row. */
const LONGEST_LINE = 16;
/** A ring of more dials than this is laid out as a row. */
const LARGEST_CIRCLE = 32;
/** Pixels in an em of the lock. A lock that does not fit at the smallest is scrolled. */
const SMALLEST = 22;
/** The same for a grid under a mouse, which can hit a smaller dial than a finger can. */
const SMALLEST_IN_GRID = 14;
const roomy = matchMedia("(width > 54rem)");
const LARGEST = { row: 84, ring: 84, grid: 130 };
/** Pixels by which a lock may be taller than its room and still be shown whole. */
const OVERHANG = 48;
/** Below so many pixels in an em, the dials of a grid have no room for their targets. */
const CRAMPED = 34;
/** How much a dial of a grid may widen to fill the panel. */
const STRETCH = { dial: 1.6, light: 1.25 };

const padlock = byId("lock");
const bench = byId("bench");

/** @param {Lock} lock */
export function layoutOf({ shape, periodic }) {
  return shape.length > 1 ? "grid" : periodic && shape[0] <= LARGEST_CIRCLE ? "ring" : "row";
}

/**
 * The width that a dial needs, in ems.
 * @param {Lock} lock
 */
export function widest(lock) {
  const lengths = lock.start.map((value, dial) => {
    const { symbols, modulus } = wheelOf(lock, dial);
    const faces =
      symbols ?? (modulus ? [modulus - 1] : [-10, value, lock.target[dial]]).map(String);
    return faces.reduce((most, face) => Math.max(most, face.length), 1);
  });
  return Math.max(1, 0.35 * Math.min(Math.max(...lengths), 11) + 0.35);
}

/**
 * Sizes the dials that are on the page.
 * @param {Lock} lock
 * @returns {number} the dials on one line
 */
export function arrange(lock) {
  const { shape } = lock;
  const layout = layoutOf(lock);
  const count = sizeOf(shape);
  const wide = widest(lock);
  const room = benchRoom();
  const fitting = Math.min(LONGEST_LINE, (room.width / (SMALLEST + 2) - 1.4) / (wide + 0.2));
  const lines = Math.ceil(count / Math.max(1, Math.floor(fitting)));
  const columns = layout === "grid" ? shape[shape.length - 1] : Math.ceil(count / lines);
  const layers = Math.max(1, Math.min(sizeOf(shape.slice(0, -2)), Math.floor(fitting / columns)));
  const radius = Math.max(1.75 + wide / 2, (count * (wide + 0.95)) / (2 * Math.PI));
  for (const [name, value] of Object.entries({ wide, radius, columns, layers })) {
    padlock.style.setProperty(`--${name}`, `${value}`);
  }
  padlock.toggleAttribute("data-lines", layout === "grid" || (layout === "row" && lines > 1));
  padlock.toggleAttribute("data-tiny", false);
  let em = scale(room, SMALLEST, LARGEST[layout]);
  if (layout === "grid" && roomy.matches && padlock.offsetHeight > room.height) {
    padlock.toggleAttribute("data-tiny", true);
    em = scale(room, SMALLEST_IN_GRID, SMALLEST);
  }
  if (layout === "grid") {
    const spare = Math.max(0, room.width - padlock.offsetWidth - 2) / em / (columns * layers);
    const most = Math.max(wide, hasLights(lock) ? STRETCH.light : STRETCH.dial);
    padlock.style.setProperty("--wide", `${Math.min(most, wide + spare)}`);
  }
  const oversize =
    padlock.offsetWidth > room.width + 2 || padlock.offsetHeight > room.height + OVERHANG;
  padlock.toggleAttribute("data-cramped", layout === "grid" && em < CRAMPED);
  padlock.toggleAttribute("data-oversize", oversize);
  return columns;
}

/** The style sheets give the height, as the least that the bench has. */
function benchRoom() {
  const { minHeight, paddingBottom, paddingLeft } = getComputedStyle(bench);
  return {
    width: bench.clientWidth - 2 * parseFloat(paddingLeft),
    height: parseFloat(minHeight) - parseFloat(paddingBottom),
  };
}

/**
 * Sets the lock's em so that it fills the room. Small print does not shrink with the rest, so it
 * takes a few tries.
 * @param {{width: number, height: number}} room
 * @param {number} smallest
 * @param {number} largest
 */
function scale({ width, height }, smallest, largest) {
  let em = smallest;
  for (let tries = 0; tries < 5; tries++) {
    padlock.style.fontSize = `${em}px`;
    const factor = Math.min(width / padlock.offsetWidth, height / padlock.offsetHeight);
    const next = Math.max(smallest, Math.min(largest, Math.floor(em * factor)));
    if (next === em) break;
    em = next;
  }
  padlock.style.fontSize = `${em}px`;
  return em;
}
