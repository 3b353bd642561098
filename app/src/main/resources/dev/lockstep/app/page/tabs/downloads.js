// The files of an answer: its picture, and its certificate.

import * as api from "../base/api.js";
import { byId, make, onClick, say, typed } from "../base/dom.js";
import * as task from "../base/task.js";
import * as model from "../settings/model.js";

/** @import { Answer } from "../base/types.js" */

const picture = typed("download", HTMLAnchorElement);
const certificate = Object.assign(make("a", ""), { download: "certificate.json" });

/** @param {Answer} answer */
export function offer({ svg = "", moves, status }) {
  typed("picture", HTMLImageElement).src = attach(picture, svg, "image/svg+xml");
  byId("certify").hidden = !moves && status !== "infeasible";
  say("certified");
}

/**
 * Puts a file behind a link, and returns its address.
 * @param {HTMLAnchorElement} link
 * @param {string} text
 * @param {string} type
 */
function attach(link, text, type) {
  URL.revokeObjectURL(link.href);
  return (link.href = URL.createObjectURL(new Blob([text], { type })));
}

/** Finding a certificate can take far longer than the solve, so it waits until it is wanted. */
async function certify() {
  const reading = model.current;
  if (!reading) return;
  say("certified");
  const text = await task.run("Finding a certificate…", "certified", (job) =>
    api.certify(reading.query, job),
  );
  if (!text) return;
  const answer = JSON.parse(text);
  if (!answer.certificate) return say("certified", answer.note ?? "No plan was found in time.");
  attach(certificate, text, "application/json");
  certificate.click();
  const check = `Check it with: lockstep verify --plan ${certificate.download}`;
  say("certified", answer.note ? `${answer.note} ${check}` : check);
}

onClick("certify", certify);
