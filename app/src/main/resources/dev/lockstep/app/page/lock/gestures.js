// Tells a click on a dial from a drag that turns it and a sweep across several, by mouse or finger.

/** @import { DialSet } from "../base/types.js" */

/**
 * What a pointer does to the dials.
 * @typedef {object} Responses
 * @property {(dial: number, event: MouseEvent) => void} click
 * @property {(dial: number) => DialSet | null} [grip] what dragging a dial up or down turns
 * @property {(set: DialSet, turns: number) => void} [release] ends such a drag, after 0 turns too
 * @property {(path: number[]) => void} [sweep] follows any other drag, over the dials passed
 */

/**
 * @typedef {object} Surface
 * @property {() => Responses} responses
 * @property {(hit: Element | null) => number} dialOf -1 for anything but a part of a dial
 * @property {(set: DialSet, turns: number) => void} hold shows a turn that is under way
 */

/** Pixels that a pointer may slip during a click. */
const SLIP = 8;
/** The height of a face in ems, so that a drum follows the pointer. */
const FACE = 0.73;
/** Pixels for one turn at least, so that a small dial can still be set exactly. */
const SHORTEST_TURN = 24;

/**
 * @param {HTMLElement} element
 * @param {number} dial
 * @param {Surface} surface
 */
export function listen(element, dial, surface) {
  let dragged = false;
  element.addEventListener("pointerdown", (down) => {
    if (down.button !== 0 || !down.isPrimary) return;
    dragged = false;
    follow(element, dial, surface, down, () => (dragged = true));
  });
  element.addEventListener("click", (event) => {
    // A screen reader's click comes without a press, and has a detail of 0.
    if (!dragged || event.detail === 0) surface.responses().click(dial, event);
  });
}

/**
 * Whether the style sheets let a finger scroll the page from a dial.
 * @param {HTMLElement} element
 * @param {boolean} upright whether the finger moves up or down
 */
function scrolls(element, upright) {
  const { touchAction } = getComputedStyle(element);
  return touchAction === "manipulation" || (upright && touchAction.includes("pan-y"));
}

/**
 * Follows one press to its end.
 * @param {HTMLElement} element
 * @param {number} dial
 * @param {Surface} surface
 * @param {PointerEvent} down
 * @param {() => void} onDrag told when the press is no click
 */
function follow(element, dial, surface, down, onDrag) {
  const { grip, release, sweep } = surface.responses();
  if (!grip && !sweep) return;
  const press = new AbortController();
  const pixels = Math.max(SHORTEST_TURN, FACE * parseFloat(getComputedStyle(element).fontSize));
  /** @type {DialSet | null | undefined} null in a sweep, undefined until the pointer has moved */
  let held;
  let turns = 0;
  const path = [dial];

  /** @param {PointerEvent} event */
  function move({ clientX, clientY }) {
    const [across, up] = [clientX - down.clientX, down.clientY - clientY];
    if (held === undefined) {
      if (Math.hypot(across, up) < SLIP) return;
      // The browser is about to take this finger for scrolling.
      if (down.pointerType === "touch" && scrolls(element, Math.abs(up) > Math.abs(across)))
        return press.abort();
      held = grip && (!sweep || Math.abs(up) > Math.abs(across)) ? grip(dial) : null;
      onDrag();
    }
    turns = up / pixels;
    if (held) return surface.hold(held, turns);
    const under = surface.dialOf(document.elementFromPoint(clientX, clientY));
    if (under < 0) return;
    if (under !== path.at(-1)) path.push(under);
    sweep?.(path);
  }

  /** @param {PointerEvent} event */
  function end({ type }) {
    press.abort();
    if (held) release?.(held, type === "pointerup" ? Math.round(turns) : 0);
  }

  for (const type of /** @type {const} */ (["pointermove", "pointerup", "pointercancel"])) {
    const respond = type === "pointermove" ? move : end;
    addEventListener(type, (event) => event.pointerId === down.pointerId && respond(event), {
      signal: press.signal,
    });
  }
}
