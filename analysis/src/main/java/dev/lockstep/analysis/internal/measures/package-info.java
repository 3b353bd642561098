/**
 * The searches behind the measures of the paper's section 3: a sweep for discrepancy, level sets
 * for Harman variation, and a linear program for D-variation.
 */
package dev.lockstep.analysis.internal.measures;
