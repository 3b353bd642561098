/**
 * The costs of all combinations at once: counts over the jumps of a row, its hardest combinations,
 * a search of the combinations that have a plan, and compact counts of each cost.
 */
package dev.lockstep.analysis.internal.counting;
