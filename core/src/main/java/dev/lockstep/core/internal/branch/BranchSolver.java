package dev.lockstep.core.internal.branch;

import com.google.common.collect.Lists;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Feature;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.core.Status;
import dev.lockstep.core.internal.algebra.Elimination;
import dev.lockstep.core.internal.boxes.Boxes;
import dev.lockstep.core.internal.boxes.TableView;
import dev.lockstep.core.internal.explain.Simplest;
import dev.lockstep.core.internal.explain.Terms;
import dev.lockstep.core.internal.matrix.Model;
import dev.lockstep.core.internal.matrix.Views;
import dev.lockstep.core.internal.search.DialByDial;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Borrowing;
import dev.lockstep.core.internal.steps.Once;
import dev.lockstep.core.internal.steps.Slice;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Branch and bound on the lift, for any family that can be listed.
 *
 * <p>Once the lift is fixed, the cheapest fractional plan is nearly always within one rotation of
 * the truth. So the {@link Tree} branches on the lift, and on turns only where that is whole.
 */
public final class BranchSolver implements Stepwise, Borrowing {
  static final String NAME = "branch";

  /** The linear program is dense, so a pivot takes the square of the entries. */
  private static final int MOST_DIALS = 400;

  private static final int MOST_ENTRIES = 600;

  /** On up to so many dials the tree is the likeliest proof. */
  private static final int FEW_DIALS = 64;

  /** More tables raise the bound of each node, which pays up to so many entries in all. */
  private static final int FEW_ENTRIES = 230;

  private static final long MOST_TERMS = 4 * Limits.MODEL_TERMS.max();

  /** The work to write the matrix: for each set, and enough to let quick methods go first. */
  private static final long WORK_A_SET = 3000;

  private static final long LEAST_WORK = 24 * Step.MILLI;

  /**
   * Whether it reports that elimination finds no plan, which is the integer program's proof too.
   */
  private final boolean refutes;

  public BranchSolver() {
    this(true);
  }

  private BranchSolver(boolean refutes) {
    this.refutes = refutes;
  }

  @Override
  public Solver alone() {
    return new BranchSolver(false);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.MIXED_SIZES, Feature.GEARS);
  }

  @Override
  public Optional<String> objection(Problem problem) {
    long mostSets = Limits.MODEL_SETS.max();
    if (problem.shape().size() > MOST_DIALS) {
      return Optional.of("it has more than the " + MOST_DIALS + " dials that a tree may have");
    }
    return problem.family().count(problem.shape(), problem.rules().maxWidth()) > mostSets
        ? Optional.of("it has more than the " + mostSets + " sets that a tree may have")
        : Optional.empty();
  }

  @Override
  public void open(Problem problem, Agenda agenda) {
    if (!DialByDial.refute(problem, agenda.attempt())) {
      DialByDial.ensurePlan(problem, agenda.attempt());
      long work = LEAST_WORK + WORK_A_SET * agenda.model().count();
      agenda.add(new Once(NAME, firstKind(problem), (double) work, this::plant));
    }
  }

  /** Without wrap-around prices usually settle a lock, and explain it better. */
  static Step.Kind firstKind(Problem problem) {
    return problem.lock().wraps() && problem.shape().size() <= FEW_DIALS
        ? Step.Kind.DECISIVE
        : Step.Kind.PROOF;
  }

  private void plant(Slice slice) {
    Model model = slice.model();
    Attempt attempt = slice.attempt();
    if (!attempt.best().hasPlan() && refutes) {
      Elimination.decide(model, attempt);
    } else if (!attempt.best().hasPlan()) {
      Solution first = Elimination.decision(model.problem(), attempt.remaining());
      if (first.status() == Status.INFEASIBLE) {
        return;
      }
      if (first.hasPlan()) {
        attempt.offer(first.plan());
      }
    }
    matrix(model, attempt).ifPresent(matrix -> slice.add(new Tree(matrix)));
  }

  /** Empty if it has too many terms, or the attempt ends first. */
  static Optional<Matrix> matrix(Model model, Attempt attempt) {
    return model
        .views(attempt::isOver)
        .flatMap(
            views -> model.equations(tables(model.problem(), views), MOST_TERMS, attempt::isOver))
        .map(equations -> new Matrix(model.problem(), equations));
  }

  /**
   * Any one table fixes the lock. More give each node a better bound, but not without wrap-around,
   * and for boxes that pays only on narrow ones with up to two axes.
   */
  private static List<TableView> tables(Problem problem, Views views) {
    List<TableView> all = views.all();
    TableView corners = all.get(all.size() - 1);
    boolean boxes = Boxes.of(problem.family()).isPresent();
    boolean fewCorners = boxes || views.meanTerms(corners) <= 1 << problem.shape().axes();
    TableView best = fewCorners && problem.lock().wraps() ? corners : views.sparsest();
    TableView first = best.size() <= MOST_ENTRIES ? best : all.get(0);
    List<TableView> chosen = new ArrayList<>(List.of(first));
    boolean narrowGrid = problem.rules().narrows(problem.shape()) && problem.shape().axes() < 3;
    if (problem.lock().wraps() && (!boxes || narrowGrid)) {
      long entries = first.size();
      for (TableView table : Lists.reverse(all.subList(0, Math.max(1, all.size() - 1)))) {
        if (!table.axes().equals(first.axes()) && entries + table.size() <= FEW_ENTRIES) {
          chosen.add(table);
          entries += table.size();
        }
      }
    }
    return chosen;
  }

  /** Reports that a search of so many nodes has left no plan that costs less than a bound. */
  static void prove(Matrix matrix, long bound, long nodes, Attempt attempt) {
    Problem problem = matrix.problem;
    if (attempt.best().hasPlan()) {
      attempt.proveBound(bound, Simplest.or(problem, bound, () -> explain(problem, bound, nodes)));
    } else if (bound > matrix.dearest()) {
      attempt.proveInfeasible(
          () ->
              Explanation.of(
                  "If there were a plan, one would cost at most %s. A search by branch and bound ruled out all such plans."
                      .formatted(matrix.dearest())));
    }
  }

  private static Explanation explain(Problem problem, long bound, long nodes) {
    String cases =
        problem.lock().wraps()
            ? "how many whole times they take a dial round, alone or against its neighbours, and then by how often they turn a set"
            : "how often they turn a set";
    return Explanation.of(
            "This proof is a search by branch and bound, too long to show. The solver sorted the plans into cases by %s. It looked at %s."
                .formatted(cases, Terms.count(Math.max(1, nodes), "case")))
        .then(
            "Each case that it did not split further costs more than %s, even if turns may be fractions. That was checked in whole numbers. %s"
                .formatted(bound - 1, Terms.share(bound, 1)))
        .then("The option --certificate gives a bound that anyone can check, which may be lower.");
  }
}
