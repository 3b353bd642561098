// Fills in the fields that the user has not, so that they fit those that the user has.
//
// The result depends on the user's texts and on the lock that they began with, never on a state in
// between. That is why the order of filling in does not matter.

import * as api from "../base/api.js";
import { messageOf } from "../base/dom.js";
import { reduce, reshaped, sizeOf, wheelOf } from "../base/geometry.js";
import { figure, nested, spelled } from "../base/wording.js";
import * as families from "./families.js";
import { Fault } from "./faults.js";
import * as request from "./request.js";
import * as sets from "./sets.js";
import * as shapes from "./shapes.js";
import * as wheels from "./wheels.js";

/** @import { Lock } from "../base/types.js" */
/** @import { Texts } from "./request.js" */
/** @typedef {"start" | "target"} Side */

/**
 * What the user has said.
 * @typedef {object} Intent
 * @property {Set<string>} own the fields that hold the user's text or choice
 * @property {{texts: Texts, lock: Lock | null}} base what the other fields are made from: a link, a
 *   preset, or the settings at the last drag, draw or change of layout
 * @property {Lock | null} styled the lock whose faces a list for each dial begins with
 * @property {number[] | null} asked the last shape that the user asked for
 * @property {Texts | null} before the texts before a new shape, while that leads. Each try of a shape
 *   starts from them, so that one half typed loses nothing.
 * @property {Partial<Record<Side, Lock>>} turned combinations that were dragged or drawn, and are not
 *   in their fields yet
 */

/** @type {Side[]} */
export const SIDES = ["start", "target"];

/**
 * Completes some texts in place, as far as it gets before a fault.
 * @param {Texts} texts
 * @param {Intent} intent
 */
export async function complete(texts, intent) {
  const { own, base, before, turned } = intent;
  const family = texts.family;
  for (const name of ["faces", "family", "stamps", "sets", ...wheels.LISTS])
    if (!own.has(name)) texts[name] = base.texts[name];
  for (const name of [...SIDES, ...wheels.LISTS])
    if (before && own.has(name)) texts[name] = before[name];
  const typed = SIDES.filter((side) => own.has(side) && texts[side] && !turned[side]);
  if (!own.has("faces") && typed.length > 0) texts.faces = kindOf(texts[typed[0]], texts.faces);

  const [lead] = typed;
  const dragged = turned.start ?? turned.target;
  const reads = await Promise.all(typed.map((side) => readTyped(texts, side, intent)));
  const written = dragged?.shape ?? reads[0]?.shape ?? (lead && shapes.guess(texts[lead]));
  const shape = before ? await shapeIn(texts.size) : shapeFor(written, texts, intent);
  if (!before) texts.size = shape.join("x");
  checkSize(shape, lead ?? "size");

  if (!own.has("family") && shape.length !== base.lock?.shape.length)
    texts.family = families.refitted(texts.family, shape.length);
  if (texts.family !== family) texts.solver = "auto";
  const takesSets = Boolean(families.named(texts.family)?.takes_sets);
  if (takesSets) sets.fit(texts, shape, intent);
  wheels.fit(texts, shape, intent);

  const lettered = typed.find((_, i) => reads[i]?.symbols && !request.namesFaces(texts));
  if (lettered) throw new Fault(lettered, `${lettered} has letters; choose Letters under Symbols`);

  // A start that brings its own number of dials is another lock, to which the old target is nothing.
  const another = lead === "start" && written && sizeOf(written) !== base.lock?.start.length;
  const holed = takesSets ? (dragged ?? (lead ? reads[0] : base.lock)) : null;
  const gaps = holed ? gapsOn(holed, shape) : [];
  for (const side of SIDES) {
    const read = reads[typed.indexOf(side)];
    if (turned[side]) {
      texts[side] = await write(texts, turned[side], turned[side][side]);
    } else if (!own.has(side)) {
      const blank = side === "target" && (another || !base.texts.target);
      texts[side] = blank ? "" : await supplied(texts, side, shape, gaps, intent);
    } else if (before && read && !shapes.same(read.shape, shape)) {
      texts[side] = await carried(texts, read, read.start, shape, gaps);
    }
  }
}

/**
 * Digits give way to letters that are typed, and letters to digits.
 * @param {string} text
 * @param {string} kind
 */
