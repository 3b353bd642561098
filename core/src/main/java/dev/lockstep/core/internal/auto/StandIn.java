package dev.lockstep.core.internal.auto;

import com.google.common.collect.Iterables;
import com.google.common.math.LongMath;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Feature;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.core.Status;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.explain.Terms;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.prices.PriceSolver;
import dev.lockstep.core.internal.steps.Lineup;
import dev.lockstep.core.internal.steps.Restarts;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Borrows a plan from the family's classic solvers, which are shown a classic lock whose plans all
 * open the real one too.
 *
 * <p>For rotations of K steps that is the same lock at one step each. A bound there is none here,
 * but a K-th of it is, since each rotation here is at most K there. For dials of different sizes it
 * is the lock without wrap-around that turns each dial its shortest way, which proves nothing.
 */
final class StandIn implements Stepwise {
  /** A solver that has no steps might use all the time, so it gets only one part in so many. */
  private static final int OPENING_SHARE = 3;

  /** A run repeats the opening, which takes about this much for each dial. */
  private static final long WORK_A_DIAL = 20_000;

  @Override
  public String name() {
    return "stand-in";
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.MIXED_SIZES, Feature.MAX_STEPS);
  }

  @Override
  public List<Step> open(Problem problem, Attempt attempt) {
    List<Solver> own = problem.family().solvers();
    Problem classic =
        problem.features().isEmpty() || own.isEmpty() ? null : classic(problem).orElse(null);
    if (classic == null) {
      return List.of();
    }
    Lineup lineup = new Lineup(name(), Iterables.concat(own, List.of(new PriceSolver())));
    Duration time = attempt.remaining().timeLimit().dividedBy(OPENING_SHARE);
    AtomicBoolean solved =
        new AtomicBoolean(borrow(problem, classic, lineup.upTo(0), time, attempt));
    if (!Stepwise.searches(classic)) {
      return List.of();
    }
    return List.of(
        new Restarts(
            name(),
            best -> solved.get() ? Step.NEVER : WORK_A_DIAL * problem.shape().size(),
            shift ->
                solved.set(
                    borrow(
                        problem,
                        classic,
                        lineup.upTo(shift.work()),
                        shift.timeLeft(),
                        shift.attempt()))));
  }

  /**
   * Whether flicks alone keep the family's own search from a lock, so that it runs here instead.
   */
  static boolean searchesFor(Problem problem) {
    return problem.features().equals(Set.of(Feature.MAX_STEPS))
        && classic(problem).filter(Stepwise::searches).isPresent();
  }

  /** Whether the classic lock is settled. */
  private static boolean borrow(
      Problem problem, Problem classic, Lineup lineup, Duration time, Attempt attempt) {
    Solution solution =
        SubProblems.follow(
            classic,
            lineup,
            attempt.remaining().withTimeLimit(time),
            attempt::offer,
            proved -> {
              if (!problem.lock().hasMixedSizes()) {
                proveShare(problem, proved, attempt);
              }
            });
    return solution.status() == Status.OPTIMAL || solution.status() == Status.INFEASIBLE;
  }

  private static void proveShare(Problem problem, Solution classic, Attempt attempt) {
    Lock lock = problem.lock();
    long useful =
        !lock.wraps()
            ? Long.MAX_VALUE
            : problem.rules().direction() == Direction.BOTH
                ? lock.modulus() / 2
                : lock.modulus() - 1;
    long steps = Math.max(1, Math.min(useful, problem.rules().maxSteps()));
    long bound = LongMath.divide(classic.lowerBound(), steps, RoundingMode.CEILING);
    if (bound > 1) {
      attempt.proveBound(
          bound,
          () ->
              Terms.before(
                      "First take an ordinary lock with the same dials, on which a rotation makes one step. All but the last paragraph is about that lock.",
                      classic.explanation())
                  .then(
                      "Back to this lock, where one rotation does the work of at most %s ordinary ones. %s"
                          .formatted(steps, Terms.share(classic.lowerBound(), steps))));
    }
  }

  /** Empty if the family refuses the stand-in. */
  private static Optional<Problem> classic(Problem problem) {
    Shape shape = problem.shape();
    Rules rules = problem.rules().withMaxSteps(1);
    try {
      return Optional.of(
          problem.lock().hasMixedSizes()
              ? Problem.of(
                  Lock.withoutWrap(shape),
                  problem.family(),
                  rules,
                  Combination.zeros(shape),
                  Combination.generate(shape, dial -> (int) Turns.ofDial(problem, dial)))
              : Problem.of(
                  problem.lock(), problem.family(), rules, problem.start(), problem.target()));
    } catch (InvalidInputException e) {
      return Optional.empty();
    }
  }
}
