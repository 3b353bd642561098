/**
 * Random legal rotations: which sets to turn, even where a family is too large to list, and what
 * many turns add up to.
 */
package dev.lockstep.analysis.internal.scramble;
