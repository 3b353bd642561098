// Row, Ring and Grid: the same dials in another arrangement.

import { byId, onClick } from "../base/dom.js";
import { sizeOf } from "../base/geometry.js";
import * as form from "./form.js";
import * as model from "./model.js";

const LAYOUTS = {
  row: { axes: 1, periodic: false },
  ring: { axes: 1, periodic: true },
  grid: { axes: 2, periodic: false },
};

/**
 * A size that holds every dial of the lock. A grid is as square as the dials fill exactly; if they
 * fill none, as five do, it has a few more.
 * @param {number} axes 1, or 2 for any grid
 */
export function sizeFor(axes) {
  const shape = model.source()?.shape ?? [4];
  const count = sizeOf(shape);
  if (axes === 1) return String(count);
  if (shape.length > 1) return shape.join("x");
  const most = Math.max(2, Math.floor(Math.sqrt(count)));
  let rows = most;
  while (count % rows) rows--;
  if (rows === 1) rows = most;
  return `${rows}x${Math.max(2, Math.ceil(count / rows))}`;
}

/** @param {{axes: number, periodic: boolean}} layout */
async function change({ axes, periodic }) {
  const reading = await model.settled();
  form.chooseFamily(axes, periodic);
  // What could not be read stays as it was typed.
  if (!reading) return model.reread();
  form.set("size", sizeFor(axes));
  model.refit();
}

export function listen() {
  for (const [name, layout] of Object.entries(LAYOUTS)) {
    const id = `layout-${name}`;
    onClick(id, () => (model.current && byId(id).ariaPressed === "true") || change(layout));
  }
  model.events.addEventListener("read", () => {
    const { lock } = model;
    const layout = lock && (lock.shape.length > 1 ? "grid" : lock.periodic ? "ring" : "row");
    for (const name in LAYOUTS) byId(`layout-${name}`).ariaPressed = String(name === layout);
  });
}
