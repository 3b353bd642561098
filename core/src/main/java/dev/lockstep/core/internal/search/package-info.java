/** Plans for any family, found without OR-Tools. */
package dev.lockstep.core.internal.search;
