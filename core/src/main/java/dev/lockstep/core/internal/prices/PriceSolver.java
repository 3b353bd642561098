package dev.lockstep.core.internal.prices;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Feature;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.steps.Shift;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@link PriceProgram} as a step. */
public final class PriceSolver implements Stepwise {
  /** Most locks are settled by a quick search before this much work, and for each dial. */
  private static final long FIRST_WORK = 4 * Step.MILLI;

  private static final long FIRST_WORK_A_DIAL = 8000;

  /**
   * With wrap-around the program gives only a bound, so it leaves some of its share to the
   * searches. Without, it usually settles the lock.
   */
  private static final long WORK_A_STEP_IF_WRAPPING = 4;

  @Override
  public String name() {
    return "prices";
  }

  @Override
  public Set<Feature> features() {
    return PriceProgram.FEATURES;
  }

  @Override
  public List<Step> open(Problem problem, Attempt attempt) {
    return List.of(new Pricing(problem));
  }

  private final class Pricing implements Step {
    private final Problem problem;
    private final long workAStep;
    private @Nullable PriceProgram program;
    private long asks;

    Pricing(Problem problem) {
      this.problem = problem;
      this.workAStep = problem.lock().wraps() ? WORK_A_STEP_IF_WRAPPING : 1;
      this.asks = FIRST_WORK + FIRST_WORK_A_DIAL * problem.shape().size();
    }

    @Override
    public String name() {
      return PriceSolver.this.name();
    }

    @Override
    public long asks(Solution best) {
      return asks;
    }

    @Override
    public void run(Shift shift) {
      Attempt attempt = shift.attempt();
      asks = NEVER;
      if (program == null) {
        program = PriceProgram.of(problem, attempt).orElse(null);
      }
      if (program == null) {
        return;
      }
      program.advance(shift.work() / workAStep, Long.MAX_VALUE, attempt);
      if (program.isSolved()) {
        program.dive(attempt);
      } else {
        asks = program.stepsOfRound();
      }
    }
  }
}
