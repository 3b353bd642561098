package dev.lockstep.core.internal.prices;

import com.google.common.collect.Lists;
import dev.lockstep.core.Limits;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.boxes.Boxes;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.boxes.TableView;
import dev.lockstep.core.internal.matrix.Model;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Which tables the linear program prices. More tables give a better bound, and longer columns. */
final class TableChoice {
  /**
   * On a small lock every mix of dials and differences is priced: up to so many dials times terms
   * in a column.
   */
  private static final double SMALL = 5000;

  /** Up to this width the mix raises the bound by a tenth or so, and pays on larger locks too. */
  private static final int MIXED_WIDTH = 5;

  private static final double MOST_MIXED_ENTRIES = 120_000;
  private static final double MOST_MIXED_TERMS = 600_000;

  /** A box of up to so many dials is short enough to write out. */
  private static final double NARROW_DIALS = 130;

  private TableChoice() {}

  static List<TableView> of(Model model, BooleanSupplier stop) {
    Problem problem = model.problem();
    Shape shape = problem.shape();
    RotationFamily family = problem.family();
    boolean boxes = Boxes.of(family).isPresent() || areShorterInJumps(model, stop);
    if (!problem.lock().wraps()) {
      // Any table from which the dials follow is exact. Under a width limit the prices of jumps
      // grow
      // along the lock, and are slow to find.
      boolean narrow =
          problem.rules().narrows(shape)
              && problem.rules().maxWidth()
                  <= Math.pow(NARROW_DIALS, 1.0 / SubProblems.longAxes(shape).length);
      return List.of(TableView.along(shape, boxes && !narrow ? View.JUMPS : View.DIALS));
    }
    View differences = family.isPeriodic() ? View.CYCLIC : View.JUMPS;
    if (!mixPays(model, Boxes.of(family).isPresent())) {
      return List.of(TableView.along(shape, boxes ? differences : View.DIALS));
    }
    List<List<View>> choices =
        Arrays.stream(shape.lengths())
            .mapToObj(length -> length > 1 ? List.of(differences, View.DIALS) : List.of(View.DIALS))
            .toList();
    return Lists.cartesianProduct(choices).stream()
        .map(axes -> new TableView(shape, axes))
        .toList();
  }

  /** Whether the sets are like boxes, which show in differences only at their corners. */
  private static boolean areShorterInJumps(Model model, BooleanSupplier stop) {
    Shape shape = model.problem().shape();
    return model.count() <= Limits.MODEL_SETS.max()
        && model
            .views(stop)
            .filter(
                views ->
                    views.meanTerms(TableView.along(shape, View.JUMPS))
                        < views.meanTerms(TableView.along(shape, View.DIALS)))
            .isPresent();
  }

  private static boolean mixPays(Model model, boolean boxes) {
    Problem problem = model.problem();
    Shape shape = problem.shape();
    int width = problem.rules().maxWidth();
    int[] lengths = SubProblems.longAxes(shape);
    double column = 1;
    for (int length : lengths) {
      column *= 2.5 + Math.min(length, width) / 2.5;
    }
    double terms = column * shape.size();
    if (!boxes) {
      return terms <= SMALL && column * model.count() <= MOST_MIXED_TERMS;
    }
    return terms <= SMALL
        || (width <= MIXED_WIDTH
            && terms <= MOST_MIXED_TERMS
            && Math.scalb((double) shape.size(), lengths.length) <= MOST_MIXED_ENTRIES);
  }
}
