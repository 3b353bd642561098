// The Compare solvers tab.

import * as api from "../base/api.js";
import { byId, enable, make, onClick, say } from "../base/dom.js";
import * as task from "../base/task.js";
import { counted, figure } from "../base/wording.js";
import * as form from "../settings/form.js";
import * as model from "../settings/model.js";
import { isProved } from "./answers.js";
import * as results from "./results.js";
import { describe } from "./solvers.js";
import { badge } from "./solving.js";

/** @import { Comparison } from "../base/types.js" */

export { enter, leave } from "./solving.js";

/** @type {Comparison | null | undefined} */
let onShow;

async function compare() {
  const reading = await model.settled();
  if (!reading) return form.focusError();
  const held = results.shown;
  if (held.comparing) return;
  held.comparing = true;
  held.compareFailure = "";
  held.tell();
  const { result, failure, stopped } = await task.run("compare", "Comparing…", (id) =>
    api.compare(reading.query, id),
  );
  held.comparing = false;
  held.compareFailure = failure ?? "";
  if (result) held.comparison = { ...result, stopped };
  held.tell();
}

function present() {
  const { comparison, comparing, compareFailure } = results.shown;
  enable("compare", !comparing);
  say("compare-error", compareFailure);
  if (comparison === onShow) return;
  onShow = comparison;
  byId("comparison").hidden = !comparison;
  byId("skipped").hidden = !comparison?.skipped.length;
  if (!comparison)
    return say("agreement", "Run each solver alone, and check them against each other.");
  const runs = comparison.runs.map((run) =>
    make(
      "tr",
      "",
      Object.assign(make("th", "", run.name, " ", make("small", "", describe(run.name))), {
        scope: "row",
      }),
      ...[badge(run), figure(run.cost), figure(run.lower_bound), time(run.seconds)].map((cell) =>
        make("td", "", cell),
      ),
    ),
  );
  const reasons = comparison.skipped.map(({ name, objection }) =>
    make(
      "li",
      "",
      make("strong", "", name),
      describe(name) && ` (${describe(name)})`,
      `: ${objection}`,
    ),
  );
  say("runs", ...runs);
  say("skipped-count", `Skipped ${counted(reasons.length, "solver")}`);
  say("reasons", ...reasons);
  const [headline, detail] = agreement(comparison);
  say("agreement", make("strong", "", headline), " ", make("span", "facts", detail));
}

/** @param {number} seconds */
const time = (seconds) =>
  seconds < 1 ? `${(1000 * seconds).toFixed(1)} ms` : `${seconds.toFixed(1)} s`;

/** @param {Comparison & {stopped?: string}} comparison */
function agreement({ runs, disagreements, confirmed, cut_short, stopped }) {
  const cut = `since ${stopped ?? "the server ended it"}`;
  if (disagreements.length) {
    const faults = [...disagreements, ...(cut_short ? [`cut short, ${cut}`] : [])];
    return ["The solvers disagree", faults.join("; ")];
  }
  const provers = runs
    .filter((run) => isProved(run) && run.name !== "auto")
    .map(({ name }) => name);
  let proof = `confirmed: ${new Intl.ListFormat("en-GB").format(provers)} each proved it alone`;
  if (!confirmed)
    proof = `not confirmed: ${provers.length ? `only ${provers}` : "no solver"} proved it alone`;
  if (cut_short) return ["Cut short", `${cut}; so far ${proof}`];
  return [confirmed ? "The solvers agree" : "No contradiction", proof];
}

results.events.addEventListener("changed", present);
present();
onClick("compare", compare);
