/**
 * Experiments on locks: solvers checked against each other, statistics of the least cost, and the
 * variation and discrepancy of the paper's section 3.
 */
package dev.lockstep.analysis;
