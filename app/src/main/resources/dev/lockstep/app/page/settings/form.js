// The fields of the settings: their texts, and errors beside them.

import { byId, make } from "../base/dom.js";
import { uses } from "./request.js";

/** @import { Texts } from "./request.js" */
/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Field */

/** @type {Map<string, Field>} */
const fields = new Map();

for (const found of byId("settings").querySelectorAll("input, select, textarea")) {
  const error = Object.assign(make("p", "error"), { id: `${found.id}-error`, role: "alert" });
  found.after(error);
  const hint = found.getAttribute("aria-describedby");
  found.setAttribute("aria-describedby", hint ? `${error.id} ${hint}` : error.id);
  fields.set(found.id, /** @type {Field} */ (found));
}

/** @param {string} name */
function field(name) {
  const found = fields.get(name);
  if (!found) throw new Error(`the page has no field ${name}`);
  return found;
}

/** @param {string} name */
export const get = (name) => field(name).value.trim();

/** @type {() => Texts} */
export const texts = () => Object.fromEntries([...fields.keys()].map((name) => [name, get(name)]));

/**
 * Sets a field. A choice that is not on offer is added, so that the server can say what is wrong.
 * @param {string} name
 * @param {string} text
 */
export function set(name, text) {
  const target = field(name);
  if (get(name) === text) return;
  target.value = text;
  if (target instanceof HTMLSelectElement) {
    if (target.value !== text) target.add(new Option(text, text, false, true));
  } else if (target === document.activeElement) {
    // Someone who has just come to this field is about to type over it, not after it.
    target.select();
  }
}

/**
 * Replaces the choices of a list, and keeps what is chosen.
 * @param {string} name
 * @param {string[]} choices
 */
export function offer(name, choices) {
  const chosen = get(name);
  field(name).replaceChildren(...choices.map((choice) => new Option(choice, choice)));
  if (chosen) set(name, chosen);
}

/** Shows the fields that matter with the present choices, and makes room for the combinations. */
export function layOut() {
  const now = texts();
  for (const [name, { parentElement }] of fields)
    parentElement?.toggleAttribute("hidden", !uses(now, name));
  for (const side of [field("start"), field("target")]) {
    side.classList.toggle("long", side.value.length > 24);
    side.style.height = "auto";
    side.style.height = `${side.scrollHeight + side.offsetHeight - side.clientHeight}px`;
  }
}

/**
 * Brings a field into view, if it is folded away.
 * @param {string} name
 */
export function unfold(name) {
  field(name).closest("details")?.setAttribute("open", "");
}

export function clearErrors() {
  for (const [name, each] of fields) {
    each.ariaInvalid = null;
    byId(`${name}-error`).textContent = "";
  }
}

/**
 * @param {string} name the field at fault
 * @param {string} message
 */
export function complain(name, message) {
  unfold(name);
  field(name).ariaInvalid = "true";
  byId(`${name}-error`).textContent = message;
}

export function focusError() {
  [...fields.values()].find((each) => each.ariaInvalid)?.focus();
}
