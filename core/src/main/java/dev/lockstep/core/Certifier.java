package dev.lockstep.core;

import com.google.common.collect.Comparators;
import dev.lockstep.core.internal.algebra.Elimination;
import dev.lockstep.core.internal.prices.PriceProgram;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Makes the proof that a budget {@link Budget#withCertificate} asks for, once the solvers are done.
 */
final class Certifier {
  /**
   * For prices after a solver that used all the time: this share of the limit, and a second at
   * most.
   */
  private static final int OVERTIME_SHARE = 10;

  private static final Duration SECOND = Duration.ofSeconds(1);

  private Certifier() {}

  /**
   * The prices for an attempt with a plan, if there can be any. One with no plan gets its
   * invariant.
   */
  static @Nullable Certificate certify(Problem problem, Budget budget, Attempt attempt) {
    Solution answer = attempt.best();
    if (answer.status() == Status.INFEASIBLE && answer.invariant().isEmpty()) {
      // Whichever solver proved that no plan exists, elimination says why.
      Budget left = attempt.remaining();
      Elimination.invariant(problem, left.withTimeLimit(Comparators.max(left.timeLimit(), SECOND)))
          .ifPresent(attempt::offerInvariant);
    }
    if (!answer.hasPlan() || !PriceCheck.applies(problem)) {
      return null;
    }
    Stints.Stint outer = attempt.stints().begin("prices");
    Certificate best = attempt.prices();
    long enough = attempt.isCloseEnough() ? answer.lowerBound() : answer.cost();
    long left = attempt.clock().left();
    if (best.bound() < answer.lowerBound() || (best.bound() < enough && left > 0)) {
      long overtime = Math.min(budget.timeLimit().toNanos() / OVERTIME_SHARE, SECOND.toNanos());
      // An attempt that is close enough calls off its sub-problems, but not this one.
      Attempt search =
          new Attempt(
              problem, budget.forPartOf(budget.outer(), Math.max(overtime, left)), "prices", true);
      PriceProgram.of(attempt.model(), search)
          .ifPresent(program -> program.advance(Long.MAX_VALUE, enough, search));
      Certificate found = search.prices();
      best = found.bound() > best.bound() ? found : best;
    }
    attempt.hold(best);
    attempt.stints().end(outer);
    return best;
  }
}
