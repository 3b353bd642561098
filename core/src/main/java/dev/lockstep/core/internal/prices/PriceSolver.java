package dev.lockstep.core.internal.prices;

import dev.lockstep.core.Feature;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Slice;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@link PriceProgram} as a step. */
public final class PriceSolver implements Stepwise {
  /**
   * Most locks are settled by a quick search before this much work is earned, and for each dial.
   */
  private static final long FIRST_WORK = 2 * Step.MILLI;

  private static final long FIRST_WORK_A_DIAL = 4000;

  @Override
  public String name() {
    return "prices";
  }

  @Override
  public Set<Feature> features() {
    return PriceProgram.FEATURES;
  }

  @Override
  public void open(Problem problem, Agenda agenda) {
    agenda.add(new Pricing(problem));
  }

  private final class Pricing implements Step {
    private @Nullable PriceProgram program;
    private long asks;

    Pricing(Problem problem) {
      this.asks = FIRST_WORK + FIRST_WORK_A_DIAL * problem.shape().size();
    }

    @Override
    public String name() {
      return PriceSolver.this.name();
    }

    @Override
    public Kind kind() {
      return Kind.RELAXATION;
    }

    @Override
    public boolean canPause() {
      return true;
    }

    @Override
    public long asks(Solution best) {
      return asks;
    }

    @Override
    public void run(Slice slice) {
      asks = NEVER;
      if (program == null) {
        program = PriceProgram.of(slice.model(), slice.attempt()).orElse(null);
        slice.spend(program == null ? 0 : program.setupWork());
      } else {
        slice.spend(program.advance(slice.work(), Long.MAX_VALUE, slice.attempt()));
      }
      if (program != null && program.isSolved()) {
        program.dive(name()).ifPresent(slice::add);
      } else if (program != null) {
        asks = program.stepsOfRound();
      }
    }
  }
}
