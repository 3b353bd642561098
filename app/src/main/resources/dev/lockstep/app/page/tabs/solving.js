// The Solution tab: asks for the answer, and shows its verdict, its reason and its picture.

import { byId, enable, make, onClick, say } from "../base/dom.js";
import { scrolling } from "../base/scrolling.js";
import { counted, figure } from "../base/wording.js";
import * as form from "../settings/form.js";
import * as model from "../settings/model.js";
import * as answers from "./answers.js";
import { inRotations } from "./costs.js";
import * as downloads from "./downloads.js";
import * as editing from "./editing.js";
import * as player from "./player.js";
import * as results from "./results.js";

/** @import { Answer, Step } from "../base/types.js" */

const INTERRUPTED = "The search was interrupted.";

let active = false;
/** @type {Answer | null} The answer whose plan the player holds. */
let played = null;
/** @type {Answer | null} The answer whose reason and picture are on show. */
let explained = null;

export function enter() {
  active = true;
  player.show();
}

export function leave() {
  player.pause();
  active = false;
}

export async function solve() {
  const reading = await model.settled();
  if (!reading) return form.focusError();
  const held = results.shown;
  // No more time could improve a proved answer, but another solver may be tried on it.
  const done = answers.isProved(held.answer) && held.solves.at(-1) === reading.query.solver;
  if (!done && !held.certifying) answers.find(reading);
  editing.pickStart();
  if (active) player.show();
  await answers.first(reading);
  if (active && held === results.shown) player.reveal();
}

function present() {
  const { answer, solving, ending, solveFailure, certifying, certified } = results.shown;
  const open = answer !== null && !solving && !answers.isProved(answer);
  say("solve", open ? "Go on" : "Solve");
  enable("solve", !certifying);
  enable("certify", !certifying);
  say("solve-error", solveFailure);
  say("certified", certified);
  if (answer) say("verdict", ...verdict(answer, solving ? "" : ending));
  else say("verdict", "Find the fewest rotations from start to target.");
  const more = `Go on searches further${answer?.moves ? " from this plan" : ""}, for the time limit under More options.`;
  // The verdict says why a search was interrupted, and a certificate has a line of its own.
  const note = solving || answer?.certificate ? "" : answer?.note?.replace(INTERRUPTED, "");
  say("note", [note, open && more].filter(Boolean).join(" "));
  byId("extras").hidden = !answer?.svg || solving !== null;
  if (answer?.svg && !solving && answer !== explained) {
    explained = answer;
    say("explanation", ...(answer.explanation ?? []).flatMap(step));
    downloads.offer(answer);
  }
  if (!answer || (played && answers.planOf(played) === answers.planOf(answer))) return;
  if (!played || !player.inUse()) return playLatest();
  say("older", `The moves below are those of an earlier plan, of cost ${figure(played.cost)}.`);
  byId("newer").hidden = false;
}

function playLatest() {
  played = results.shown.answer;
  byId("newer").hidden = true;
  if (played && results.reading) player.load(results.reading, played.moves ?? []);
  else player.clear();
  if (active) player.show();
}

/** @param {Answer} answer */
export function badge(answer) {
  return make("span", answers.isProved(answer) ? "badge proved" : "badge", answer.status);
}

/**
 * @param {Answer} answer
 * @param {string} ending why the solve ended; empty while it runs
 */
function verdict(answer, ending) {
  const { status, cost, lower_bound, solver, moves = [] } = answer;
  let headline = status === "infeasible" ? "No plan exists" : "No plan found yet";
  if (cost !== undefined)
    headline = inRotations(moves) ? counted(cost, "rotation") : `Cost ${figure(cost)}`;
  const facts = [
    ...(moves.length < Number(cost) ? [`in ${counted(moves.length, "move")}`] : []),
    ...(status === "feasible"
      ? [ending ? `not proved optimal: ${ending}` : "the best so far"]
      : []),
    ...(status === "unknown" && ending ? [ending] : []),
    ...(lower_bound === undefined ? [] : [`lower bound ${figure(lower_bound)}`]),
    `solver ${solver}`,
  ];
  return [
    make("strong", "", headline),
    " ",
    badge(answer),
    " ",
    make("span", "facts", facts.join(" · ")),
  ];
}

/** @param {Step} of */
function step({ text, lines }) {
  const rows = lines.map(({ label, values }) =>
    make("tr", "", make("th", "", label), ...values.map((value) => make("td", "", String(value)))),
  );
  return [
    make("p", "", text),
    scrolling(make("div", "scrolls", make("div", "scroll", make("table", "", ...rows)))),
  ];
}

results.events.addEventListener("opened", playLatest);
results.events.addEventListener("changed", present);
present();
onClick("show-newer", () => {
  playLatest();
  byId("step").focus();
});
