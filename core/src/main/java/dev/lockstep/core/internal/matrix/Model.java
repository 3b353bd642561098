package dev.lockstep.core.internal.matrix;

import dev.lockstep.core.Limits;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.internal.boxes.TableView;
import dev.lockstep.core.internal.moves.SetList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A problem's sets, tables and equations. Each is built when a method first needs it, and then
 * shared by all threads of the solve, which only read it.
 */
public final class Model {
  /** Something that is built once. A build that is stopped or refused leaves nothing. */
  private static final class Kept<T> {
    private @Nullable T value;

    synchronized Optional<T> get(Supplier<Optional<T>> build) {
      if (value == null) {
        value = build.get().orElse(null);
      }
      return Optional.ofNullable(value);
    }
  }

  private final Problem problem;
  private final Rules listed;
  private final Kept<Long> count = new Kept<>();
  private final Kept<Views> views = new Kept<>();
  private final Map<List<List<View>>, Kept<Equations>> equations = new ConcurrentHashMap<>();

  /** The model of all the sets that the rules allow. */
  public Model(Problem problem) {
    this(problem, problem.rules());
  }

  private Model(Problem problem, Rules listed) {
    this.problem = problem;
    this.listed = listed;
  }

  /** A model of the sets up to a smaller width. Its plans are plans, but its bounds are none. */
  public Model upToWidth(int width) {
    return new Model(problem, listed.withMaxWidth(width));
  }

  public Problem problem() {
    return problem;
  }

  /** At least the number of sets; see {@link RotationFamily#count}. */
  public long count() {
    return count
        .get(() -> Optional.of(problem.family().count(problem.shape(), listed.maxWidth())))
        .orElseThrow();
  }

  /** The sets, whose {@link #count} must be within {@link Limits#SETS}; empty if stopped. */
  public Optional<SetList> sets(BooleanSupplier stop) {
    return views(stop).map(Views::sets);
  }

  /** The tables in which the {@link #sets} can be written; empty if stopped. */
  public Optional<Views> views(BooleanSupplier stop) {
    return views.get(
        () ->
            SetList.of(problem.shape(), problem.family(), listed, stop)
                .map(sets -> new Views(problem, sets)));
  }

  /** The sparsest equations; empty if stopped, or past so many terms. */
  public Optional<Equations> equations(long mostTerms, BooleanSupplier stop) {
    return views(stop).flatMap(all -> equations(List.of(all.sparsest()), mostTerms, stop));
  }

  /**
   * The equations in some tables of the {@link #views}; empty if stopped, or past so many terms.
   */
  public Optional<Equations> equations(
      List<TableView> tables, long mostTerms, BooleanSupplier stop) {
    return equations
        .computeIfAbsent(
            tables.stream().<List<View>>map(TableView::axes).toList(), axes -> new Kept<>())
        .get(() -> sets(stop).flatMap(sets -> Equations.in(tables, problem, sets, mostTerms, stop)))
        .filter(written -> written.rows.length <= mostTerms);
  }
}
