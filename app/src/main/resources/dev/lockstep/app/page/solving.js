// The Solution tab: asks for the answer, and shows its verdict, its reason and its picture.

import * as api from "./api.js";
import { byId, make, say, typed } from "./dom.js";
import * as editing from "./editing.js";
import * as form from "./form.js";
import * as view from "./lock-view.js";
import * as model from "./model.js";
import * as player from "./player.js";
import * as task from "./task.js";
import { counted, figure } from "./wording.js";

/** @import { Answer, Step } from "./types.js" */

const download = typed("download", HTMLAnchorElement);

export function enter() {
  view.give(editing.hands);
  editing.show();
  player.rewind();
}

export const leave = player.rewind;

export function clear() {
  player.clear();
  say("verdict", "Find the fewest rotations from start to target.");
  say("solve-error");
  byId("extras").hidden = true;
}

export async function solve() {
  const reading = await model.settled();
  if (!reading) return form.focusError();
  const answer = await task.run("Solving…", "solve-error", (job) =>
    api.solveInDetail(reading.query, job),
  );
  if (!answer) return;
  say("verdict", ...verdict(answer));
  say("explanation", ...(answer.explanation ?? []).flatMap(step));
  URL.revokeObjectURL(download.href);
  download.href = URL.createObjectURL(new Blob([answer.svg ?? ""], { type: "image/svg+xml" }));
  typed("picture", HTMLImageElement).src = download.href;
  byId("extras").hidden = false;
  player.load(reading.lock, answer.moves ?? []);
}

/** @param {Answer["status"]} status */
export function badge(status) {
  return make(
    "span",
    status === "optimal" || status === "infeasible" ? "badge proved" : "badge",
    status,
  );
}

/** @param {Answer} answer */
function verdict({ status, cost, lower_bound, solver, moves = [] }) {
  const turns = moves.reduce((sum, move) => sum + Math.abs(move.turns), 0);
  let headline = status === "infeasible" ? "No plan exists" : "No plan found yet";
  if (cost !== undefined)
    headline = cost === turns ? counted(cost, "rotation") : `Cost ${figure(cost)}`;
  const facts = [
    ...(status === "feasible" ? ["not proved optimal"] : []),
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
  return [make("p", "", text), make("div", "scroll", make("table", "", ...rows))];
}
