/** Rows and rings on which one rotation may go several steps. */
package dev.lockstep.line.internal.flicks;
