/** The integer program for any family, in OR-Tools' CP-SAT. */
package dev.lockstep.core.internal.program;
