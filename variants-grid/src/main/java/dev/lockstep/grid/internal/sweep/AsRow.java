package dev.lockstep.grid.internal.sweep;

import com.google.common.collect.ImmutableList;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Feature;
import dev.lockstep.core.PriceTable;
import dev.lockstep.core.Prices;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.auto.AutoSolver;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.boxes.TableView;
import dev.lockstep.core.internal.boxsolvers.FlickHeuristic;
import dev.lockstep.core.internal.search.DialByDial;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Borrowing;
import dev.lockstep.core.internal.steps.Portfolio;
import dev.lockstep.core.internal.steps.Reduction;
import dev.lockstep.core.internal.steps.Stepwise;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Solves a grid that extends along one axis only as the row or ring that it is. */
public final class AsRow implements Stepwise, Borrowing {
  private final RotationFamily rowFamily;
  private final List<Solver> solvers;

  /** The family must have the same sets on the row as the grid's has on the grid. */
  public AsRow(RotationFamily rowFamily) {
    this(rowFamily, rowFamily.solvers());
  }

  private AsRow(RotationFamily rowFamily, List<Solver> solvers) {
    this.rowFamily = rowFamily;
    this.solvers = solvers;
  }

  /** The grid has a {@link FlickHeuristic} of its own. */
  @Override
  public Solver alone() {
    return new AsRow(
        rowFamily,
        solvers.stream()
            .filter(one -> !(one instanceof FlickHeuristic))
            .map(Borrowing::without)
            .toList());
  }

  @Override
  public String name() {
    return "row";
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.MIXED_SIZES, Feature.MAX_STEPS);
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return SubProblems.longAxes(problem.shape()).length > 1
        ? Optional.of("it needs all dials in a single row or column")
        : Optional.empty();
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    attempt.delegate(AutoSolver.withGeneral(name(), List.of(this)));
  }

  /** The row gets the general solvers that the grid has. */
  @Override
  public void open(Problem grid, Agenda agenda) {
    if (DialByDial.refute(grid, agenda.attempt())) {
      return;
    }
    Portfolio whole = agenda.portfolio();
    agenda.reduce(
        Reduction.to(
            SubProblems.of(grid, rowFamily, Shape.of(grid.shape().size()), dial -> dial),
            new Portfolio(name(), solvers, whole.general(), whole.lifetime(), whole.enough()),
            Reduction.passing(
                (plan, attempt) -> attempt.offer(plan),
                (row, attempt) ->
                    attempt.proveBound(
                        row.lowerBound(),
                        row::explanation,
                        () -> onGrid(row.prices(), grid.shape())))));
  }

  private static Prices onGrid(Prices row, Shape grid) {
    return new Prices(
        row.scale(),
        row.tables().stream()
            .map(
                table ->
                    new PriceTable(
                        TableView.along(grid, table.axes().get(0)).axes(),
                        table.up(),
                        table.down()))
            .collect(ImmutableList.toImmutableList()));
  }
}
