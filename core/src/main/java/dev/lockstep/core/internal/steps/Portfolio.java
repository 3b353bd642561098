package dev.lockstep.core.internal.steps;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Feature;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solver;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;

/**
 * Solvers for the loop to run together. It opens those that apply, in order, and then their steps
 * take turns.
 *
 * @param own those that were made for the family
 * @param general those that take any family, and follow
 * @param lifetime by the name of a step, how long it gets slices, as the work of a whole share
 * @param enough searches stop at a plan of this cost, which is known to be the least
 */
public record Portfolio(
    String name,
    List<Solver> own,
    Iterable<Solver> general,
    ToLongFunction<String> lifetime,
    long enough)
    implements Solver {
  /** What a solver lists that knows every feature. */
  public static final Set<Feature> ALL_FEATURES =
      Set.of(Feature.MIXED_SIZES, Feature.GEARS, Feature.MAX_STEPS);

  /** Years of work. As a class and not a lambda, it costs the start of the program nothing. */
  private static final ToLongFunction<String> NO_END =
      new ToLongFunction<>() {
        @Override
        public long applyAsLong(String step) {
          return 1L << 56;
        }
      };

  /** These solvers alone, whose steps go on for as long as they have something to give. */
  public static Portfolio of(String name, List<Solver> own) {
    return new Portfolio(name, own, List.of(), NO_END, 0);
  }

  /** Whether a solver is a plug-in's, whose work the loop cannot divide. */
  public static boolean isPlugIn(Solver solver) {
    return !(solver instanceof DirectSolver || solver instanceof Stepwise);
  }

  /** This portfolio with other general solvers. */
  public Portfolio withGeneral(Iterable<Solver> others) {
    return new Portfolio(name, own, others, lifetime, enough);
  }

  /** This portfolio with one lifetime for all steps. At 0 the solvers are only opened. */
  public Portfolio upTo(long work) {
    return upTo(step -> work);
  }

  /** This portfolio with a lifetime for each step. */
  public Portfolio upTo(ToLongFunction<String> work) {
    return new Portfolio(name, own, general, work, enough);
  }

  /** This portfolio, whose searches stop at a cost. */
  public Portfolio until(long cost) {
    return new Portfolio(name, own, general, lifetime, cost);
  }

  /** Whether the step, or the part of one, with this name gets any work. */
  public boolean allows(String method) {
    return lifetime.applyAsLong(method) > 0;
  }

  @Override
  public Set<Feature> features() {
    return ALL_FEATURES;
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return Optional.empty();
  }

  /** The attempt knows a portfolio, and hands it to the loop. */
  @Override
  public void solve(Problem problem, Attempt attempt) {
    attempt.delegate(this);
  }
}
