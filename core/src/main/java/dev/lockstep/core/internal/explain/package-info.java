/** Arguments for a lower bound that a reader can follow, and the choice of the simplest. */
package dev.lockstep.core.internal.explain;
