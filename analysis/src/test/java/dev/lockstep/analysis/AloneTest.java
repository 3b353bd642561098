package dev.lockstep.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Ending;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.core.Solvers;
import dev.lockstep.core.Status;
import dev.lockstep.grid.ConvexSets;
import dev.lockstep.grid.CustomSets;
import dev.lockstep.grid.Rectangles;
import dev.lockstep.line.Intervals;
import dev.lockstep.periodic.Arcs;
import dev.lockstep.periodic.Torus;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No two names in a cross-check are one method. */
class AloneTest {
  /** A test that reaches this limit has failed. */
  private static final Budget BUDGET = Budget.seconds(120);

  private static final Rules UP = Rules.none().withDirection(Direction.UP);

  private static Problem problem(RotationFamily family, Rules rules, Combination start) {
    Shape shape = start.shape();
    return Problem.of(Lock.of(shape, 10), family, rules, start, Combination.zeros(shape));
  }

  private static Combination grid(int rows, int... dials) {
    return Combination.of(Shape.of(rows, dials.length / rows), dials);
  }

  private static List<String> provers(CrossCheck check) {
    return check.runs().stream()
        .filter(CrossCheck.Run::isProved)
        .map(CrossCheck.Run::solver)
        .toList();
  }

  static Stream<Problem> locks() {
    Rules narrow = Rules.none().withMaxWidth(2);
    return Stream.of(
        problem(Rectangles.all(), Rules.none(), grid(2, 3, 1, 4, 5, 9, 2)),
        problem(Rectangles.all(), UP, grid(2, 3, 1, 4, 5)),
        problem(Rectangles.all(), narrow, grid(1, 3, 1, 4, 5)),
        problem(Rectangles.all(), Rules.none().withMaxSteps(2), grid(1, 3, 1, 4, 5)),
        problem(Torus.all(), Rules.none(), grid(2, 3, 1, 4, 5)),
        problem(Torus.all(), UP, grid(1, 3, 1, 4, 5)),
        problem(ConvexSets.all(), Rules.none(), grid(2, 3, 1, 4, 5)),
        problem(Arcs.all(), narrow, Combination.of(3, 1, 4, 5)));
  }

  @ParameterizedTest
  @MethodSource("locks")
  void noMethodWorksUnderTwoNames(Problem problem) {
    CrossCheck check = CrossCheck.of(problem, BUDGET.withLog());
    List<String> methods = new ArrayList<>();
    for (CrossCheck.Run run : check.runs()) {
      if (!run.solver().equals("auto")) {
        assertThat(run.solution().ending()).as(run.solver()).isEqualTo(Ending.FINISHED);
        assertThat(run.solution().log().times()).containsKey(run.solver());
        methods.addAll(run.solution().log().times().keySet());
      }
    }

    assertThat(check.isConfirmed()).isTrue();
    // Every solve ends by making sure of some plan, which proves nothing.
    assertThat(methods).filteredOn(name -> !name.equals("dial-by-dial")).doesNotHaveDuplicates();
  }

  @Test
  void theWeightOfTheCornersProvesUnderOneName() {
    Rules flicks = Rules.none().withMaxSteps(2);
    Problem row = problem(Intervals.all(), flicks, Combination.of(3, 1, 4, 1, 5));
    Problem thin = problem(Rectangles.all(), flicks, grid(1, 3, 1, 4, 1, 5));

    assertThat(row.solve(Solvers.named("groups", row.family()), BUDGET).status())
        .isEqualTo(Status.OPTIMAL);
    assertThat(provers(CrossCheck.of(row, BUDGET))).contains("flicks").doesNotContain("groups");
    assertThat(provers(CrossCheck.of(thin, BUDGET))).contains("flicks").doesNotContain("row");
  }

  @Test
  void aBlockedDialIsFoundUnderOneNameOfTheFamily() {
    Combination start = grid(2, 1, 0, 0, 0);
    Problem blocked =
        Problem.of(Lock.withoutWrap(start.shape()), Torus.all(), UP, start, grid(2, 0, 0, 0, 0));

    assertThat(provers(CrossCheck.of(blocked, BUDGET)))
        .contains("bands", "program")
        .doesNotContain("anneal");
  }

