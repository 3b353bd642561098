// What each built-in solver is, in a few words.

/** @type {Map<string, string>} */
const WORDS = new Map(
  Object.entries({
    auto: "all methods together",
    anneal: "simulated annealing",
    bands: "the torus as bands of rings",
    beam: "beam search along the row",
    branch: "branch and bound",
    corners: "boxes matched by their corners",
    flicks: "a quick plan for flicks",
    flow: "a minimum-cost flow",
    formula: "the paper's formula",
    groups: "jumps in groups that cancel",
    lifts: "dynamic programming over whole turns",
    "one-way": "the formula for one direction",
    program: "the integer program",
    ring: "the formula for a ring",
    row: "the lock as a single row",
    search: "exhaustive search",
    sweep: "one greedy pass",
    tiles: "convex sets, tile by tile",
    unique: "the one plan that there is",
    window: "dynamic programming over a window",
  }),
);

/** @param {string} name that of a plug-in's solver gives no words */
export const describe = (name) => WORDS.get(name) ?? "";
