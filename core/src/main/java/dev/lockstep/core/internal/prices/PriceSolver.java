package dev.lockstep.core.internal.prices;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Feature;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solver;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;

/** The {@link PriceProgram} as a turn in {@code auto}'s schedule, so that an answer names it. */
public final class PriceSolver implements Solver {
  private final LongConsumer program;
  private final long steps;

  /** A turn of so many steps for a program from {@link PriceProgram#inSteps}. */
  public PriceSolver(LongConsumer program, long steps) {
    this.program = program;
    this.steps = steps;
  }

  @Override
  public String name() {
    return "prices";
  }

  @Override
  public Set<Feature> features() {
    return PriceProgram.FEATURES;
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Optional.empty();
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    program.accept(steps);
  }
}
