// The lock that the settings describe, as the server last read it. Every change passes through here.
//
// What stands in the fields is the lock. A field that the user has filled in is theirs, valid or
// not, and only a drag, a draw, a new shape or a preset writes to it.

import * as api from "../base/api.js";
import { messageOf, say } from "../base/dom.js";
import { checkSize, complete, SIDES } from "./completion.js";
import * as faults from "./faults.js";
import * as form from "./form.js";
import * as link from "./link.js";
import * as request from "./request.js";
import * as shapes from "./shapes.js";
import { LISTS } from "./wheels.js";

/** @import { Lock, Reading } from "../base/types.js" */
/** @import { Intent, Side } from "./completion.js" */
/** @import { Texts } from "./request.js" */

/**
 * What brought a change about.
 * @typedef {object} Cause
 * @property {string} [field] the field that changed
 * @property {boolean} [typing] whether more keys may follow
 * @property {string} [run] changes in a row with the same run are one step for the browser's Back
 * @property {boolean} [whole] whether every field was filled at once, from a link or a preset
 * @property {boolean} [arrived] whether the address holds the change already
 * @property {boolean} [drawn] whether the start is a draw, and so not the user's own
 */

/** Milliseconds to wait for the next key. */
const TYPING_PAUSE = 300;

/** Says "changing" at once, then "read" when {@link current} has its new value. */
export const events = new EventTarget();
/** @type {Reading | null} null while the settings are in error or on their way to the server */
export let current = null;
/** @type {Lock | null} the last lock that was read without error */
export let lock = null;
/** @type {Cause} that of the last change */
export let cause = {};
/** @type {Intent} */
let intent = intentOf([]);
/** @type {Texts} the texts that {@link lock} was read from */
let accepted = {};
let unreachable = false;
let latest = Promise.resolve();
let version = 0;
let hurry = () => {};

/**
 * @param {Iterable<string>} own
 * @param {Lock | null} [described] the lock that the fields describe
 * @returns {Intent}
 */
function intentOf(own, described = null) {
  const texts = form.texts();
  const asked = request.isArranged(texts) ? shapes.parse(texts.size) : null;
  const base = { texts, lock: described };
  return { own: new Set(own), base, styled: null, asked, before: null, turned: {} };
}

/** Whether the fields say something else of the lock than {@link lock} does. */
export const isStale = () =>
  Object.entries(form.texts()).some(
    ([name, text]) => text !== accepted[name] && !request.SEARCH_FIELDS.includes(name),
  );

/** The reading once all changes have been read; null if they are in error. */
export async function settled() {
  // The server may be back.
  if (unreachable) change({ ...cause, typing: false });
  for (let seen = -1; seen !== version; await latest) {
    seen = version;
    hurry();
  }
  return current;
}

/**
 * Fills the whole form.
 * @param {Texts} given the fields that do not have their usual value
 * @param {string[]} [own] those that the user had typed, if this is what the address holds
 */
export function open(given, own) {
  link.fill(given);
  intent = intentOf(own ?? []);
  change({ whole: true, arrived: own !== undefined });
}

/**
 * Takes what the user has put into a field.
 * @param {string} field
 * @param {Cause} [how]
 */
export function edit(field, how = {}) {
  if (field === "faces" && intent.own.has(field)) intent.styled = lock;
  if (field === "family") form.set("solver", "auto");
  if (field === "start" || field === "target") delete intent.turned[field];
  if (field === "size") {
    intent.before ??= { ...form.texts(), size: accepted.size ?? "" };
    intent.asked = shapes.parse(form.get("size"));
  } else if (current || [...SIDES, ...LISTS].includes(field)) {
    // A typed start that took a new shape took its target along, and the two stay a pair.
    const reshaped = isOwn("start") && intent.before && intent.before.start !== accepted.start;
    if (current && reshaped) intent.own.add("target");
    intent.before = null;
  }
  intent.own.add(field);
  change({ ...how, field });
}

/** Whether the user has typed or chosen what a field holds. */
export const isOwn = (/** @type {string} */ field) => intent.own.has(field);

