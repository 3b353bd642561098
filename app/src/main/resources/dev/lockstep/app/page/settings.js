// What a change to a setting, a choice of layout or a draw does to the lock.

import * as api from "./api.js";
import { byId, onClick, say } from "./dom.js";
import * as form from "./form.js";
import * as model from "./model.js";
import * as task from "./task.js";

const LAYOUTS = {
  row: { size: "5", axes: 1, periodic: false },
  ring: { size: "8", axes: 1, periodic: true },
  grid: { size: "3x4", axes: 2, periodic: false },
};

/** @param {Event} event */
function edited({ target }) {
  if (!(target instanceof HTMLElement)) return;
  const name = target.id;
  const typing = !(target instanceof HTMLSelectElement);
  const family = form.family();
  if (name === "start" || name === "size") {
    const axes = form.typedAxes(name);
    const misfit = family && (!family.axes.includes(axes) || family.default_for.length > 0);
    if (misfit) form.chooseFamily(axes, family.periodic);
  }
  if (name === "start" && form.get("faces") === "digits" && /^[a-z]/i.test(form.get("start"))) {
    form.set("faces", "letters");
  } else if (name === "start" && form.get("faces") === "letters" && /^\d/.test(form.get("start"))) {
    form.set("faces", "digits");
  }
  const misshapen = name === "family" && family && !family.axes.includes(form.typedAxes("size"));
  if (name === "family") form.set("solver", "auto");
  if (misshapen) form.set("size", (family.axes.includes(1) ? LAYOUTS.row : LAYOUTS.grid).size);

  const reshapes = ["size", "faces", "modulus", "symbols"].includes(name);
  if (reshapes || misshapen || (name === "family" && family?.takes_sets)) model.refit(name, typing);
  else model.reread(name, typing);
}

/** @param {string} kind */
async function draw(kind) {
  if (!model.current) {
    // A draw replaces the start, so a fault in that need not stand in the way.
    if (!(await model.settled())) model.refit();
  }
  const reading = await model.settled();
  if (!reading) return form.focusError();
  const drawn = await task.run("Drawing a combination…", "draw-error", (job) =>
    api.draw(reading.query, kind, job),
  );
  if (!drawn) return;
  model.setValues(drawn.start, drawn.target);
  say("draw-note", drawn.note ?? "");
}

export function listen() {
  // A script or an assistive tool may change a list without an input event; typing always has one.
  byId("settings").addEventListener(
    "input",
    (event) => event.target instanceof HTMLSelectElement || edited(event),
  );
  byId("settings").addEventListener(
    "change",
    (event) => event.target instanceof HTMLSelectElement && edited(event),
  );
  for (const kind of ["scramble", "random", "hardest"]) onClick(kind, () => draw(kind));
  for (const [name, { size, axes, periodic }] of Object.entries(LAYOUTS)) {
    onClick(`layout-${name}`, () => {
      if (byId(`layout-${name}`).ariaPressed === "true") return;
      form.chooseFamily(axes, periodic);
      form.set("size", size);
      form.set("target", "");
      if (model.lock)
        model.setValues(
          model.lock.start,
          model.lock.target.map(() => 0),
        );
      model.refit();
      draw("scramble");
    });
  }
  model.events.addEventListener("changing", () => {
    say("draw-note");
    say("draw-error");
  });
  model.events.addEventListener("read", () => {
    const { lock } = model;
    const layout = lock && (lock.shape.length > 1 ? "grid" : lock.periodic ? "ring" : "row");
    for (const name in LAYOUTS) byId(`layout-${name}`).ariaPressed = String(name === layout);
  });
}
