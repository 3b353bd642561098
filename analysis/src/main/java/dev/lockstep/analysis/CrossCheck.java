package dev.lockstep.analysis;

import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.collect.ImmutableList;
import dev.lockstep.analysis.internal.compare.SetAudit;
import dev.lockstep.analysis.internal.compare.WarmUp;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Ending;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.NativeLibraryException;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.core.Solvers;
import dev.lockstep.core.Status;
import dev.lockstep.core.internal.input.Input;
import dev.lockstep.core.internal.plugins.PlugIns;
import dev.lockstep.core.internal.steps.Portfolio;
import dev.lockstep.core.internal.steps.Stepwise;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The answers of several solvers to one problem, and whether they can all be true. Immutable.
 *
 * <p>Each solver runs {@link Solvers#alone alone}. Its time leaves out the loading of OR-Tools, and
 * a short warm-up that it gets once in a process.
 *
 * <p>Solvers disagree when one proves a bound above the cost of another's plan, when one finds a
 * plan that another proves impossible, or when one breaks down, as by offering a plan that fails
 * replay. Plans of different cost are no disagreement, so neither is running out of time. On up to
 * 16 dials, it is one if a plug-in's {@code sets} and {@code cost} differ on some subset.
 */
public final class CrossCheck {
  /**
   * A solver that answered.
   *
   * @param solver its name
   * @param solution its answer
   */
  public record Run(String solver, Solution solution) {
    /** Whether the answer is final: an optimal plan, or a proof that there is none. */
    public boolean isProved() {
      return solution.status() == Status.OPTIMAL || solution.status() == Status.INFEASIBLE;
    }
  }

  /**
   * A solver that did not run.
   *
   * @param solver its name
   * @param objection why not
   */
  public record Skipped(String solver, String objection) {}

  private final Problem problem;

  /** By the solver's place in the list, which is not the order in which they run. */
  private final SortedMap<Integer, Run> runs = new TreeMap<>();

  private final SortedMap<Integer, Skipped> skipped = new TreeMap<>();
  private final List<String> disagreements = new ArrayList<>();

  private CrossCheck(Problem problem) {
    this.problem = problem;
  }

  /**
   * Runs every solver that can take the problem, one after another, each with the whole budget. One
   * that only searches, and a plug-in's, goes after the others, and stops early once it has met
   * their bound.
   *
   * <p>{@link Solvers#auto} runs last, and only where its answer would be a new one: when no solver
   * applies, or the first gives up before a proof so that {@code auto} would carry on. Once the
   * thread is interrupted, the solvers still to come are skipped.
   */
  public static CrossCheck of(Problem problem, Budget budget) {
    return run(problem, null, budget, true);
  }

  /**
   * Runs only these solvers, which may include {@link Solvers#auto}.
   *
   * @throws InvalidInputException if there is none, or one cannot take the problem
   */
  public static CrossCheck of(Problem problem, List<Solver> solvers, Budget budget) {
    require(!solvers.isEmpty(), "there is no solver to compare");
    for (Solver solver : solvers) {
      problem.objectionOf(solver).ifPresent(objection -> refuse(solver.name(), objection));
    }
    CrossCheck check = run(problem, solvers, budget, true);
    if (!Thread.currentThread().isInterrupted()) {
      check.skipped().forEach(skip -> refuse(skip.solver(), skip.objection()));
    }
    return check;
  }

  private static void refuse(String solver, String objection) {
    String prefix = "solver " + solver + " cannot take this lock: ";
    throw Input.refusal("%s", objection.startsWith(prefix) ? objection : prefix + objection);
  }

  /**
   * Runs the chosen solvers, or else all, and skips those that object.
   *
   * @param audit whether to check the family's sets, which is the same for all locks of a kind
   */
  static CrossCheck run(
      Problem problem, @Nullable List<Solver> chosen, Budget budget, boolean audit) {
    CrossCheck check = new CrossCheck(problem);
    if (audit) {
      check.audit();
    }
    List<Solver> solvers = onceEach(chosen == null ? Solvers.of(problem.family()) : chosen);
    IntStream.range(0, solvers.size())
        .boxed()
        .sorted(Comparator.comparing(place -> turnOf(solvers.get(place))))
        .forEachOrdered(place -> check.add(place, solvers.get(place), budget));
    if (chosen == null && (check.runs.isEmpty() || gaveUp(check.runs().get(0)))) {
      check.add(solvers.size(), Solvers.auto(), budget);
    }
    return check;
  }

  /** A plug-in may list a general solver among its own. */
  private static List<Solver> onceEach(List<Solver> solvers) {
    Set<List<Object>> seen = new HashSet<>();
    return solvers.stream().filter(one -> seen.add(List.of(one.name(), one.getClass()))).toList();
  }

  /** Those that may not prove go late, when there is a bound for them to stop at. */
  private static int turnOf(Solver solver) {
    if (solver.equals(Solvers.auto())) {
      return 3;
    }
    if (solver instanceof Stepwise steps && steps.onlySearches()) {
      return 2;
    }
    return Portfolio.isPlugIn(solver) ? 1 : 0;
  }

  /** The problem that was solved. */
  public Problem problem() {
    return problem;
  }

  /** The solvers that answered, in the order in which they are listed. */
  public List<Run> runs() {
    return ImmutableList.copyOf(runs.values());
  }

  /** The solvers that did not run. */
  public List<Skipped> skipped() {
    return ImmutableList.copyOf(skipped.values());
  }

  /** Whether there is no disagreement. That says little unless it {@link #isConfirmed}. */
  public boolean agree() {
    return disagreements.isEmpty();
  }

  /** Whether they agree and at least two of them, {@code auto} aside, proved the answer. */
  public boolean isConfirmed() {
    return agree()
        && runs.values().stream()
                .filter(Run::isProved)
                .map(Run::solver)
                .filter(name -> !name.equals(Solvers.auto().name()))
                .distinct()
                .count()
            >= 2;
  }

  /** Each disagreement in one line, which names the solvers. */
  public List<String> disagreements() {
    return ImmutableList.copyOf(disagreements);
  }

  private static boolean gaveUp(Run run) {
    return !run.isProved() && run.solution().ending() == Ending.FINISHED;
  }

  private void audit() {
    try {
      disagreements.addAll(SetAudit.differences(problem));
    } catch (InvalidInputException e) {
      // A family may refuse to list its sets, and the solvers that need them will say so.
    } catch (RuntimeException e) {
      brokeDown("family " + problem.family().name(), e);
    }
  }

  private void add(int place, Solver solver, Budget budget) {
    Optional<String> objection =
        Thread.currentThread().isInterrupted()
            ? Optional.of("the comparison was interrupted")
            : problem.objectionOf(solver);
    if (objection.isPresent()) {
      skipped.put(place, new Skipped(solver.name(), objection.get()));
      return;
    }
    WarmUp.before(solver, problem, budget);
    OptionalLong bound = runs.values().stream().mapToLong(run -> run.solution().lowerBound()).max();
    Solver alone = solver.equals(Solvers.auto()) ? solver : Solvers.alone(solver, bound);
    try {
      Run run = new Run(solver.name(), problem.solve(alone, budget));
      for (Run earlier : runs.values()) {
        refute(earlier, run);
        refute(run, earlier);
      }
      runs.put(place, run);
    } catch (InvalidInputException | NativeLibraryException e) {
      skipped.put(place, new Skipped(solver.name(), String.valueOf(e.getMessage())));
    } catch (RuntimeException e) {
      brokeDown(solver.name(), e);
    }
  }

  private void brokeDown(String who, RuntimeException failure) {
    String cause = failure.getMessage() == null ? failure.toString() : failure.getMessage();
    disagreements.add(who + " broke down: " + PlugIns.blame(failure).orElse(cause));
  }

  /** Plans are replayed, so where a plan meets a proof it is the proof that is wrong. */
  private void refute(Run finder, Run prover) {
    if (!finder.solution().hasPlan()) {
      return;
    }
    long cost = finder.solution().cost();
    long bound = prover.solution().lowerBound();
    boolean impossible = prover.solution().status() == Status.INFEASIBLE;
    if (impossible || bound > cost) {
      disagreements.add(
          "%s claims that no plan %s, but %s found one of cost %s"
              .formatted(
                  prover.solver(),
                  impossible ? "exists" : "costs less than " + bound,
                  finder.solver(),
                  cost));
    }
  }

  /** Such as {@code agreed: formula OPTIMAL, cost 6, bound 6; ...}. */
  @Override
  public String toString() {
    String answers =
        runs.values().stream()
            .map(run -> run.solver() + " " + run.solution())
            .collect(Collectors.joining("; "));
    return (agree() ? "agreed: " : "disagreed: ") + answers;
  }
}
