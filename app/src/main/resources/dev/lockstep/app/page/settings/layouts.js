// Row, Ring and Grid: the same dials in another arrangement.

import { byId, onClick } from "../base/dom.js";
import * as families from "./families.js";
import * as form from "./form.js";
import * as model from "./model.js";
import * as shapes from "./shapes.js";

const LAYOUTS = {
  row: { axes: 1, periodic: false },
  ring: { axes: 1, periodic: true },
  grid: { axes: 2, periodic: false },
};

/** @type {number[] | null} the shape before a run of layouts, so that there and back loses nothing */
let origin = null;

/** @param {{axes: number, periodic: boolean}} layout */
async function change({ axes, periodic }) {
  await model.settled();
  if (!origin) model.rebase();
  const from = origin ?? shapes.parse(form.get("size")) ?? model.lock?.shape ?? [4];
  const chosen = model.isOwn("family") ? families.named(form.get("family")) : undefined;
  const stays =
    chosen && families.takes(chosen, axes) && (axes > 1 || chosen.periodic === periodic);
  model.arrange(shapes.arranged(from, axes), stays ? chosen.name : families.usual(axes, periodic));
  origin = from;
}

export function listen() {
  for (const [name, layout] of Object.entries(LAYOUTS)) {
    const id = `layout-${name}`;
    onClick(id, () => (model.current && byId(id).ariaPressed === "true") || change(layout));
  }
  model.events.addEventListener("changing", () => (origin = null));
  model.events.addEventListener("read", () => {
    const { lock } = model;
    const layout = lock && (lock.shape.length > 1 ? "grid" : lock.periodic ? "ring" : "row");
    for (const name in LAYOUTS) byId(`layout-${name}`).ariaPressed = String(name === layout);
  });
}
