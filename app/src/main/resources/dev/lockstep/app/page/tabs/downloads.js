// The files of an answer: its picture, and its certificate.

import * as api from "../base/api.js";
import { byId, make, onClick, typed } from "../base/dom.js";
import * as task from "../base/task.js";
import * as form from "../settings/form.js";
import * as model from "../settings/model.js";
import * as answers from "./answers.js";
import * as results from "./results.js";

/** @import { Answer, Reading } from "../base/types.js" */

const picture = typed("download", HTMLAnchorElement);
const certificate = Object.assign(make("a", ""), { download: "certificate.json" });

/** @param {Answer} answer */
export function offer({ svg = "", moves, status }) {
  typed("picture", HTMLImageElement).src = attach(picture, svg, "image/svg+xml");
  byId("certify").hidden = !moves && status !== "infeasible";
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
  const reading = await model.settled();
  if (!reading) return form.focusError();
  const held = results.shown;
  if (held.certifying || held.solving) return;
  held.certifying = true;
  held.certified = "";
  held.tell();
  const { result, failure } = await task.run("solve", "Finding a certificate…", (id) =>
    fetchCertificate(reading, held, id),
  );
  held.certifying = false;
  held.certified = result ?? failure ?? "";
  held.tell();
}

/**
 * Saves the certificate with the plan at hand, or with a better one that is then shown.
 * @param {Reading} reading
 * @param {results.Results} held
 * @param {string} id
 * @returns {Promise<string>} what came of it
 */
async function fetchCertificate(reading, held, id) {
  const { text, answer } = await api.certify(reading, id, held.answer);
  if (answer.moves) answers.take(held, answer);
  if (held !== results.shown) return "No certificate was saved, since the lock changed.";
  if (!answer.certificate) return answer.note ?? "No certificate was found in time.";
  if (answers.planOf(answer) !== answers.planOf(held.answer))
    return "This plan is too long to send for a certificate; lockstep solve takes any.";
  attach(certificate, text, "application/json");
  certificate.click();
  const check = `Check it with: lockstep verify --plan ${certificate.download}`;
  return answer.note ? `${answer.note} ${check}` : check;
}

onClick("certify", certify);
