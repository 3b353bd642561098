// The shapes of what the server sends and takes.

/** @typedef {Record<string, unknown>} Query A request, as `lockstep batch` takes it. */

/**
 * A lock as the server read it. Values are in reading order.
 * @typedef {object} Lock
 * @property {number[]} shape
 * @property {number | null} modulus null without wrap-around
 * @property {string[] | null} symbols null when the faces are numbers
 * @property {number[]} start
 * @property {number[]} target
 * @property {string} start_text as it can be typed
 * @property {string} target_text
 * @property {string} family
 * @property {boolean} periodic
 * @property {string[]} solvers
 * @property {string} [note] how a drawn start came about
 * @property {number | null} [turn_cost] of the dials asked about; null if they are not a move
 */

/**
 * @typedef {object} Family
 * @property {string} name
 * @property {boolean} periodic
 * @property {boolean} takes_sets
 * @property {number[]} axes which of 1 and 2 axes it takes
 * @property {number[]} default_for with which of them it is the default
 */

/** @typedef {{from: number[], to: number[], turns: number} | {dials: number[][], turns: number}} Move */

/** @typedef {number | string} Count A whole number; in digits if a double cannot hold it. */

/** @typedef {{text: string, lines: {label: string, values: Count[]}[]}} Step */

/**
 * @typedef {object} Answer
 * @property {"optimal" | "feasible" | "infeasible" | "unknown"} status
 * @property {string} solver
 * @property {Count} [cost]
 * @property {Count} [lower_bound]
 * @property {Move[]} [moves]
 * @property {string} [svg]
 * @property {Step[]} [explanation]
 */

/**
 * @typedef {object} Comparison
 * @property {(Answer & {name: string, seconds: number})[]} runs
 * @property {{name: string, objection: string}[]} skipped
 * @property {string[]} disagreements
 * @property {boolean} confirmed whether two solvers proved the same answer
 */

/** @typedef {{lock: Lock, query: Query}} Reading A lock, with the request that describes it. */

export {};
