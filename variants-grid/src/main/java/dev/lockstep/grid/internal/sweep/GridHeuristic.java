package dev.lockstep.grid.internal.sweep;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.boxes.BoxSweep;
import dev.lockstep.core.internal.boxes.Boxes;
import dev.lockstep.core.internal.boxes.CornerWeight;
import dev.lockstep.core.internal.boxes.Differences;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Once;
import dev.lockstep.core.internal.steps.Stepwise;
import dev.lockstep.grid.internal.corners.CornerBound;
import dev.lockstep.grid.internal.rectangles.CornerSolver;
import dev.lockstep.line.Intervals;
import java.util.Arrays;
import java.util.Optional;

/**
 * A plan and a bound for boxes in any dimension and under any rules, in near-linear time.
 *
 * <p>The plan is the better of a {@link BoxSweep} and solving the lock slice by slice. The bound is
 * the better of the corners' and the {@link HardestLine}'s.
 */
public final class GridHeuristic implements Stepwise {
  @Override
  public String name() {
    return "sweep";
  }

  @Override
  public Optional<String> objection(Problem problem) {
    boolean isRow = SubProblems.longAxes(problem.shape()).length < 2;
    return isRow || new CornerSolver().objection(problem).isEmpty()
        ? Optional.of(
            "it is for grids under a rule on direction or width, or with three axes or more")
        : Optional.empty();
  }

  @Override
  public void open(Problem problem, Agenda agenda) {
    Attempt attempt = agenda.attempt();
    BoxSweep.plan(problem, attempt).ifPresent(attempt::offer);
    if (!attempt.isOver()) {
      Once.withOrTools(name(), agenda, later -> boundAndSlice(problem, later.attempt()));
    }
  }

  private static void boundAndSlice(Problem problem, Attempt attempt) {
    int[] lengths = SubProblems.longAxes(problem.shape());
    if (lengths.length == 2) {
      CornerBound.prove(problem, attempt);
    } else {
      CornerWeight.prove(problem, Differences.corners(problem, Boxes.PLAIN), attempt);
    }
    HardestLine.proveBound(problem, attempt);
    solveSlices(problem, Shape.of(Arrays.copyOfRange(lengths, 1, lengths.length)), attempt);
  }

  private static void solveSlices(Problem problem, Shape slice, Attempt attempt) {
    RotationFamily family = slice.axes() == 1 ? Intervals.all() : problem.family();
    Plan.Builder plan = Plan.builder();
    for (int first = 0; first < problem.shape().size(); first += slice.size()) {
      if (attempt.isOver()) {
        return;
      }
      int offset = first;
      Problem part = SubProblems.of(problem, family, slice, i -> offset + i);
      for (Rotation move : QuickSolver.solvePart(part, attempt).plan().moves()) {
        DialSet.Box box = (DialSet.Box) move.set();
        plan.add(DialSet.box(offset + box.first(), offset + box.last()), move.turns());
      }
    }
    attempt.offer(plan.build());
  }
}
