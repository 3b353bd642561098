package dev.lockstep.core.internal.auto;

import com.google.common.collect.ImmutableList;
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
import dev.lockstep.core.internal.explain.Terms;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.prices.PriceSolver;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Portfolio;
import dev.lockstep.core.internal.steps.Reduction;
import dev.lockstep.core.internal.steps.Stepwise;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Borrows a plan from the family's classic solvers, which are shown a classic lock whose plans all
 * open the real one too.
 *
 * <p>For rotations of K steps that is the same lock at one step each. A bound there is none here,
 * but a K-th of it is, since each rotation here is at most K there. For dials of different sizes it
 * is the lock without wrap-around that turns each dial its shortest way, which proves nothing.
 */
final class StandIn implements Stepwise {
  private static final String NAME = "stand-in";

  /** The stand-in for a plug-in's solvers. Like them, it may take any time. */
  private record ForPlugIns(List<Solver> plugIns) implements Solver {
    @Override
    public String name() {
      return NAME;
    }

    @Override
    public Set<Feature> features() {
      return new StandIn().features();
    }

    @Override
    public Optional<String> objection(Problem problem) {
      return Optional.empty();
    }

    @Override
    public void solve(Problem problem, Attempt attempt) {
      Reduction.WayBack back = wayBack(problem);
      Consumer<Solution> report = best -> back.report(List.of(best), false, attempt);
      classic(problem)
          .map(
              classic ->
                  classic.solve(
                      Portfolio.of(NAME, plugIns), attempt.remaining().withListener(report)))
          .ifPresent(report);
    }
  }

  /** The family's solvers, and a stand-in for those of a plug-in if the problem needs one. */
  static List<Solver> withPlugIns(Problem problem) {
    List<Solver> own = problem.family().solvers();
    List<Solver> plugIns = own.stream().filter(Portfolio::isPlugIn).toList();
    return plugIns.isEmpty()
        ? own
        : ImmutableList.<Solver>builder().addAll(own).add(new ForPlugIns(plugIns)).build();
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.MIXED_SIZES, Feature.MAX_STEPS);
  }

  @Override
  public void open(Problem problem, Agenda agenda) {
    List<Solver> own = problem.family().solvers();
    if (problem.features().isEmpty() || own.isEmpty()) {
      return;
    }
    Portfolio portfolio =
        Portfolio.of(NAME, own.stream().filter(solver -> !Portfolio.isPlugIn(solver)).toList())
            .withGeneral(List.of(new PriceSolver()))
            .upTo(agenda.portfolio().lifetime().applyAsLong(NAME));
    classic(problem)
        .ifPresent(
            classic -> agenda.reduce(Reduction.to(classic, portfolio, wayBack(problem)).beside()));
  }

  /**
   * Whether flicks alone keep the family's own search from a lock, so that it runs here instead.
   */
  static boolean searchesFor(Problem problem) {
    return problem.features().equals(Set.of(Feature.MAX_STEPS))
        && classic(problem).stream()
            .anyMatch(
                classic ->
                    classic.family().solvers().stream()
                        .anyMatch(
                            solver ->
                                solver instanceof Stepwise
                                    && classic.objectionOf(solver).isEmpty()));
  }

  private static Reduction.WayBack wayBack(Problem problem) {
    return Reduction.passing(
        (plan, whole) -> whole.offer(plan),
        (classic, whole) -> {
          if (!problem.lock().hasMixedSizes()) {
            proveShare(problem, classic, whole);
          }
        });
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
