// The lock that the settings describe, as the server last read it. Every change passes through here.

import * as api from "./api.js";
import { messageOf } from "./dom.js";
import * as form from "./form.js";
import { reduce, reshaped, sizeOf } from "./geometry.js";
import * as link from "./link.js";
import { exampleSets } from "./sets.js";
import { figure, spelled } from "./wording.js";

/** @import { Lock, Query, Reading } from "./types.js" */

const MOST_DIALS = 900;
/** Milliseconds to wait for the next key. */
const TYPING_PAUSE = 300;

/** Says "changing" at once, then "read" when {@link current} has its new value. */
export const events = new EventTarget();
/** @type {Reading | null} null while the settings are in error or on their way to the server */
export let current = null;
/** @type {Lock | null} the last lock that was read without error */
export let lock = null;
/** @type {Lock | null} the lock before a run of refits, so that a size half typed loses nothing */
let origin = null;
let latest = Promise.resolve();
let version = 0;
let hurry = () => {};
let example = "";

/** The reading once all changes have been read; null if they are in error. */
export async function settled() {
  for (let seen = -1; seen !== version; await latest) {
    seen = version;
    hurry();
  }
  return current;
}

/**
 * Reads the settings as they stand.
 * @param {string} [culprit] the field that changed
 * @param {boolean} [typing] whether more keys may follow
 */
export function reread(culprit, typing = false) {
  origin = null;
  change(culprit, typing, async () => ({}));
}

/**
 * Changes the combinations.
 * @param {number[]} start
 * @param {number[]} target
 */
export function setValues(start, target) {
  if (!lock) return;
  const next = (lock = { ...lock, start, target });
  origin = null;
  change(undefined, false, async () => combinations(next));
}

/**
 * Carries the combinations over to the size and symbols that the settings now give.
 * @param {string} [culprit]
 * @param {boolean} [typing]
 */
export function refit(culprit, typing = false) {
  const old = (origin ??= lock);
  change(culprit, typing, async () => {
    const size = form.get("size");
    const { shape } = checked(await api.blank({}, size));
    if (form.family()?.takes_sets && (!form.get("sets") || form.get("sets") === example)) {
      form.set("sets", (example = exampleSets(shape)));
    }
    const blank = await api.blank(form.query(), size);
    /** @param {number[]} values */
    const carried = (values) =>
      reshaped(values, old?.shape ?? [], shape).map((value) => reduce(blank, value));
    return combinations({
      ...blank,
      start: carried(old?.start ?? []),
      target: carried(old?.target ?? []),
    });
  });
}

/** @param {Lock} of */
function combinations(of) {
  const stated = form.get("target") || of.target.some((value) => value !== 0);
  return { start: spelled(of, of.start), ...(stated && { target: spelled(of, of.target) }) };
}

/** @param {Lock} read */
function checked(read) {
  const size = sizeOf(read.shape);
  if (size <= MOST_DIALS) return read;
  throw new Error(
    `this page shows up to ${MOST_DIALS} dials, not ${figure(size)}; lockstep solve takes more`,
  );
}

/**
 * @param {string | undefined} culprit
 * @param {boolean} typing
 * @param {() => Promise<Query>} replacements combinations to use in place of the typed ones
 */
function change(culprit, typing, replacements) {
  const mine = ++version;
  current = null;
  form.inUse();
  events.dispatchEvent(new Event("changing"));
  latest = (async () => {
    if (typing) {
      await new Promise((resume) => setTimeout((hurry = () => resume(null)), TYPING_PAUSE));
    }
    if (mine !== version) return;
    try {
      const given = await replacements();
      const read = checked(await api.read({ ...form.query(), ...given }));
      if (mine === version) accept(read, given);
    } catch (error) {
      if (mine === version) form.complain(messageOf(error), culprit);
    }
    if (mine === version) events.dispatchEvent(new Event("read"));
  })();
}

/**
 * @param {Lock} read
 * @param {Query} given
 */
function accept(read, given) {
  if (given.start) form.set("start", read.start_text);
  if (given.target) form.set("target", read.target_text);
  form.clearErrors();
  form.reflect(read);
  link.save();
  lock = read;
  current = { lock, query: form.query() };
}
