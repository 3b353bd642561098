package dev.lockstep.grid.internal.rectangles;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.internal.auto.AutoSolver;
import dev.lockstep.core.internal.boxes.BoxSweep;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.search.DialByDial;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Once;
import dev.lockstep.core.internal.steps.Restarts;
import dev.lockstep.core.internal.steps.Slice;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import dev.lockstep.grid.internal.corners.CornerBound;
import dev.lockstep.grid.internal.corners.Corners;
import dev.lockstep.grid.internal.corners.LightestMatrix;
import dev.lockstep.grid.internal.packing.EjectionChains;
import dev.lockstep.grid.internal.packing.Repacking;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * Rectangles on a grid: a bound from the {@link LightestMatrix} and a plan from the {@link
 * EjectionChains}. If they differ, {@link Repacking} carries on.
 */
public final class CornerSolver implements Stepwise {
  /** Up to so many dials, the plainest plan costs nothing beside the wait for OR-Tools to load. */
  private static final int FEW_DIALS = 2500;

  /** Past this many non-zero corners there is time for walks only. */
  private static final long HUGE = 1_100_000;

  @Override
  public String name() {
    return "corners";
  }

  @Override
  public Optional<String> objection(Problem problem) {
    if (SubProblems.longAxes(problem.shape()).length != 2) {
      return Optional.of("it needs a grid with two axes longer than 1");
    }
    Rules rules = problem.rules();
    return rules.direction() != Direction.BOTH || rules.narrows(problem.shape())
        ? Optional.of("it takes no rule on direction or width")
        : Optional.empty();
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    attempt.delegate(AutoSolver.withGeneral(name(), List.of(this)));
  }

  @Override
  public boolean onlySearches() {
    return true;
  }

  /** The work of the shortest run that does anything. */
  public static long firstWork(Problem problem) {
    return Math.max(Step.MILLI / 2, Repacking.leastWork(Corners.of(problem.shape())));
  }

  @Override
  public void open(Problem problem, Agenda agenda) {
    long[] nearest = Corners.of(problem.shape()).matrix(problem);
    boolean huge = Arrays.stream(nearest).filter(value -> value != 0).count() > HUGE;
    if (huge || problem.shape().size() <= FEW_DIALS) {
      DialByDial.ensurePlan(problem, agenda.attempt());
    }
    if (CornerBound.needsFlow(problem.lock())) {
      Once.withOrTools(name(), agenda, later -> boundAndPack(problem, nearest, huge, later));
    } else {
      boundAndPack(problem, nearest, huge, agenda);
    }
    if (!huge) {
      Repacking.chains(problem, nearest).forEach(agenda::add);
    }
  }

  private void boundAndPack(Problem problem, long[] nearest, boolean huge, Agenda agenda) {
    Attempt attempt = agenda.attempt();
    long[] lightest = CornerBound.prove(problem, nearest, attempt).orElse(null);
    if (lightest == null) {
      if (!attempt.isOver()) {
        BoxSweep.plan(problem, attempt).ifPresent(attempt::offer);
      }
      DialByDial.ensurePlan(problem, attempt);
    } else if (huge) {
      agenda.add(
          new Restarts(
              name(),
              Step.Kind.SEARCH,
              best -> firstWork(problem),
              slice -> walk(problem, lightest, slice)));
    } else {
      SplittableRandom random = new SplittableRandom(attempt.remaining().seed());
      attempt.offer(pack(problem, lightest, random, attempt::isOver, () -> false).orElseThrow());
    }
  }

  /**
   * Even writing down a huge plan takes seconds, so a walk stops in time for that, or is dropped.
   */
  private static void walk(Problem problem, long[] lightest, Slice slice) {
    pack(problem, lightest, slice.random(), slice::isLate, slice.attempt()::isOver)
        .ifPresent(slice.attempt()::offer);
    slice.spend(firstWork(problem));
  }

  private static Optional<Plan> pack(
      Problem problem,
      long[] lightest,
      SplittableRandom random,
      BooleanSupplier stop,
      BooleanSupplier giveUp) {
    return new EjectionChains(
            Corners.of(problem.shape()), lightest, hasTwoSymbols(problem.lock()), random)
        .run(stop)
        .finish(problem, random, giveUp);
  }

  private static boolean hasTwoSymbols(Lock lock) {
    return lock.wraps() && lock.modulus() == 2;
  }
}
