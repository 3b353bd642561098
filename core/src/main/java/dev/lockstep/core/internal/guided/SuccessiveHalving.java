package dev.lockstep.core.internal.guided;

import dev.lockstep.core.Plan;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.boxes.TableView;
import dev.lockstep.core.internal.matrix.Model;
import dev.lockstep.core.internal.matrix.Views;
import dev.lockstep.core.internal.moves.SetList;
import dev.lockstep.core.internal.steps.Pace;
import dev.lockstep.core.internal.steps.Slice;
import dev.lockstep.core.internal.steps.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One chain of {@link GuidedLocalSearch}, whose table is chosen by successive halving (Jamieson and
 * Talwalkar). Which table suits a family shows only in the search: corners suit boxes, the dials
 * suit runs in many directions, and discs do best on two tables together. So each choice is an arm,
 * and as the runs grow longer the worse half drops out. Unlike in that method, an arm joins late if
 * its equations are dear to write.
 */
public final class SuccessiveHalving implements Step {
  public static final String NAME = "leftover";

  private static final long MOST_TERMS = 12_000_000;
  private static final int MOST_ROWS = 2_000_000;

  /** A choice of tables has at most this many times the terms of the sparsest. */
  private static final double MOST_DENSITY = 5;

  /** The work of looking at a term, and of writing it into the equations and their index. */
  private static final double WORK_A_TERM = 1.5;

  private static final long SETUP_A_TERM = 40;

  /** A flick may have any amount, so what it does to a term cannot be looked up. */
  private static final double WORK_A_FLICKED_TERM = 4.5;

  /** A run of less work for each dial says little about its table. */
  private static final long TELLING_WORK_A_DIAL = 20_000;

  /** Past so much work for each dial, several runs find more than a longer one. */
  private static final long LONGEST_RUN_A_DIAL = 4 * MILLI;

  /** If so many of those find nothing better, the search gives up. */
  private static final int MOST_RUNS = 64;

  /** A choice of tables, written out by the first chain that needs it. */
  private static final class Arm {
    private final Model model;
    private final List<TableView> tables;
    private final long setup;
    private @Nullable ForwardSubstitution substitution;

    Arm(Model model, List<TableView> tables, long terms) {
      this.model = model;
      this.tables = tables;
      this.setup = SETUP_A_TERM * terms;
    }

    /** Null if stopped, or too large. */
    synchronized @Nullable ForwardSubstitution substitution(BooleanSupplier stop) {
      if (substitution == null) {
        substitution =
            model
                .equations(tables, 2 * MOST_TERMS, stop)
                .map(equations -> new ForwardSubstitution(new Pins(model.problem(), equations)))
                .orElse(null);
      }
      return substitution;
    }
  }

  private record Result(Arm arm, @Nullable Plan plan, long cost) {}

  private final Problem problem;
  private final GuidedLocalSearch.Strategy strategy;
  private final Set<Arm> begun = new HashSet<>();
  private List<Arm> survivors;
  private long lastWork;
  private long least = Long.MAX_VALUE;

  private SuccessiveHalving(
      Problem problem, GuidedLocalSearch.Strategy strategy, List<Arm> candidates) {
    this.problem = problem;
    this.strategy = strategy;
    this.survivors = candidates;
  }

  /** Two chains on the sets of a model, which this lists; none if it is stopped. */
  public static List<Step> chains(Model model, BooleanSupplier stop) {
    List<Arm> candidates =
        model.views(stop).map(views -> candidates(model, views)).orElse(List.of());
    return List.of(
        new SuccessiveHalving(model.problem(), GuidedLocalSearch.Strategy.EAGER, candidates),
        new SuccessiveHalving(model.problem(), GuidedLocalSearch.Strategy.PATIENT, candidates));
  }

