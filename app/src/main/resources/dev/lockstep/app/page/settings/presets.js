// Locks to begin with, one click each.

import { byId, make, say } from "../base/dom.js";
import * as link from "./link.js";
import * as model from "./model.js";

/**
 * Each has the fields of a link. A puzzle also names the tab in which it is played.
 * @type {{name: string, fields: Record<string, string>, tab?: string}[]}
 */
const PRESETS = [
  { name: "Bike lock", fields: { family: "interval", start: "9167", target: "4826" } },
  {
    name: "Word lock",
    fields: {
      family: "interval",
      faces: "each",
      dial_faces: "BCDFHLMOST/AEHILOPRUY/ACEILNRSTU/DEKLNPRSTY",
      start: "SHUT",
      target: "OPEN",
    },
  },
  { name: "Ring", fields: { family: "arc", start: "32013344" } },
  { name: "Grid", fields: { family: "rectangle", start: "22200/23311/23311/01199/00099" } },
  { name: "Torus", fields: { family: "torus", start: "20022/01100/01100/20022" } },
  { name: "Convex sets", fields: { family: "convex", start: "0100/1210/1221/1110" } },
  {
    name: "Lights Out",
    tab: "try",
    fields: {
      family: "custom",
      faces: "numbers",
      modulus: "2",
      start: "11010/11111/11100/00111/11110",
      stamps: "010/111/010",
    },
  },
  {
    name: "Geared puzzle",
    tab: "try",
    fields: {
      family: "custom",
      faces: "numbers",
      modulus: "6",
      start: "3152",
      sets: [
        '[{"name": "left gear", "dials": [1, 2], "steps": [1, -2]},',
        '{"name": "middle gear", "dials": [2, 3], "steps": [1, -1]},',
        '{"name": "right gear", "dials": [3, 4], "steps": [1, 2]},',
        '{"name": "belt", "dials": [1, 4], "steps": [-1, 1]}]',
      ].join("\n"),
    },
  },
];

/**
 * Scrolls the list, and not the page, so that a button is clear of the edge that fades.
 * @param {HTMLElement} button
 */
function centre({ offsetLeft, offsetWidth }) {
  const list = byId("presets");
  list.scrollLeft = offsetLeft - (list.clientWidth - offsetWidth) / 2;
}

/** @param {(tab: string | undefined) => void} onChoice told once the form holds a preset */
export function listen(onChoice) {
  const buttons = PRESETS.map(({ name, fields, tab }) => {
    const button = make("button", "", name);
    button.addEventListener("click", () => {
      model.open(fields);
      onChoice(tab);
    });
    return button;
  });
  say("presets", ...buttons);
  model.events.addEventListener("read", () => {
    PRESETS.forEach(({ fields }, i) => (buttons[i].ariaPressed = String(link.holds(fields))));
    const chosen = buttons.find(({ ariaPressed }) => ariaPressed === "true");
    if (chosen) centre(chosen);
  });
}
