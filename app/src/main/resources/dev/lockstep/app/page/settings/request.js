// The request that the texts of the settings make.

import { messageOf } from "../base/dom.js";
import * as families from "./families.js";
import * as shapes from "./shapes.js";

/** @import { Query } from "../base/types.js" */
/** @typedef {Record<string, string>} Texts What each field holds, by its name. */

export const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
/** The fields that say how to search. The lock is the same whatever they hold. */
export const SEARCH_FIELDS = ["solver", "time_limit"];

/**
 * Whether a field matters with the present choices, and so is on show.
 * @param {Texts} texts
 * @param {string} name
 */
export function uses({ faces, family, stamps }, name) {
  const own = Boolean(families.named(family)?.takes_sets);
  /** @type {Record<string, boolean>} */
  const used = {
    modulus: faces === "numbers",
    symbols: faces === "own",
    dial_faces: faces === "each",
    moduli: faces === "sizes",
    stamps: own,
    edges: own && stamps !== "",
    sets: own,
  };
  return used[name] ?? true;
}

/**
 * The part of a request that says what the dials show.
 * @param {Texts} texts
 * @returns {Query}
 */
export function symbolsOf({ faces, modulus, symbols, dial_faces, moduli }) {
  /** @type {Record<string, Query>} */
  const kinds = {
    letters: { symbols: LETTERS },
    numbers: { modulus },
    own: { symbols },
    integers: { modulus: null },
    each: { faces: dial_faces },
    sizes: { modulus: moduli },
  };
  return kinds[faces] ?? {};
}

/**
 * Whether the dials show faces with names, and not numbers.
 * @param {Texts} texts
 */
export const namesFaces = ({ faces }) => ["letters", "own", "each"].includes(faces);

/**
 * Whether the start is written in one row, and the field Shape arranges it as a grid.
 * @param {Texts} texts
 */
export const isArranged = ({ start, size }) =>
  shapes.fills(shapes.guess(start), shapes.parse(size));

/** @param {string} text */
export const stampsIn = (text) => text.split(/\s*\n\s*/).filter(Boolean);

/**
 * The part of a request that says which moves there are.
 * @param {Texts} texts
 * @returns {Query}
 */
export function movesOf(texts) {
  const { family, stamps, sets } = texts;
  return {
    family,
    ...given(texts, ["edges", "direction", "max_width", "max_steps"]),
    ...(uses(texts, "stamps") && stamps && { stamps: stampsIn(stamps) }),
    ...(uses(texts, "sets") && sets && { sets: setsIn(sets) }),
  };
}

/**
 * @param {Texts} texts
 * @returns {Query}
 */
export const of = (texts) => ({
  start: texts.start,
  ...(isArranged(texts) && { shape: texts.size }),
  ...given(texts, ["target", ...SEARCH_FIELDS]),
  ...symbolsOf(texts),
  ...movesOf(texts),
});

/** @type {(texts: Texts, names: string[]) => Query} */
const given = (texts, names) =>
  Object.fromEntries(
    names.filter((name) => texts[name] && uses(texts, name)).map((name) => [name, texts[name]]),
  );

/** @param {string} text */
function setsIn(text) {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error(`the sets are not JSON: ${messageOf(cause)}`, { cause });
  }
}
