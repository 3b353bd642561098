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
import dev.lockstep.core.internal.steps.Restarts;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import dev.lockstep.grid.internal.corners.CornerBound;
import dev.lockstep.grid.internal.corners.Corners;
import dev.lockstep.grid.internal.corners.LightestMatrix;
import dev.lockstep.grid.internal.lifts.LiftSearch;
import dev.lockstep.grid.internal.lifts.RectangleLifts;
import dev.lockstep.grid.internal.packing.PackingWalk;
import dev.lockstep.grid.internal.packing.Repacking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * Rectangles on a grid: a bound from the {@link LightestMatrix} and a plan from the {@link
 * PackingWalk}. If they differ, {@link Repacking} and the {@link LiftSearch} carry on.
 */
public final class CornerSolver implements Stepwise {
  /** Up to this many rectangles the lifts are few enough to list. */
  private static final long FEW_SETS = 6_500;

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

  /** The work of the first round in which a step does anything. */
  public static long firstWork(Problem problem) {
    return Math.max(Step.MILLI / 2, Repacking.leastWork(Corners.of(problem.shape())));
  }

  @Override
  public List<Step> open(Problem problem, Attempt attempt) {
    long[] nearest = Corners.of(problem.shape()).matrix(problem);
    boolean huge = Arrays.stream(nearest).filter(value -> value != 0).count() > HUGE;
    if (huge || problem.shape().size() <= FEW_DIALS) {
      DialByDial.ensurePlan(problem, attempt);
    }
    long[] lightest = CornerBound.prove(problem, nearest, attempt).orElse(null);
    if (lightest == null) {
      if (!attempt.isOver()) {
        BoxSweep.plan(problem, attempt).ifPresent(attempt::offer);
      }
      DialByDial.ensurePlan(problem, attempt);
      return huge ? List.of() : Repacking.chains(problem, nearest);
    }
    if (huge) {
      // Even writing down the plan takes seconds, so a walk stops in time for that, or is dropped.
      return List.of(
          new Restarts(
              name(),
              best -> firstWork(problem),
              shift ->
                  pack(problem, lightest, shift.random(), shift::isLate, shift.attempt()::isOver)
                      .ifPresent(shift.attempt()::offer)));
    }
    SplittableRandom random = new SplittableRandom(attempt.remaining().seed());
    attempt.offer(pack(problem, lightest, random, attempt::isOver, () -> false).orElseThrow());
    List<Step> steps = new ArrayList<>(Repacking.chains(problem, nearest));
    if (!hasTwoSymbols(problem.lock())
        && problem.family().count(problem.shape(), Integer.MAX_VALUE) <= FEW_SETS) {
      steps.add(
          LiftSearch.step(problem, part -> Optional.of(new RectangleLifts(problem, lightest))));
    }
    return steps;
  }

  private static Optional<Plan> pack(
      Problem problem,
      long[] lightest,
      SplittableRandom random,
      BooleanSupplier stop,
      BooleanSupplier giveUp) {
    return new PackingWalk(
            Corners.of(problem.shape()), lightest, hasTwoSymbols(problem.lock()), random)
        .run(stop)
        .finish(problem, random, giveUp);
  }

  private static boolean hasTwoSymbols(Lock lock) {
    return lock.wraps() && lock.modulus() == 2;
  }
}
