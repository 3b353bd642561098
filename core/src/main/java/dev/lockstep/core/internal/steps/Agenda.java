package dev.lockstep.core.internal.steps;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.internal.matrix.Model;

/** Where an opening or a slice reports, and leaves further work for the loop. */
public interface Agenda {
  /**
   * Takes the plans and bounds. In a slice it begins with what was known when the slice was handed
   * out, and hears nothing of the steps that run beside it.
   */
  Attempt attempt();

  /** The problem, with the sets and equations that all its steps share. */
  Model model();

  /** The solvers that run on the problem. */
  Portfolio portfolio();

  /** Whether the family's own solvers have left any steps. */
  boolean hasOwnSteps();

  /** Puts a step into the queue. */
  void add(Step step);

  /** Opens the parts, passes on what that finds, and puts their steps into the queue. */
  void reduce(Reduction reduction);
}
