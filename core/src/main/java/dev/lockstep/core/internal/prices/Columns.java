package dev.lockstep.core.internal.prices;

import dev.lockstep.core.Knob;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.boxes.Boxes;
import dev.lockstep.core.internal.matrix.Model;
import dev.lockstep.core.internal.moves.SetList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * The rotations that the linear program knows. Most families are listed whole. One of many boxes
 * begins with single dials, and is asked for the sets that collect too much from the prices so far.
 */
final class Columns {
  /** Boxes are listed whole up to so many for each row. */
  private static final int BOXES_A_ROW = 6;

  private record Key(Knob knob, int sign) {}

  private final Problem problem;
  private final Demands demands;
  private final boolean whole;
  private final Map<Key, Column> known = new LinkedHashMap<>();
  private long terms;

  private Columns(Problem problem, Demands demands, boolean whole) {
    this.problem = problem;
    this.demands = demands;
    this.whole = whole;
  }

  /** The first columns; empty if stopped, or if a family other than boxes is too large to list. */
  static Optional<Columns> of(Model model, Demands demands, BooleanSupplier stop) {
    Problem problem = model.problem();
    RotationFamily family = problem.family();
    long count = model.count();
    boolean whole =
        Boxes.of(family).isEmpty()
            || count <= Math.min(Limits.MODEL_SETS.max(), (long) BOXES_A_ROW * demands.size());
    if (whole && count > Limits.MODEL_SETS.max()) {
      return Optional.empty();
    }
    Columns columns = new Columns(problem, demands, whole);
    SetList sets = (whole ? model : model.upToWidth(1)).sets(stop).orElse(null);
    if (sets == null) {
      return Optional.empty();
    }
    for (int listed = 1; listed <= sets.size(); listed++) {
      columns.turning(sets.knob(listed - 1)).forEach(columns::add);
      if (columns.terms > 2 * Limits.MODEL_TERMS.max()
          || (listed % 256 == 0 && stop.getAsBoolean())) {
        return Optional.empty();
      }
    }
    return Optional.of(columns);
  }

  Collection<Column> all() {
    return known.values();
  }

  long terms() {
    return terms;
  }

  /** Whether no rotation is missing. */
  boolean areWhole() {
    return whole;
  }

  /**
   * The most that any rotation of the family collects for its cost, if that is above the scale.
   * Rotations that collect more than the scale become columns.
   *
   * @throws CancellationException if {@code stop} cuts a long search short
   */
  long richest(long scale, long[] up, long[] down, BooleanSupplier stop) {
    if (!whole) {
      Boxes.of(problem.family())
          .orElseThrow()
          .richest(problem.shape(), problem.rules(), demands.asTables(scale, up, down), stop)
          .flatMap(set -> turning(Knob.of(set)).stream())
          .filter(column -> column.collects(up, down) > scale)
          .forEach(this::add);
    }
    return Math.max(
        scale, all().stream().mapToLong(column -> column.collects(up, down)).max().orElse(0));
  }

  /**
   * Forgets unused rotations that collect less than a floor. Single dials stay, so that a
   * fractional plan always exists.
   */
  void dropIdle(long floor, long[] up, long[] down) {
    if (!whole) {
      all()
          .removeIf(
              column ->
                  column.turns == 0
                      && column.collects(up, down) < floor
                      && column.knob.set().width(problem.shape()) > 1);
      terms = all().stream().mapToLong(column -> column.rows.length).sum();
    }
  }

  private void add(Column column) {
    if (column.rows.length > 0
        && known.putIfAbsent(new Key(column.knob, column.sign), column) == null) {
      terms += column.rows.length;
    }
  }

  /** The legal rotations of a set. */
  private List<Column> turning(Knob knob) {
    Shape shape = problem.shape();
    Rules rules = problem.rules();
    if (rules.narrows(shape) && problem.family().width(shape, knob.set()) > rules.maxWidth()) {
      return List.of();
    }
    Column up = demands.column(knob);
    return switch (rules.direction()) {
      case BOTH -> List.of(up, up.reversed());
      case UP -> List.of(up);
      case DOWN -> List.of(up.reversed());
    };
  }
}
