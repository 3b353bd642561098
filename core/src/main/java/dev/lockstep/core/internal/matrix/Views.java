package dev.lockstep.core.internal.matrix;

import dev.lockstep.core.Feature;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.boxes.TableView;
import dev.lockstep.core.internal.moves.SetList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * The tables in which a list of sets can be written, judged on a sample. Along each axis a table
 * has the dials themselves or their differences. In differences a box is its 2^d corners.
 */
public final class Views {
  private static final int SAMPLED_SETS = 200;
  private static final long SAMPLED_TERMS = 2_000_000;

  /** Differences pad each axis, which on many short axes multiplies the entries. */
  private static final long MOST_PADDING = 1_000_000;

  private final Problem problem;
  private final SetList sets;
  private final Map<List<View>, Double> means = new HashMap<>();

  public Views(Problem problem, SetList sets) {
    this.problem = problem;
    this.sets = sets;
  }

  /** The sets that are judged. */
  public SetList sets() {
    return sets;
  }

  /** The table in which the sets have the fewest terms. */
  public TableView sparsest() {
    return Collections.min(all(), Comparator.comparingDouble(this::meanTerms));
  }

  /**
   * The dials first, then differences along one axis, along one more at a time while that pays, and
   * along all. Gears, and dials of different sizes, have only the dials.
   */
  public List<TableView> all() {
    Set<List<View>> all = new LinkedHashSet<>(List.of(dials()));
    if (!problem.lock().hasMixedSizes() && !problem.features().contains(Feature.GEARS)) {
      List<View> greedy = dials();
      List<View> every = dials();
      for (int axis = 0; axis < every.size(); axis++) {
        if (problem.shape().length(axis) > 1) {
          View view = differences(axis);
          all.add(with(dials(), axis, view));
          every = with(every, axis, view);
          List<View> next = with(greedy, axis, view);
          greedy = meanTerms(table(next)) < meanTerms(table(greedy)) ? next : greedy;
        }
      }
      all.add(greedy);
      all.add(every);
    }
    return all.stream().map(this::table).filter(this::fits).toList();
  }

  /** How many terms a set has in a table, on average. */
  public synchronized double meanTerms(TableView table) {
    return means.computeIfAbsent(
        table.axes(), axes -> fits(table) ? sample(table) : Double.POSITIVE_INFINITY);
  }

  private double sample(TableView table) {
    SplittableRandom random = new SplittableRandom(0);
    SparseSum sum = new SparseSum((int) table.size());
    long terms = 0;
    int seen = 0;
    for (; seen < Math.min(sets.size(), SAMPLED_SETS) && terms < SAMPLED_TERMS; seen++) {
      table.show(sets.knob(sets.size() <= SAMPLED_SETS ? seen : random.nextInt(sets.size())), sum);
      terms += sum.take().rows().length;
    }
    return terms / Math.max(1.0, seen);
  }

  private boolean fits(TableView table) {
    return table.size() <= problem.shape().size() + MOST_PADDING;
  }

  /** Sets that run round the ends of an axis are shorter in cyclic differences. */
  private View differences(int axis) {
    if (problem.family().isPeriodic()) {
      return View.CYCLIC;
    }
    double cyclic = meanTerms(table(with(dials(), axis, View.CYCLIC)));
    return cyclic < meanTerms(table(with(dials(), axis, View.JUMPS))) ? View.CYCLIC : View.JUMPS;
  }

  private List<View> dials() {
    return Collections.nCopies(problem.shape().axes(), View.DIALS);
  }

  private TableView table(List<View> axes) {
    return TableView.exact(problem.shape(), axes);
  }

  private static List<View> with(List<View> axes, int axis, View view) {
    List<View> changed = new ArrayList<>(axes);
    changed.set(axis, view);
    return changed;
  }
}