  @Test
  void eliminationRefutesUnderOneName() {
    RotationFamily pair = CustomSets.of(Map.of(DialSet.of(0, 1), 1L));
    List<Solver> both = List.of(Solvers.program(), Solvers.branch());
    Problem uneven = problem(pair, Rules.none(), Combination.of(1, 2));
    Problem even = problem(pair, Rules.none(), Combination.of(2, 2));

    assertThat(provers(CrossCheck.of(uneven, both, BUDGET))).containsExactly("program");
    assertThat(provers(CrossCheck.of(even, both, BUDGET))).containsExactly("program", "branch");
  }

  static Stream<BiConsumer<Problem, Attempt>> borrowers() {
    return Stream.of(
        (problem, attempt) -> attempt.delegate(Solvers.program()),
        (problem, attempt) -> attempt.delegate(Solvers.auto()),
        (problem, attempt) -> Solvers.search().solve(problem, attempt),
        (problem, attempt) -> Solvers.program().solve(problem, attempt),
        (problem, attempt) -> {
          Solution found = problem.solve(Solvers.search(), attempt.remaining());
          attempt.offer(found.plan());
          attempt.proveBound(found.cost(), found::explanation);
        });
  }

  @ParameterizedTest
  @MethodSource("borrowers")
  void aPlugInCannotPassOffAGeneralSolversProof(BiConsumer<Problem, Attempt> work) {
    Problem problem = problem(new WithSolver(work), Rules.none(), Combination.of(2, 2, 2));
    Solver suspect = Solvers.named("suspect", problem.family());
    CrossCheck check = CrossCheck.of(problem, List.of(suspect, Solvers.search()), BUDGET);

    assertThat(check.agree()).isTrue();
    assertThat(provers(check)).containsExactly("search");
    assertThat(check.isConfirmed()).isFalse();
  }

  @Test
  void aPlugInMayWrapASolverThatItsFamilyDoesNotList() {
    Solver formula = Solvers.named("formula", Intervals.all());
    for (RotationFamily family :
        List.of(
            new WithSolver(formula::solve),
            new WithSolver((problem, attempt) -> attempt.delegate(formula)))) {
      CrossCheck check =
          CrossCheck.of(problem(family, Rules.none(), Combination.of(2, 2, 2)), BUDGET);

      assertThat(provers(check)).contains("suspect");
    }
  }

  @Test
  void aSolverThatGoesOnWithTheGeneralMethodsByNameDoesNotAlone() {
    Problem problem = problem(Rectangles.all(), UP, grid(2, 3, 1, 4, 5));
    Solver anneal = Solvers.named("anneal", problem.family());
    Solution byName = problem.solve(anneal, BUDGET);
    Solution alone = problem.solve(Solvers.alone(anneal, OptionalLong.of(byName.cost())), BUDGET);

    assertThat(byName.status()).isEqualTo(Status.OPTIMAL);
    assertThat(alone.cost()).isEqualTo(byName.cost());
    assertThat(alone.status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void aPlugInThatNeverEndsIsStoppedOnceItMeetsTheProvedCostAndKeepsItsPlace() {
    RotationFamily endless =
        new WithSolver(
            (problem, attempt) -> {
              attempt.offer(Plan.of(new Rotation(DialSet.box(0, 2), -2)));
              while (!attempt.isOver()) {
                Thread.onSpinWait();
              }
            });
    Problem problem = problem(endless, Rules.none(), Combination.of(2, 2, 2));
    CrossCheck.Run first = CrossCheck.of(problem, Budget.seconds(10)).runs().get(0);

    assertThat(first.solver()).isEqualTo("suspect");
    assertThat(first.solution().ending()).isEqualTo(Ending.FINISHED);
  }

  @Test
  void neitherAutoNorASecondListingConfirms() {
    Problem problem = problem(Intervals.all(), Rules.none(), Combination.of(2, 2, 2));
    CrossCheck check =
        CrossCheck.of(problem, List.of(Solvers.auto(), Solvers.search(), Solvers.search()), BUDGET);

    assertThat(provers(check)).containsExactly("auto", "search");
    assertThat(check.isConfirmed()).isFalse();
  }
}
