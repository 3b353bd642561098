// The Solution tab: asks for the answer, and shows its verdict, its reason and its picture.

import { byId, make, onClick, say } from "../base/dom.js";
import { scrolling } from "../base/scrolling.js";
import { counted, figure } from "../base/wording.js";
import * as form from "../settings/form.js";
import * as model from "../settings/model.js";
import * as answers from "./answers.js";
import { inRotations } from "./costs.js";
import * as downloads from "./downloads.js";
import * as editing from "./editing.js";
import * as player from "./player.js";

/** @import { Answer, Reading, Step } from "../base/types.js" */

let active = false;
/** @type {Answer | null} The answer whose plan the player holds. */
let played = null;
/** @type {{reading: Reading, answer: Answer} | null} */
let latest = null;

export function enter() {
  active = true;
  editing.begin();
  player.rewind();
}

export function leave() {
  if (active) player.rewind();
  active = false;
}

export function clear() {
  player.clear();
  say("verdict", "Find the fewest rotations from start to target.");
  say("solve-error");
  say("note");
  played = latest = null;
  byId("newer").hidden = true;
  byId("extras").hidden = true;
}

export async function solve() {
  const reading = await model.settled();
  if (!reading) return form.focusError();
  // A proved answer is on show already, and another search could not improve it.
  if (!answers.known || !isProved(answers.known.status)) answers.find(reading, "solve-error");
  await answers.first(reading, "solve-error");
  if (active && reading === model.current) player.reveal();
}

/**
 * @param {Reading} reading
 * @param {Answer} answer
 * @param {boolean} final whether the solve has ended
 */
function present(reading, answer, final) {
  latest = { reading, answer };
  say("verdict", ...verdict(answer, final));
  say("note", (final && answer.note) || "");
  byId("extras").hidden = !final;
  if (final) {
    say("explanation", ...(answer.explanation ?? []).flatMap(step));
    downloads.offer(answer);
  }
  if (played && asText(played) === asText(answer)) return;
  if (!played || !player.inUse()) return playLatest();
  say("older", `The moves below are those of an earlier plan, of cost ${figure(played.cost)}.`);
  byId("newer").hidden = false;
}

/** @param {Answer} answer */
const asText = ({ moves }) => JSON.stringify(moves?.map(({ written }) => written));

function playLatest() {
  if (!latest) return;
  played = latest.answer;
  byId("newer").hidden = true;
  player.load(latest.reading, played.moves ?? []);
  if (active) player.rewind();
}

/** @param {Answer["status"]} status */
const isProved = (status) => status === "optimal" || status === "infeasible";

/** @param {Answer["status"]} status */
export function badge(status) {
  return make("span", isProved(status) ? "badge proved" : "badge", status);
}

/**
 * @param {Answer} answer
 * @param {boolean} final
 */
function verdict({ status, cost, lower_bound, solver, moves = [] }, final) {
  let headline = status === "infeasible" ? "No plan exists" : "No plan found yet";
  if (cost !== undefined)
    headline = inRotations(moves) ? counted(cost, "rotation") : `Cost ${figure(cost)}`;
  const facts = [
    ...(moves.length < Number(cost) ? [`in ${counted(moves.length, "move")}`] : []),
    ...(status === "feasible" ? [final ? "not proved optimal" : "the best so far"] : []),
    ...(lower_bound === undefined ? [] : [`lower bound ${figure(lower_bound)}`]),
    `solver ${solver}`,
  ];
  return [
    make("strong", "", headline),
    " ",
    badge(status),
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

answers.onFound(present);
onClick("show-newer", () => {
  playLatest();
  byId("step").focus();
});
