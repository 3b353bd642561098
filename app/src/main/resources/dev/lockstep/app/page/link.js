// The lock in the address's fragment, which browsers never send to a server.

import { byId, onClick, say } from "./dom.js";
import * as form from "./form.js";

/** @type {Record<string, string>} */
const DEFAULTS = {
  start: "9167",
  target: "",
  family: "",
  faces: "digits",
  modulus: "40",
  symbols: "♠,♥,♦,♣",
  sets: "",
  direction: "both",
  max_width: "",
  solver: "auto",
  time_limit: "10",
};

export function save() {
  const names = form.inUse().filter((name) => name in DEFAULTS);
  const given = names.filter((name) => name === "start" || form.get(name) !== DEFAULTS[name]);
  const fragment = new URLSearchParams(given.map((name) => [name, form.get(name)])).toString();
  history.replaceState(null, "", `#${fragment.replace(/%2[CF]/g, decodeURIComponent)}`);
}

/** Fills the form from the address, or with an example if that holds no lock. */
export function load() {
  const given = new URLSearchParams(location.hash.slice(1) || "target=4826");
  for (const [name, usual] of Object.entries(DEFAULTS)) {
    if (name !== "family") form.set(name, given.get(name) ?? usual);
  }
  form.set("size", "4");
  const family = given.get("family");
  if (family) form.set("family", family);
  else form.chooseFamily(form.typedAxes("start"), false);
}

onClick("share", async () => {
  try {
    await navigator.clipboard.writeText(location.href);
    say("share", "Copied");
  } catch {
    say("share", "Copy the address");
  }
  setTimeout(() => say("share", "Copy link"), 2000);
});
byId("share").ariaLive = "polite";
