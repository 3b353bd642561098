/** Guided local search for a short plan, in any family that can be listed. It proves nothing. */
package dev.lockstep.core.internal.guided;