/** Makes the lock on show the one from which other shapes and symbols are filled in. */
export function rebase() {
  if (current) intent = intentOf(intent.own, current.lock);
}

/**
 * Gives the lock another layout.
 * @param {number[]} shape
 * @param {string} family
 */
export function arrange(shape, family) {
  if (family !== form.get("family")) {
    intent.own.delete("family");
    form.set("solver", "auto");
  }
  form.set("family", (intent.base.texts.family = family));
  form.set("size", shape.join("x"));
  edit("size");
}

/**
 * Changes a combination, as a drag or a draw does.
 * @param {Side} side
 * @param {Lock} next the lock that has it
 * @param {Cause} how
 */
export function turn(side, next, how) {
  rebase();
  if (shapes.same(next.shape, lock?.shape)) lock = next;
  intent.before = null;
  intent.turned[side] = next;
  intent.own.add(side);
  change({ ...how, field: side });
}

/** The reading to draw a start for. It has the shape of the old start, which may be in error. */
export async function forDraw() {
  if (await settled()) return current;
  if (isOwn("target")) edit("size");
  if (await settled()) return current;
  const texts = form.texts();
  const without = { ...known(), asked: shapes.parse(texts.size) };
  without.own.delete("start");
  if (!texts.target) without.own.add("target");
  const mine = version;
  try {
    await complete(texts, without);
    await read(texts);
  } catch {
    return null;
  }
  if (mine !== version) return null;
  write(texts);
  intent = intentOf(without.own);
  change({ whole: true });
  return settled();
}

/** A copy of the intent. A link that was never read is all the user's, since nothing can remake it. */
function known() {
  const { texts, lock: from } = intent.base;
  const unread = from ? [] : [...SIDES, ...LISTS, "stamps"].filter((name) => texts[name]);
  return { ...intent, own: new Set([...intent.own, ...unread]), turned: { ...intent.turned } };
}

/**
 * @param {Texts} texts
 * @returns {Promise<Reading>}
 */
async function read(texts) {
  const query = request.of(texts);
  const found = await api.read(query);
  checkSize(found.shape, "start");
  const { shape, modulus, moduli, symbols, faces, gaps, start, target } = found;
  const dials = [shape, modulus, moduli, symbols, faces, gaps, start, target];
  return { lock: found, query, key: JSON.stringify([dials, request.movesOf(texts)]) };
}

/** @param {Cause} why */
function change(why) {
  const mine = ++version;
  cause = why;
  current = null;
  unreachable = false;
  form.layOut();
  events.dispatchEvent(new Event("changing"));
  latest = (async () => {
    if (why.typing) {
      await new Promise((resume) => setTimeout((hurry = () => resume(null)), TYPING_PAUSE));
    }
    if (mine !== version) return;
    const texts = form.texts();
    const outcome = await (why.whole ? Promise.resolve() : complete(texts, known()))
      .then(() => read(texts))
      .catch((error) => (error instanceof Error ? error : new Error(messageOf(error))));
    if (mine !== version) return;
    unreachable = outcome instanceof api.Unreachable;
    if (!unreachable) write(texts);
    form.clearErrors();
    say("offline");
    if (outcome instanceof Error) refuse(outcome, texts);
    else accept(outcome);
    form.layOut();
    link.save(why, [...known().own]);
    events.dispatchEvent(new Event("read"));
  })();
}

/** @param {Texts} texts */
function write(texts) {
  for (const [name, text] of Object.entries(texts)) form.set(name, text);
  intent.turned = {};
}

/** @param {Reading} reading */
function accept(reading) {
  current = reading;
  lock = reading.lock;
  if (!intent.before) form.set("size", lock.shape.join("x"));
  form.offer("solver", lock.solvers);
  accepted = form.texts();
  if (cause.drawn) intent.own.delete("start");
  if (cause.whole || cause.drawn) rebase();
}

/**
 * @param {Error} error
 * @param {Texts} texts
 */
function refuse(error, texts) {
  if (unreachable) return say("offline", error.message);
  const field = error instanceof faults.Fault ? error.field : faults.culprit(error.message, texts);
  form.complain(field ?? cause.field ?? "start", faults.reworded(error.message, texts));
}
