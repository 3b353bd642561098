// Starts the page, and keeps its three tabs in step with the lock.

import * as api from "./base/api.js";
import { byId, messageOf, onClick, say } from "./base/dom.js";
import { scrolling } from "./base/scrolling.js";
import * as task from "./base/task.js";
import * as view from "./lock/view.js";
import * as families from "./settings/families.js";
import * as form from "./settings/form.js";
import * as layouts from "./settings/layouts.js";
import * as link from "./settings/link.js";
import * as model from "./settings/model.js";
import * as presets from "./settings/presets.js";
import * as settings from "./settings/settings.js";
import * as stamps from "./settings/stamps.js";
import * as comparing from "./tabs/comparing.js";
import * as editing from "./tabs/editing.js";
import * as player from "./tabs/player.js";
import * as practice from "./tabs/practice.js";
import * as results from "./tabs/results.js";
import * as solving from "./tabs/solving.js";

/** @typedef {{name: string, enter(): unknown, leave(): void}} Tab */

/** @type {Tab[]} */
const tabs = [
  { name: "solve", ...solving },
  { name: "try", ...practice },
  { name: "compare", ...comparing },
];
let open = tabs[0];

/** @param {Tab} tab */
function select(tab) {
  open.leave();
  open = tab;
  for (const { name } of tabs) {
    const selected = name === tab.name;
    Object.assign(byId(`tab-${name}`), {
      ariaSelected: String(selected),
      tabIndex: selected ? 0 : -1,
    });
    byId(`panel-${name}`).hidden = !selected;
  }
  byId("setting").hidden = tab.name === "try";
  byId("set-own").hidden = tab.name !== "try";
  task.prefer(tab.name);
  tab.enter();
}

const openLink = () => model.open(...link.load());

tabs.forEach((tab, index) => {
  onClick(`tab-${tab.name}`, () => select(tab));
  byId(`tab-${tab.name}`).addEventListener("keydown", ({ key }) => {
    const step = { ArrowLeft: tabs.length - 1, ArrowRight: 1 }[key];
    if (!step) return;
    select(tabs[(index + step) % tabs.length]);
    byId(`tab-${open.name}`).focus();
  });
});

model.events.addEventListener("changing", () => (byId("stage").ariaBusy = "true"));
model.events.addEventListener("read", () => {
  const stale = model.isStale();
  byId("stage").ariaBusy = "false";
  byId("work").toggleAttribute("data-stale", stale);
  if (model.current) {
    view.fit(model.current.lock);
    results.open(model.current);
  }
  view.dim(stale);
  open.enter();
});
onClick("set-own", () => {
  select(tabs[0]);
  byId("side-start").click();
  byId("side-start").focus();
});
byId("settings").addEventListener("submit", (event) => {
  event.preventDefault();
  select(tabs[0]);
  solving.solve();
});
addEventListener("hashchange", openLink);

onClick("example", () => {
  byId("example").ariaPressed = String(byId("example").ariaPressed !== "true");
});
document.querySelectorAll(".scrolls").forEach(scrolling);

select(open);
settings.listen();
layouts.listen();
stamps.listen();
presets.listen((name) => select(tabs.find((tab) => tab.name === name) ?? open));
editing.listen(player.rewind);
try {
  const offered = await api.families();
  families.offer(offered);
  form.offer(
    "family",
    offered.map(({ name }) => name),
  );
  openLink();
} catch (error) {
  say("offline", `${messageOf(error)} Then reload the page.`);
}
