package dev.lockstep.core.internal.leftover;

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
 * One chain of {@link Annealing} as a step. Which table suits a family shows only in the search:
 * corners suit boxes, the dials suit runs in many directions, and discs do best on two tables
 * together. So the tables race, and as the runs grow longer the worse half drops out each time.
 */
public final class TableRace implements Step {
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
  private static final class Entrant {
    private final Model model;
    private final List<TableView> tables;
    private final long setup;
    private @Nullable Sweep sweep;

    Entrant(Model model, List<TableView> tables, long terms) {
      this.model = model;
      this.tables = tables;
      this.setup = SETUP_A_TERM * terms;
    }

    /** Null if stopped, or too large. */
    synchronized @Nullable Sweep sweep(BooleanSupplier stop) {
      if (sweep == null) {
        sweep =
            model
                .equations(tables, 2 * MOST_TERMS, stop)
                .map(equations -> new Sweep(new Pins(model.problem(), equations)))
                .orElse(null);
      }
      return sweep;
    }
  }

  private record Result(Entrant runner, @Nullable Plan plan, long cost) {}

  private final Problem problem;
  private final Annealing.Manner manner;
  private final Set<Entrant> begun = new HashSet<>();
  private List<Entrant> racing;
  private long lastWork;
  private long least = Long.MAX_VALUE;

  private TableRace(Problem problem, Annealing.Manner manner, List<Entrant> field) {
    this.problem = problem;
    this.manner = manner;
    this.racing = field;
  }

  /** Two chains on the sets of a model, which this lists; none if it is stopped. */
  public static List<Step> chains(Model model, BooleanSupplier stop) {
    List<Entrant> field = model.views(stop).map(views -> field(model, views)).orElse(List.of());
    return List.of(
        new TableRace(model.problem(), Annealing.Manner.EAGER, field),
        new TableRace(model.problem(), Annealing.Manner.PATIENT, field));
  }

  /**
   * Each table alone, the sparsest first; the jumps of all single axes together; the dials with the
   * last.
   */
  private static List<Entrant> field(Model model, Views views) {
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
        .map(
            tables ->
                new Entrant(model, tables, (long) (terms.applyAsDouble(tables) * sets.size())))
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
    return racing.isEmpty()
        ? NEVER
        : Math.max(racing.get(0).setup, racing.size() == 1 ? 4 * lastWork : 0);
  }

  @Override
  public void run(Slice slice) {
    long work = slice.work();
    lastWork = work;
    List<Entrant> all = racing;
    // A table joins once the work pays for writing it out.
    int joined = 1;
    while (joined < all.size() && all.get(joined).setup <= work) {
      joined++;
    }
    List<Entrant> runners = all.subList(0, joined);
    runners.stream().filter(begun::add).forEach(runner -> slice.spend(runner.setup));
    long each = work / joined;
    List<Supplier<Result>> runs = new ArrayList<>();
    long repeats = Math.min(MOST_RUNS, each / (LONGEST_RUN_A_DIAL * problem.shape().size()) + 1);
    for (int run = 0; run < joined * repeats; run++) {
      Entrant runner = runners.get(run % joined);
      SplittableRandom random = slice.random().split();
      runs.add(() -> run(runner, each / repeats, slice, random));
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
    racing =
        spent
            ? List.of()
            : Stream.concat(
                    ranked.stream()
                        .map(Result::runner)
                        .distinct()
                        .limit(telling ? (joined + 1) / 2 : joined),
                    all.stream().skip(joined))
                .toList();
  }

  private Result run(Entrant runner, long work, Slice slice, SplittableRandom random) {
    Sweep sweep = slice.isLate() ? null : runner.sweep(slice.attempt()::isOver);
    double workATerm = problem.rules().maxSteps() > 1 ? WORK_A_FLICKED_TERM : WORK_A_TERM;
    long[] turns =
        sweep == null
            ? null
            : new Annealing(sweep.pins, manner, new Pace(slice, work, workATerm), random)
                .run(sweep)
                .orElse(null);
    if (sweep == null || turns == null) {
      return new Result(runner, null, Long.MAX_VALUE);
    }
    SetList sets = sweep.pins.equations.sets;
    Arrays.setAll(turns, set -> sweep.pins.mirrored(turns[set]));
    return new Result(runner, sets.plan(problem, set -> turns[set]), sets.cost(problem, turns));
  }
}
