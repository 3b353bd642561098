// The user's own sets as a list of buttons, so that each can be turned by its name.

import { byId, make, say } from "../base/dom.js";
import { figure } from "../base/wording.js";
import { hasLights } from "../lock/lights.js";

/** @import { DialSet, Reading } from "../base/types.js" */

/**
 * @param {Reading | null} reading
 * @param {(set: DialSet, turns: number) => void} turn
 */
export function list(reading, turn) {
  const sets = reading?.lock.sets ?? [];
  const allowed = [1, -1].filter((way) => reading?.query.direction !== (way > 0 ? "down" : "up"));
  const entries = sets.map((set) => {
    const name = `${set.label}${set.cost === 1 ? "" : `, cost ${figure(set.cost)}`}`;
    /** @type {(way: number, className: string, text: string) => HTMLElement} */
    const button = (way, className, text) => {
      const made = make("button", className, text);
      made.addEventListener("click", () => turn(set, way));
      return made;
    };
    // A light switches the same whichever way it is turned.
    if (reading && hasLights(reading.lock)) return make("li", "", button(allowed[0], "", name));
    const arrows = allowed.map((way) => {
      const [word, arrow] = way > 0 ? ["up", "▲"] : ["down", "▼"];
      return Object.assign(button(way, word, arrow), { ariaLabel: `${name} ${word}` });
    });
    return make("li", "", make("span", "", name), ...arrows);
  });
  say("own-moves", ...entries);
  byId("own").hidden = entries.length === 0;
}
