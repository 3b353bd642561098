// Keeps the fields that list something for each dial in step with the number of dials.

import { reshaped, sizeOf, wheelOf } from "../base/geometry.js";
import * as form from "./form.js";

/** @import { Lock, Wheel } from "../base/types.js" */

/** The most faces that are spelled out for a dial of numbers. */
const MOST_FACES = 100;
const SEPARATORS = { dial_faces: /[/\n]+/, moduli: /[,/\s]+/ };

/**
 * The size of the lock after a change. A row has as many dials as such a field lists.
 * @param {string | undefined} changed a field
 */
export function sizeAfter(changed) {
  const lists = changed === "dial_faces" || changed === "moduli";
  if (!lists || form.typedAxes("size") > 1) return form.get("size");
  return String(form.get(changed).split(SEPARATORS[changed]).filter(Boolean).length || 1);
}

/**
 * Lists the dials of the old lock on a new shape. A new dial is like the last.
 * @param {Lock} old
 * @param {number[]} shape
 * @param {string | undefined} changed a field, which keeps what was typed in it
 */
export function carry(old, shape, changed) {
  const field = { each: "dial_faces", sizes: "moduli" }[form.get("faces")];
  if (!field || field === changed) return;
  const before = old.start.map((_, dial) => wheelOf(old, dial));
  const wheels = reshaped(before, old.shape, shape, before[sizeOf(old.shape) - 1]);
  const sizes = wheels.map(({ modulus }) => modulus ?? 10);
  form.set(field, field === "moduli" ? sizes.join() : faces(wheels));
}

/** @param {Wheel[]} wheels */
function faces(wheels) {
  const lists = wheels.map(
    ({ symbols, modulus }) => symbols ?? [...Array(Math.min(modulus ?? 10, MOST_FACES)).keys()],
  );
  const comma = lists.flat().some((name) => String(name).length > 1) ? "," : "";
  return lists.map((names) => names.join(comma)).join("/");
}
