// The Compare solvers tab.

import * as api from "../base/api.js";
import { byId, make, onClick, say } from "../base/dom.js";
import * as task from "../base/task.js";
import { figure } from "../base/wording.js";
import * as form from "../settings/form.js";
import * as model from "../settings/model.js";
import { badge } from "./solving.js";

/** @import { Comparison } from "../base/types.js" */

export { enter, leave } from "./solving.js";

export function clear() {
  say("agreement", "Run every solver that applies, and check them against each other.");
  say("compare-error");
  byId("comparison").hidden = true;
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
  const skipped = result.skipped.map(({ name, objection }) =>
    row(name, Object.assign(make("td", "", `Not run: ${objection}`), { colSpan: 4 })),
  );
  say("runs", ...runs, ...skipped);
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
