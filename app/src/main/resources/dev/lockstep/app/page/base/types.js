// The shapes of what the server sends and takes.

/** @typedef {Record<string, unknown>} Query A request, as `lockstep batch` takes it. */

/**
 * A lock as the server read it. Values are in reading order.
 * @typedef {object} Lock
 * @property {number[]} shape
 * @property {number | null} modulus null without wrap-around
 * @property {string[] | null} symbols null when the faces are numbers
 * @property {number[]} [moduli] one for each dial, if they differ in size
 * @property {string[][]} [faces] those of each dial, if it has its own
 * @property {number[]} start
 * @property {number[]} target
 * @property {string} start_text as it can be typed
 * @property {string} target_text
 * @property {string} family
 * @property {boolean} periodic
 * @property {string[]} solvers
 * @property {DialSet[]} [sets] the user's own, if the family takes them
 * @property {(DialSet | null)[]} [presses] what a press on each dial turns, if there is one stamp
 * @property {number[]} [gaps] the places without a dial, from 0
 * @property {string} [note] how a drawn start came about
 */

/** @typedef {{modulus: number | null, symbols: string[] | null}} Wheel The faces of one dial. */

/**
 * @typedef {object} Family
 * @property {string} name
 * @property {string} description what one rotation turns
 * @property {boolean} periodic
 * @property {boolean} takes_sets
 * @property {number[]} axes which of 1 and 2 axes it takes
 * @property {number[]} default_for with which of them it is the default
 */

/**
 * Dials that turn together.
 * @typedef {object} DialSet
 * @property {number[]} dials from 0, in reading order
 * @property {number[]} [steps] how far one turn moves each of them; 1 if absent
 * @property {string} [label] as the command line names them
 * @property {number} [pressed] if it is a press, of which dial, from 1
 * @property {number} [stamp] and with which stamp, if there are several
 * @property {number} [cost] what one rotation of them costs; 1 if absent
 */

/** @typedef {DialSet & {turns: number, written?: Written}} Move */

/**
 * The dials of a move as an answer gives them, with positions from 1.
 * @typedef {{from: number[], to: number[]} | {dials: number[][], steps?: number[]}} Written
 */

/** @typedef {Pick<Answer, "status" | "cost" | "lower_bound">} Progress The best of a solve under way. */

/** @typedef {number | string | bigint} Count A whole number; in digits if a double cannot hold it. */

/** @typedef {{text: string, lines: {label: string, values: Count[]}[]}} Step */

/**
 * @typedef {object} Answer
 * @property {"optimal" | "feasible" | "infeasible" | "unknown"} status
 * @property {string} solver
 * @property {Count} [cost]
 * @property {Count} [lower_bound]
 * @property {Move[]} [moves]
 * @property {string} [note]
 * @property {string} [svg]
 * @property {Step[]} [explanation]
 * @property {"finished" | "out_of_time" | "interrupted"} [ending]
 * @property {unknown} [certificate]
 */

/**
 * @typedef {object} Comparison
 * @property {(Answer & {name: string, seconds: number})[]} runs
 * @property {{name: string, objection: string}[]} skipped
 * @property {string[]} disagreements
 * @property {boolean} confirmed whether two solvers, each alone, proved the same answer
 * @property {boolean} cut_short
 */

/**
 * A lock, with the request that describes it.
 * @typedef {object} Reading
 * @property {Lock} lock
 * @property {Query} query
 * @property {string} key the same for the same dials and moves, whatever the solver and the time limit
 */

export {};
