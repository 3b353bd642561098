/** A problem as linear congruences, and their solution by elimination. */
package dev.lockstep.core.internal.algebra;
