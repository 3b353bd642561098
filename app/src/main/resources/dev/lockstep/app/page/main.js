// Starts the page, and keeps its three tabs in step with the lock.

import * as api from "./api.js";
import * as comparing from "./comparing.js";
import { byId, messageOf, onClick } from "./dom.js";
import * as editing from "./editing.js";
import * as form from "./form.js";
import * as link from "./link.js";
import * as view from "./lock-view.js";
import * as model from "./model.js";
import * as player from "./player.js";
import * as practice from "./practice.js";
import * as settings from "./settings.js";
import * as solving from "./solving.js";
import * as task from "./task.js";

/** @typedef {{name: string, enter(): unknown, leave(): void, clear(): void}} Tab */

/** @type {Tab[]} */
const tabs = [
  { name: "solve", ...solving },
  { name: "try", ...practice },
  { name: "compare", ...comparing },
];
let open = tabs[0];

/** @param {Tab} tab */
function select(tab) {
  if (tab !== open) task.abandon();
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
  byId("sides").hidden = tab.name === "try";
  tab.enter();
}

function openLink() {
  link.load();
  model.reread();
}

tabs.forEach((tab, index) => {
  onClick(`tab-${tab.name}`, () => select(tab));
  byId(`tab-${tab.name}`).addEventListener("keydown", ({ key }) => {
    const step = { ArrowLeft: tabs.length - 1, ArrowRight: 1 }[key];
    if (!step) return;
    select(tabs[(index + step) % tabs.length]);
    byId(`tab-${open.name}`).focus();
  });
});

model.events.addEventListener("changing", () => {
  byId("stage").ariaBusy = "true";
  task.abandon();
  for (const tab of tabs) tab.clear();
});
model.events.addEventListener("read", () => {
  byId("stage").ariaBusy = "false";
  if (model.current) view.fit(model.current.lock);
  view.dim(!model.current);
  open.enter();
});
byId("settings").addEventListener("submit", (event) => {
  event.preventDefault();
  select(tabs[0]);
  solving.solve();
});
addEventListener("hashchange", openLink);

select(open);
settings.listen();
editing.listen(player.rewind);
try {
  form.offer(await api.families());
  openLink();
} catch (error) {
  form.complain(messageOf(error), "family");
}
