// Which field a refusal is about, and its advice in the page's words.

import { uses } from "./request.js";

/** @import { Texts } from "./request.js" */

/** A fault whose field is known. */
export class Fault extends Error {
  /**
   * @param {string} field
   * @param {string} message
   */
  constructor(field, message) {
    super(message);
    this.field = field;
  }
}

/** Words by which a message of the server points at a field. The first that fit decide. */
const CLUES = Object.entries({
  target: /^(\S+ \S+ of )?target/,
  start: /^(\S+ \S+ of )?start/,
  time_limit: /time limit/,
  max_width: /width/,
  max_steps: /max.steps/,
  direction: /direction/,
  solver: /solver/,
  stamps: /stamp/,
  sets: /\bsets?\b/,
  modulus: /^modulus/,
  moduli: /modul/,
  symbols: /symbol/,
  dial_faces: /faces/,
  family: /family/,
});

/** @type {[RegExp, string][]} advice for the command line, and what to do here instead */
const ADVICE = [
  [/^family \S+ needs its sets.*/, "give a stamp, or click its squares, or list sets below"],
  [
    /has 1 axis, but a lock of shape \S+ has 2.*/,
    "is one row, but the lock is a grid; put / between its rows, as in 000/111/000",
  ],
  [
    /has 2 axes, but a lock of shape \S+ has 1.*/,
    "has several rows, but the lock has one; write it without /, as in 111",
  ],
  [/needs stamps or sets/, "needs the family custom"],
  [/pass --modulus with[^;]*/, "under Symbols, choose Numbers or Any integer"],
  [/pass --no-wrap[^;]*/, "choose Any integer under Symbols"],
  [/pass --symbols (1\S*)/, "choose My own under Symbols, and type $1"],
  [/pass --symbols[^;]*/, "choose another kind under Symbols"],
  [/list them with --faces/, "choose Faces by dial under Symbols"],
  [/use numbers and --modulus/, "choose Numbers under Symbols"],
  [/(is \d+, but this lock shows 0 to 9)$/, "$1; for more, choose Numbers under Symbols"],
  [/[.;] [^.;]*pass --.*/, ""],
];

/**
 * @param {string} message
 * @param {Texts} texts
 * @returns {string | undefined} the field that it points at
 */
export const culprit = (message, texts) =>
  CLUES.find(([name, words]) => uses(texts, name) && words.test(message))?.[0];

/**
 * @param {string} message
 * @param {Texts} texts
 */
export function reworded(message, { faces }) {
  const said = ADVICE.reduce((text, [flag, words]) => text.replace(flag, words), message);
  return faces === "digits" ? said : said.replace(/; for more, choose Numbers.*/, "");
}
