package dev.lockstep.periodic.internal.torus;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Direction;
import dev.lockstep.core.PriceTable;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Prices;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.boxes.TableView;
import dev.lockstep.core.internal.explain.Simplest;
import dev.lockstep.core.internal.explain.Terms;
import dev.lockstep.core.internal.search.DialByDial;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Reduction;
import dev.lockstep.core.internal.steps.Stepwise;
import dev.lockstep.grid.Rectangles;
import dev.lockstep.grid.internal.sweep.QuickSolver;
import java.util.Arrays;
import java.util.Optional;

/**
 * A plan and a bound on a torus, from rectangles.
 *
 * <p>Subtract the last row from every row, and so along each axis: a grid remains that is one dial
 * shorter each way. A box on the torus becomes a plain box there, or nothing, so that grid's bound
 * holds for the torus. On two axes without rules, its plan comes back through {@link Bands}.
 */
public final class TorusSolver implements Stepwise {
  @Override
  public String name() {
    return "bands";
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return SubProblems.longAxes(problem.shape()).length < 2
        ? Optional.of("it needs two axes longer than 1")
        : Optional.empty();
  }

  @Override
  public void open(Problem problem, Agenda agenda) {
    if (DialByDial.refute(problem, agenda.attempt())) {
      return;
    }
    Problem flat = SubProblems.of(problem, Rectangles.all(), problem.shape(), dial -> dial);
    Reduction.WayBack planOnly =
        Reduction.passing((plan, whole) -> whole.offer(plan), (noBoundHere, whole) -> {});
    agenda.reduce(QuickSolver.reduction(name(), flat, agenda, planOnly));
    Shape torus = Shape.of(SubProblems.longAxes(problem.shape()));
    Problem inner = agenda.attempt().isOver() ? null : inner(problem, torus).orElse(null);
    if (inner != null) {
      Reduction.WayBack back =
          (parts, last, whole) -> {
            prove(problem, inner.shape(), parts.get(0), whole);
            if (last && takesBands(problem, torus) && !whole.isOver()) {
              whole.offer(new Bands(problem, torus, parts.get(0)).plan(whole));
            }
          };
      agenda.reduce(QuickSolver.reduction(name(), inner, agenda, back));
    }
  }

  private static boolean takesBands(Problem problem, Shape torus) {
    Rules rules = problem.rules();
    return torus.axes() == 2 && rules.direction() == Direction.BOTH && !rules.narrows(torus);
  }

  private static void prove(Problem problem, Shape inner, Solution solved, Attempt attempt) {
    attempt.proveBound(
        solved.lowerBound(),
        Simplest.or(
            problem,
            solved.lowerBound(),
            () ->
                Terms.before(
                    (problem.shape().axes() == 2
                            ? "Subtract the last row from the others and drop it; likewise the last column."
                            : "Along each axis in turn, subtract the last layer from the others and drop it.")
                        + " On this smaller grid no rotation crosses an edge, and the torus costs at least what it does. The rest is about that grid.",
                    solved.explanation())),
        () -> onTorus(solved.prices(), inner, problem.shape()));
  }

  /** The smaller grid; empty if its plain integers would be past the limit. */
  private static Optional<Problem> inner(Problem problem, Shape torus) {
    long[] values = new long[torus.size()];
    Arrays.setAll(values, problem::difference);
    for (int axis = 0; axis < torus.axes(); axis++) {
      for (int dial = 0; dial < values.length; dial++) {
        int toLast = torus.length(axis) - 1 - torus.coordinate(dial, axis);
        values[dial] =
            problem.lock().reduce(values[dial] - values[dial + toLast * torus.stride(axis)]);
      }
    }
    Shape shape = Shape.of(Arrays.stream(torus.lengths()).map(length -> length - 1).toArray());
    long[] kept = new long[shape.size()];
    Arrays.setAll(kept, dial -> values[torus.dial(shape.position(dial))]);
    return SubProblems.reaching(problem.lock().withShape(shape), Rectangles.all(), kept);
  }

  /**
   * The jumps of the smaller grid are the cyclic jumps of the torus. Its dials are none of the
   * torus's tables, except on an axis where there is only one.
   */
  private static Prices onTorus(Prices inner, Shape grid, Shape torus) {
    TableView view = TableView.along(torus, View.CYCLIC);
    long[] up = new long[torus.size()];
    long[] down = new long[torus.size()];
    Shape cyclic = Shape.of(SubProblems.longAxes(torus));
    for (PriceTable table : inner.tables()) {
      int[] lengths = new int[grid.axes()];
      Arrays.setAll(lengths, axis -> table.axes().get(axis).entries(grid.length(axis)));
      if (!table.axes().equals(TableView.along(grid, View.JUMPS).axes())) {
        continue;
      }
      Shape entries = Shape.of(lengths);
      for (int entry = 0; entry < entries.size(); entry++) {
        int at = cyclic.dial(entries.position(entry));
        up[at] += table.up().get(entry);
        down[at] += table.down().get(entry);
      }
    }
    return Prices.of(inner.scale(), view.priced(up, down));
  }
}