function kindOf(text, kind) {
  if (kind === "digits" && /^[a-z]/i.test(text) && !/[\d(=]/.test(text)) return "letters";
  return kind === "letters" && /^\d/.test(text) ? "digits" : kind;
}

/**
 * A typed combination as the start of a lock, if it is valid by itself.
 * @param {Texts} texts
 * @param {Side} side
 * @param {Intent} intent
 */
async function readTyped(texts, side, intent) {
  const alone = { ...texts, start: texts[side], size: intent.before?.size ?? "" };
  wheels.fit(alone, shapes.guess(alone.start), { ...intent, before: null });
  try {
    return await readStart(alone);
  } catch (error) {
    if (error instanceof api.Unreachable) throw error;
    return null;
  }
}

/**
 * Reads the start without the target and the moves, which may have faults of their own.
 * @param {Texts} texts
 */
function readStart(texts) {
  const { start, size } = texts;
  const shape = request.isArranged(texts) ? shapes.parse(size) : null;
  const single = (shape ?? shapes.guess(start)).map(() => 1);
  return api.read({
    ...request.symbolsOf(texts),
    start,
    ...(shape && { shape: size }),
    // The server takes places without a dial only beside a stamp.
    ...(/_|null/.test(start) && { stamps: [nested([1], single)] }),
  });
}

/** @param {string} text what the field Shape holds */
async function shapeIn(text) {
  const shape = shapes.parse(text);
  if (shape) return shape;
  try {
    return checkSize((await api.blank({}, text)).shape, "size");
  } catch (error) {
    throw error instanceof api.Unreachable ? error : new Fault("size", messageOf(error));
  }
}

/**
 * @param {number[]} shape
 * @param {string} field the one to blame
 */
export function checkSize(shape, field) {
  const size = sizeOf(shape);
  if (size <= shapes.MOST_DIALS) return shape;
  throw new Fault(
    field,
    `this page shows up to ${shapes.MOST_DIALS} dials, not ${figure(size)}; lockstep solve takes more`,
  );
}

/**
 * The shape of the user's combination, else of the user's list for each dial, else the one that was
 * asked for, else that of the base.
 * @param {number[] | undefined} written
 * @param {Texts} texts
 * @param {Intent} intent
 */
function shapeFor(written, texts, { own, base, asked }) {
  if (written) return asked && shapes.fills(written, asked) ? asked : written;
  const family = own.has("family") ? families.named(texts.family) : undefined;
  let shape = asked ?? base.lock?.shape ?? [4];
  if (!asked && family && !families.takes(family, shape.length))
    shape = shapes.arranged(shape, family.axes[0]);
  return wheels.shapeOf(texts, own, shape);
}

/**
 * @param {Lock} lock
 * @param {number[]} shape
 * @returns {number[]} the lock's places without a dial, on that shape
 */
function gapsOn(lock, shape) {
  const empty = lock.start.map((_, dial) => Boolean(lock.gaps?.includes(dial)));
  return reshaped(empty, lock.shape, shape, false).flatMap((gap, dial) => (gap ? [dial] : []));
}

/**
 * The text of a combination that the user has not typed: that of the base, made to fit.
 * @param {Texts} texts
 * @param {Side} side
 * @param {number[]} shape
 * @param {number[]} gaps
 * @param {Intent} intent
 */
async function supplied(texts, side, shape, gaps, { base }) {
  const { lock } = base;
  const looks = JSON.stringify([shape, gaps, request.symbolsOf(texts)]);
  if (looks === JSON.stringify([lock?.shape, lock?.gaps ?? [], request.symbolsOf(base.texts)]))
    return base.texts[side];
  return carried(texts, lock, lock?.[side] ?? [], shape, gaps);
}

/**
 * The text of some values of a lock, on another shape and with the present symbols.
 * @param {Texts} texts
 * @param {Lock | null} lock
 * @param {number[]} values
 * @param {number[]} shape
 * @param {number[]} gaps
 */
async function carried(texts, lock, values, shape, gaps) {
  const blank = await api.blank(request.symbolsOf(texts), shape.join("x"));
  const fitted = reshaped(values, lock?.shape ?? [], shape, 0).map((value, dial) =>
    reduce(wheelOf(blank, dial), value),
  );
  return write(texts, { ...blank, gaps }, fitted);
}

/**
 * A combination as the server writes it.
 * @param {Texts} texts
 * @param {Lock} lock
 * @param {number[]} values
 */
async function write(texts, lock, values) {
  const start = JSON.stringify(spelled(lock, values));
  return (await readStart({ ...texts, start, size: "" })).start_text;
}
