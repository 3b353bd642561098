// The long calls that are under way, and the bar with the clock and the Cancel button of one of them.

import * as api from "./api.js";
import { byId, messageOf, onClick, say } from "./dom.js";
import { figure } from "./wording.js";

/** @import { Progress } from "./types.js" */
/** @typedef {(progress: Progress, id: string) => Promise<void>} Follower Told of each look at a job. */

/**
 * @typedef {object} Job
 * @property {string} id
 * @property {string} home the tab that it works for, or "draw"
 * @property {string} doing
 * @property {number} began
 * @property {string} soFar
 * @property {string} [stopped] why it was asked to stop
 */

/** A call that ends sooner than this many milliseconds shows no sign of waiting. */
const PATIENCE = 200;
/** Milliseconds between two looks at a job's progress. */
const GLANCE = 300;

/** @type {Set<Job>} */
const jobs = new Set();
/** @type {Job | undefined} */
let shown;
let openTab = "";

/** @param {number} milliseconds */
const pause = (milliseconds) => new Promise((resume) => setTimeout(resume, milliseconds));

/**
 * Runs a call beside any others. One that is stopped still replies, with what it has.
 * @template T
 * @param {string} home
 * @param {string} doing what to show meanwhile
 * @param {(id: string) => Promise<T>} call
 * @param {Follower} [follow]
 * @returns {Promise<{result?: T, failure?: string, stopped?: string}>}
 */
export async function run(home, doing, call, follow) {
  /** @type {Job} */
  const job = { id: crypto.randomUUID(), home, doing, began: performance.now(), soFar: "" };
  const opener = document.activeElement;
  const clock = setInterval(show, PATIENCE);
  jobs.add(job);
  if (follow) watch(job, follow);
  try {
    return { result: await call(job.id), stopped: job.stopped };
  } catch (error) {
    return { failure: messageOf(error) };
  } finally {
    clearInterval(clock);
    jobs.delete(job);
    if (document.activeElement === byId("cancel") && opener instanceof HTMLElement) opener.focus();
    show();
  }
}

/**
 * @param {Job} job
 * @param {Follower} follow
 */
async function watch(job, follow) {
  for (await pause(GLANCE); jobs.has(job); await pause(GLANCE)) {
    const progress = await api.progress(job.id);
    if (!jobs.has(job) || progress?.lower_bound === undefined) continue;
    const { cost, lower_bound } = progress;
    const best = cost === undefined ? "no plan yet" : `best so far ${figure(cost)}`;
    job.soFar = `${best} · lower bound ${figure(lower_bound)}`;
    await follow(progress, job.id);
  }
}

/**
 * Lets the bar show the job of this tab, if it has one, and else the newest.
 * @param {string} tab
 */
export function prefer(tab) {
  openTab = tab;
  show();
}

function show() {
  const now = performance.now();
  const slow = [...jobs].filter((job) => now - job.began >= PATIENCE);
  shown = slow.findLast(({ home }) => home === openTab) ?? slow.at(-1);
  byId("busy").hidden = !shown;
  for (const tab of document.querySelectorAll("[role=tab]")) {
    const working = slow.some(({ home }) => tab.id === `tab-${home}`);
    tab.toggleAttribute("data-busy", working);
  }
  if (!shown) return;
  say("doing", shown.stopped ? "Stopping…" : shown.doing);
  say("clock", `${((now - shown.began) / 1000).toFixed(1)} s`);
  say("so-far", shown.soFar);
}

/**
 * Asks jobs to reply now.
 * @param {string} why a clause, such as "the lock changed"
 * @param {string} [home] that of the jobs to stop; all if it is not given
 */
export function stop(why, home) {
  for (const job of jobs) if (!home || job.home === home) end(job, why);
}

/**
 * @param {Job} job
 * @param {string} why
 */
async function end(job, why) {
  if (job.stopped) return;
  job.stopped = why;
  // The job may still be on its way to the server.
  while (jobs.has(job) && !(await api.stop(job.id))) await pause(PATIENCE);
}

const cancel = () => shown && end(shown, "you cancelled it");

onClick("cancel", cancel);
document.addEventListener("keydown", (event) => event.key === "Escape" && cancel());
