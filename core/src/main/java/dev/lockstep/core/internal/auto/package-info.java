/** The order in which {@code auto} runs the other solvers. */
package dev.lockstep.core.internal.auto;
