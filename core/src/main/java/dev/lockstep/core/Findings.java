package dev.lockstep.core;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a problem: the best plan, the best proof, and the prices behind the bounds.
 *
 * @param method the one that last improved the plan or the bound
 */
record Findings(@Nullable Found found, Proof proof, HeldPrices prices, String method) {
  /**
   * A plan that passed replay.
   *
   * @param tieBreak of two plans that cost the same, the one with less of this is better
   */
  record Found(Plan plan, long cost, long tieBreak) {
    /** Nobody follows a longer plan by hand, and joining its moves would take noticeable time. */
    private static final int MOST_MOVES_TO_JOIN = 10_000;

    /** A replayed plan. Each move gets the family's name for it, so that no solver need care. */
    static Found of(Problem problem, Plan plan, long cost) {
      long steps =
          problem.rules().maxSteps() > 1
              ? IntStream.range(0, plan.size()).mapToLong(move -> Math.abs(plan.turns(move))).sum()
              : 0;
      Optional<Knobs> knobs = problem.family().knobs(problem.shape());
      if (knobs.isEmpty()) {
        return new Found(plan, cost, steps);
      }
      Plan.Builder named = Plan.builder(plan.size());
      for (int move = 0; move < plan.size(); move++) {
        named.turn(knobs.get().turnedIn(problem, plan.turned(move)), plan.turns(move));
      }
      return new Found(named.build(), cost, steps);
    }

    /**
     * Under a width limit or with several steps a rotation, solvers cut moves into pieces, and so
     * may turn one set twice. One move in their place is easier to follow and never costs more.
     * Null if there is nothing to join.
     */
    @Nullable Found joined(Problem problem) {
      boolean cut = problem.rules().narrows(problem.shape()) || problem.rules().maxSteps() > 1;
      Plan joined = cut && plan.size() <= MOST_MOVES_TO_JOIN ? plan.merged() : plan;
      return joined.size() < plan.size()
          ? new Found(joined, Replay.costOf(problem, joined), -1)
          : null;
    }
  }

  /** No plan costs less than {@code bound}; none exists at all when {@code infeasible}. */
  record Proof(
      long bound, boolean infeasible, Supplier<Explanation> reason, @Nullable Invariant invariant) {
    Proof(long bound, boolean infeasible, Supplier<Explanation> reason) {
      this(bound, infeasible, reason, null);
    }
  }

  static final Proof NOTHING_PROVED =
      new Proof(0, false, () -> Explanation.of("No plan costs less than 0."));

  /** The reason of a bound that a simple argument or its prices explain. */
  static final Supplier<Explanation> NO_WORDS = () -> new Explanation(ImmutableList.of());

  /** Whether the plan is proved optimal, or it is proved that there is none. */
  boolean isSettled() {
    return found == null ? proof.infeasible() : found.cost() == proof.bound();
  }

  /**
   * The better plan and the better proof of both, these at a tie.
   *
   * @throws IllegalStateException if a plan contradicts a proof: a bug in a solver
   */
  Findings and(Findings news) {
    Found plan = isBetter(news.found) ? news.found : found;
    boolean provesMore =
        proof.infeasible()
            ? proof.invariant() == null && news.proof.invariant() != null
            : news.proof.infeasible() || news.proof.bound() > proof.bound();
    Proof best = provesMore ? news.proof : proof;
    if (plan != null && (best.infeasible() || plan.cost() < best.bound())) {
      throw new IllegalStateException(
          "a plan of cost %s contradicts what was proved, in solver %s"
              .formatted(plan.cost(), news.method));
    }
    boolean improved = provesMore || isBetter(news.found);
    return new Findings(plan, best, prices.and(news.prices), improved ? news.method : method);
  }

  /** Whether these have a better plan or proof than the earlier ones from which they grew. */
  @SuppressWarnings("ReferenceEquality")
  boolean improveOn(Findings earlier) {
    return found != earlier.found || proof != earlier.proof;
  }

  private boolean isBetter(@Nullable Found other) {
    return other != null
        && (found == null
            || other.cost() < found.cost()
            || (other.cost() == found.cost() && other.tieBreak() < found.tieBreak()));
  }
}
