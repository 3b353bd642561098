package dev.lockstep.core.internal.steps;

import dev.lockstep.core.Solver;

/**
 * A solver that does near-linear work and returns, so that the loop may wait for it. A solver that
 * is neither this nor {@link Stepwise} is a plug-in's, and may take any time.
 */
public interface DirectSolver extends Solver {}
