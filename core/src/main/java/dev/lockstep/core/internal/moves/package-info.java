/** The moves that a problem allows: its sets as a list, and arithmetic on turns. */
package dev.lockstep.core.internal.moves;
