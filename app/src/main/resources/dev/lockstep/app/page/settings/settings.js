// Passes what is done in the form on to the lock: typing, choosing, drawing and copying the link.

import * as api from "../base/api.js";
import { byId, onClick, say, typed } from "../base/dom.js";
import * as task from "../base/task.js";
import * as families from "./families.js";
import * as form from "./form.js";
import * as model from "./model.js";
import { SEARCH_FIELDS } from "./request.js";

/** Counts the times that a field was left, or confirmed with Enter. Each ends a run of typing. */
let visits = 0;
/** Counts the draws and the changes to the lock. A draw is dropped if it is not the last of them. */
let changes = 0;
let drawing = false;

/** @param {Event} event */
function edited({ target }) {
  if (!(target instanceof HTMLElement)) return;
  const typing = !(target instanceof HTMLSelectElement);
  model.edit(target.id, { typing, run: typing ? `${target.id} ${visits}` : undefined });
}

/** @param {string} kind */
async function draw(kind) {
  const { query } = (await model.forDraw()) ?? {};
  if (!query) return form.focusError();
  const mine = ++changes;
  const doing = kind === "hardest" ? "Searching for a hard combination…" : "Drawing a combination…";
  task.stop("another began", "draw");
  say("draw-error");
  drawing = true;
  const { result, failure = "" } = await task.run("draw", doing, (id) => api.draw(query, kind, id));
  if (mine !== changes) return;
  drawing = false;
  if (!result) return say("draw-error", failure);
  model.turn("start", result, { drawn: true });
  say("draw-note", result.note ?? "");
}

function dropDraw() {
  const field = model.cause.field ?? "";
  if (SEARCH_FIELDS.includes(field)) return;
  changes++;
  task.stop("the lock changed", "draw");
  say("draw-error");
  // The note keeps its room, or the squares of a stamp would move between two clicks.
  const keepsRoom = field === "stamps" && !drawing;
  byId("draw-note").classList.toggle("outdated", keepsRoom);
  if (!keepsRoom) say("draw-note", drawing ? "The draw was stopped, since the lock changed." : "");
  drawing = false;
}

async function share() {
  await model.settled();
  try {
    await navigator.clipboard.writeText(location.href);
    say("share", "Copied");
  } catch {
    say("share", "Copy the address");
  }
  setTimeout(() => say("share", "Copy link"), 2000);
}

/** @param {KeyboardEvent} event in a combination, where only Shift and Enter begin a new line */
function submitOnEnter(event) {
  if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  visits++;
  typed("settings", HTMLFormElement).requestSubmit();
}

function describeFamily() {
  const family = families.named(form.get("family"));
  say("family-hint", family ? `One rotation turns ${family.description}.` : "");
}

export function listen() {
  // A script or an assistive tool may change a list without an input event; typing always has one.
  byId("settings").addEventListener(
    "input",
    (event) => event.target instanceof HTMLSelectElement || edited(event),
  );
  byId("settings").addEventListener("change", (event) =>
    event.target instanceof HTMLSelectElement ? edited(event) : visits++,
  );
  for (const side of ["start", "target"]) byId(side).addEventListener("keydown", submitOnEnter);
  for (const kind of ["scramble", "random", "hardest"]) onClick(kind, () => draw(kind));
  onClick("share", share);
  addEventListener("resize", form.layOut);
  model.events.addEventListener("changing", dropDraw);
  model.events.addEventListener("read", describeFamily);
}
