// The stamps as squares to click, in step with the text that states them.

import { byId, make, say } from "../base/dom.js";
import * as form from "./form.js";
import * as model from "./model.js";
import { stampsIn } from "./request.js";
import * as shapes from "./shapes.js";

/** A stamp that reaches farther from its middle is only typed. */
const MOST_REACH = 5;

/** @type {number[]} how far each editor reaches. A click leaves that as it is, so no square moves. */
let reaches = [];
/** What the editors on show were made from. */
let onShow = "";

/**
 * The rows of a stamp of one or two axes; null if it is written in some other way.
 * @param {string} text
 */
function rowsOf(text) {
  const rows = text.split("/").map((row) => row.split(/[,-]/.test(row) ? "," : ""));
  const plain = rows.every(
    (row) => row.length === rows[0].length && row.every((cell) => /^ *-?\d+ *$/.test(cell)),
  );
  return plain ? rows.map((row) => row.map(Number)) : null;
}

/** @param {number[][]} rows */
function textOf(rows) {
  const comma = rows.flat().some((step) => step < 0 || step > 9) ? "," : "";
  return rows.map((row) => row.join(comma)).join("/");
}

const isGrid = () => shapes.parse(form.get("size"))?.length === 2;

/** The text of each stamp. Without any, there is a blank one to click. */
const texts = () => stampsIn(form.get("stamps") || "0");

/** @param {unknown[]} side */
const middle = (side) => Math.floor((side.length - 1) / 2);

/**
 * How far the steps lie from the pressed dial; at least 1.
 * @param {number[][]} rows
 */
function reachOf(rows) {
  const ways = rows.flatMap((row, down) =>
    row.map((step, across) =>
      step ? Math.max(Math.abs(down - middle(rows)), Math.abs(across - middle(row))) : 1,
    ),
  );
  return ways.reduce((most, way) => Math.max(most, way), 1);
}

/**
 * The same stamp, filled or cut to so far round the pressed dial.
 * @param {number[][]} rows
 * @param {number} reach
 */
function framed(rows, reach) {
  const ways = Array.from({ length: 2 * reach + 1 }, (_, at) => at - reach);
  return (rows.length === 1 && !isGrid() ? [0] : ways).map((down) =>
    ways.map((across) => rows[middle(rows) + down]?.[middle(rows[0]) + across] ?? 0),
  );
}

/**
 * @param {string} text
 * @param {number} stamp from 0
 */
function editor(text, stamp) {
  const given = rowsOf(text);
  if (!given || reachOf(given) > MOST_REACH) return [];
  reaches[stamp] ??= Math.min(MOST_REACH, reachOf(given) + 1);
  const rows = framed(given, reaches[stamp]);
  const lines = rows.map((row, down) => {
    const squares = row.map((step, across) => {
      const square = make("button", step > 0 ? "up" : step < 0 ? "down" : "", String(step || ""));
      const [below, right] = [down - middle(rows), across - middle(row)];
      square.type = "button";
      square.id = `stamp_${stamp}_${below}_${right}`;
      square.ariaLabel = `Stamp ${stamp + 1}, ${below} down, ${right} right: step ${step}`;
      square.classList.toggle("middle", below === 0 && right === 0);
      square.addEventListener("click", () => {
        row[across] = next(step);
        const all = texts().with(stamp, textOf(framed(rows, reachOf(rows))));
        form.set("stamps", all.join("\n"));
        draw();
        model.edit("stamps");
        byId(square.id).focus({ preventScroll: true });
      });
      return square;
    });
    return make("div", "", ...squares);
  });
  const larger = Object.assign(make("button", "larger", "More squares"), { type: "button" });
  larger.hidden = reaches[stamp] === MOST_REACH;
  larger.addEventListener("click", () => {
    reaches[stamp]++;
    draw();
    byId(`stamp_${stamp}_0_0`).focus();
  });
  return [make("div", "stamp", ...lines, larger)];
}

/**
 * A click goes from 0 to 1, and then to -1 unless that is the same.
 * @param {number} step
 */
const next = (step) => (step === 0 ? 1 : step === 1 && model.lock?.modulus !== 2 ? -1 : 0);

const source = () => `${isGrid()} ${form.get("stamps")}`;

function draw() {
  onShow = source();
  say("squares", ...texts().flatMap(editor));
}

function follow() {
  if (source() === onShow) return;
  reaches = [];
  draw();
}

export function listen() {
  for (const type of ["changing", "read"]) model.events.addEventListener(type, follow);
}
