// The lock in the address's fragment, which browsers never send to a server.

import * as families from "./families.js";
import * as form from "./form.js";
import { isArranged, uses } from "./request.js";
import * as shapes from "./shapes.js";

/** @import { Texts } from "./request.js" */

/** @type {Record<string, string>} */
const DEFAULTS = {
  start: "9167",
  target: "",
  family: "",
  faces: "digits",
  modulus: "40",
  symbols: "♠,♥,♦,♣",
  dial_faces: "",
  moduli: "",
  stamps: "",
  edges: "clip",
  sets: "",
  direction: "both",
  max_width: "",
  max_steps: "",
  solver: "auto",
  time_limit: "10",
};

/** @type {string | undefined} */
let lastRun;

/**
 * Puts the form into the address, as a step that the browser's Back undoes.
 * @param {{run?: string, arrived?: boolean}} cause
 * @param {string[]} own the fields that the user typed, which stay theirs after Back or a reload
 */
export function save({ run, arrived }, own) {
  const texts = form.texts();
  const given = Object.entries(texts).filter(([name, text]) =>
    name === "size"
      ? isArranged(texts)
      : uses(texts, name) && (name === "start" || text !== DEFAULTS[name]),
  );
  const address = `#${new URLSearchParams(given).toString().replace(/%2[CF]/g, decodeURIComponent)}`;
  const same = address === location.hash;
  if (same || arrived || (run && run === lastRun)) history.replaceState({ own }, "", address);
  else history.pushState({ own }, "", address);
  if (arrived || !same) lastRun = run;
}

/**
 * What the address holds, or an example if that is no lock.
 * @returns {[given: Texts, own: string[]]}
 */
export const load = () => [
  Object.fromEntries(new URLSearchParams(location.hash.slice(1) || "target=4826")),
  history.state?.own ?? [],
];

/**
 * Fills the whole form.
 * @param {Texts} given the fields that do not have their usual value
 */
export function fill(given) {
  for (const [name, usual] of Object.entries(DEFAULTS)) {
    if (name !== "family") form.set(name, given[name] ?? usual);
    if (name in given) form.unfold(name);
  }
  const shape = shapes.parse(given.size ?? "") ?? shapes.guess(form.get("start"));
  form.set("size", shape.join("x"));
  form.set("family", given.family || families.usual(shape.length, false));
}

/**
 * Whether the form is as {@link fill} would leave it.
 * @param {Texts} given
 */
export function holds(given) {
  const texts = form.texts();
  return Object.entries(DEFAULTS).every(
    ([name, usual]) => !uses(texts, name) || texts[name] === (given[name] ?? usual),
  );
}

history.scrollRestoration = "manual";