  /**
   * Each table alone, the sparsest first; the jumps of all single axes together; the dials with the
   * last.
   */
  private static List<Arm> candidates(Model model, Views views) {
    SetList sets = views.sets();
    List<TableView> all = views.all();
    Set<List<TableView>> choices = new LinkedHashSet<>();
    all.forEach(table -> choices.add(List.of(table)));
    if (all.size() > 1) {
      choices.add(
          all.stream()
              .filter(
                  table -> table.axes().stream().filter(axis -> axis != View.DIALS).count() == 1)
              .toList());
      choices.add(List.of(all.get(0), all.get(all.size() - 1)));
    }
    ToDoubleFunction<List<TableView>> terms =
        tables -> tables.stream().mapToDouble(views::meanTerms).sum();
    double most =
        Math.min(
            MOST_DENSITY * views.meanTerms(views.sparsest()),
            MOST_TERMS / Math.max(1.0, sets.size()));
    return choices.stream()
        .filter(
            tables ->
                !tables.isEmpty()
                    && terms.applyAsDouble(tables) <= most
                    && tables.stream().mapToLong(TableView::size).sum() <= MOST_ROWS)
        .sorted(Comparator.comparingDouble(terms))
        .map(tables -> new Arm(model, tables, (long) (terms.applyAsDouble(tables) * sets.size())))
        .toList();
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Kind kind() {
    return Kind.SEARCH;
  }

  /** Once the race is decided the runs grow faster, so that the last is long. */
  @Override
  public long asks(Solution best) {
    return survivors.isEmpty()
        ? NEVER
        : Math.max(survivors.get(0).setup, survivors.size() == 1 ? 4 * lastWork : 0);
  }

  @Override
  public void run(Slice slice) {
    long work = slice.work();
    lastWork = work;
    List<Arm> all = survivors;
    // A table joins once the work pays for writing it out.
    int joined = 1;
    while (joined < all.size() && all.get(joined).setup <= work) {
      joined++;
    }
    List<Arm> arms = all.subList(0, joined);
    arms.stream().filter(begun::add).forEach(arm -> slice.spend(arm.setup));
    long each = work / joined;
    List<Supplier<Result>> runs = new ArrayList<>();
    long repeats = Math.min(MOST_RUNS, each / (LONGEST_RUN_A_DIAL * problem.shape().size()) + 1);
    for (int run = 0; run < joined * repeats; run++) {
      Arm arm = arms.get(run % joined);
      SplittableRandom random = slice.random().split();
      runs.add(() -> run(arm, each / repeats, slice, random));
    }
    List<Result> ranked =
        slice.all(runs).stream().sorted(Comparator.comparingLong(Result::cost)).toList();
    boolean spent =
        slice.work() > MOST_RUNS * LONGEST_RUN_A_DIAL * problem.shape().size()
            && ranked.get(0).cost() >= least;
    if (ranked.get(0).cost() < least) {
      least = ranked.get(0).cost();
      slice.attempt().offer(Objects.requireNonNull(ranked.get(0).plan()));
    }
    boolean telling =
        each >= TELLING_WORK_A_DIAL * problem.shape().size() && least < Long.MAX_VALUE;
    survivors =
        spent
            ? List.of()
            : Stream.concat(
                    ranked.stream()
                        .map(Result::arm)
                        .distinct()
                        .limit(telling ? (joined + 1) / 2 : joined),
                    all.stream().skip(joined))
                .toList();
  }

  private Result run(Arm arm, long work, Slice slice, SplittableRandom random) {
    ForwardSubstitution substitution =
        slice.isLate() ? null : arm.substitution(slice.attempt()::isOver);
    double workATerm = problem.rules().maxSteps() > 1 ? WORK_A_FLICKED_TERM : WORK_A_TERM;
    long[] turns =
        substitution == null
            ? null
            : new GuidedLocalSearch(
                    substitution.pins, strategy, new Pace(slice, work, workATerm), random)
                .run(substitution)
                .orElse(null);
    if (substitution == null || turns == null) {
      return new Result(arm, null, Long.MAX_VALUE);
    }
    SetList sets = substitution.pins.equations.sets;
    Arrays.setAll(turns, set -> substitution.pins.mirrored(turns[set]));
    return new Result(arm, sets.plan(problem, set -> turns[set]), sets.cost(problem, turns));
  }
}
