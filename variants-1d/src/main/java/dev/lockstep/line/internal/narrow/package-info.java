/** Rows and rings under a width limit. */
package dev.lockstep.line.internal.narrow;
