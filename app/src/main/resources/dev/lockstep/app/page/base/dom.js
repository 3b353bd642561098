// Finding and making elements. Text goes in as text nodes only, so it never becomes markup.

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function typed(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no ${type.name} #${id}`);
  return found;
}

/** @param {string} id */
export const byId = (id) => typed(id, HTMLElement);

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
export function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

/**
 * @param {string} id
 * @param {() => unknown} action runs on a click, unless the button is switched off
 */
export function onClick(id, action) {
  byId(id).addEventListener("click", () => byId(id).ariaDisabled !== "true" && action());
}

/**
 * Switches a button on or off without taking the keyboard's focus from it.
 * @param {string} id
 * @param {boolean} on
 */
export function enable(id, on) {
  byId(id).ariaDisabled = String(!on);
}

/**
 * Replaces what an element holds. The same words stay, or a screen reader would say them again.
 * @param {string} id
 * @param {(Node | string)[]} content
 */
export function say(id, ...content) {
  const element = byId(id);
  const same = content.length === 1 && content[0] === element.textContent;
  if (!same) element.replaceChildren(...content);
}

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));
