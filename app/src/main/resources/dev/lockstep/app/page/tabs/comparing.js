// The Compare solvers tab.

import * as api from "../base/api.js";
import { byId, make, onClick, say } from "../base/dom.js";
import * as task from "../base/task.js";
import { counted, figure } from "../base/wording.js";
import * as form from "../settings/form.js";
import * as model from "../settings/model.js";
import { badge } from "./solving.js";

/** @import { Comparison } from "../base/types.js" */

export { enter, leave } from "./solving.js";

export function clear() {
  say("agreement", "Run every solver that applies, and check them against each other.");
  say("compare-error");
  byId("comparison").hidden = true;
  byId("skipped").hidden = true;
}

async function compare() {
  const reading = await model.settled();
  if (!reading) return form.focusError();
  const result = await task.run("Comparing…", "compare-error", (job) =>
    api.compare(reading.query, job),
  );
  if (!result) return;
  const runs = result.runs.map(({ name, status, cost, lower_bound, seconds }) =>
    row(
      name,
      ...[badge(status), figure(cost), figure(lower_bound), time(seconds)].map((cell) =>
        make("td", "", cell),
      ),
    ),
  );
  const reasons = result.skipped.map(({ name, objection }) =>
    make("li", "", make("strong", "", name), `: ${objection}`),
  );
  say("runs", ...runs);
  say("skipped-count", `Skipped ${counted(reasons.length, "solver")}`);
  say("reasons", ...reasons);
  byId("skipped").hidden = reasons.length === 0;
  say("agreement", ...agreement(result));
  byId("comparison").hidden = false;
}

/**
 * @param {string} name
 * @param {HTMLElement[]} cells
 */
function row(name, ...cells) {
  return make("tr", "", Object.assign(make("th", "", name), { scope: "row" }), ...cells);
}

/** @param {number} seconds */
const time = (seconds) =>
  seconds < 1 ? `${(1000 * seconds).toFixed(1)} ms` : `${seconds.toFixed(1)} s`;

/** @param {Comparison} result */
function agreement({ disagreements, confirmed }) {
  if (disagreements.length)
    return [make("strong", "", "The solvers disagree"), " ", disagreements.join("; ")];
  if (confirmed) return [make("strong", "", "The solvers agree")];
  return [make("strong", "", "No contradiction"), " but fewer than two solvers proved the answer"];
}

onClick("compare", compare);
