package dev.lockstep.periodic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import com.google.common.reflect.Reflection;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Certificate;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Families;
import dev.lockstep.core.InvalidCertificateException;
import dev.lockstep.core.InvalidPlanException;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solvers;
import dev.lockstep.core.internal.auto.AutoSolver;
import dev.lockstep.core.internal.moves.SetList;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.grid.Rectangles;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the schedule promises whatever the family: no privileges, resuming, and honest credit. */
class ScheduleTest {
  private static final Rules UP = Rules.none().withDirection(Direction.UP);

  /** A plug-in that passes every call on to a built-in family. */
  private static RotationFamily wrapped(RotationFamily family) {
    return Reflection.newProxy(
        RotationFamily.class, (proxy, method, arguments) -> method.invoke(family, arguments));
  }

  @ParameterizedTest
  @CsvSource({
    "rectangle, 30x30, UP",
    "torus, 8x8, UP",
    "rectangle, 4x4x4, BOTH",
    "convex, 4x4, BOTH"
  })
  void aWrappedFamilyGetsTheAnswerOfTheBuiltIn(String name, String shape, Direction direction) {
    RotationFamily family = Families.named(name);
    Problem builtIn =
        Locks.random(family, Locks.shape(shape), 10, Rules.none().withDirection(direction), 1);
    Solution wanted = forAWhile(builtIn, Locks.AMPLE);
    Solution got =
        forAWhile(Locks.with(builtIn, wrapped(family)), Locks.AMPLE.withThreads(3).withLog());
    assertThat(got.plan()).isEqualTo(wanted.plan());
    assertThat(got.lowerBound()).isEqualTo(wanted.lowerBound());
    assertThat(got.log().times()).containsKey("prices");
  }

  @ParameterizedTest
  @CsvSource({
    "rectangle, 12x12, BOTH, 99",
    "rectangle, 6x6, UP, 99",
    "torus, 6x6, BOTH, 3",
    "torus, 7x6, BOTH, 99",
    "convex, 6x6, BOTH, 99",
    "arc, 40, BOTH, 7"
  })
  void anyLegalPlanCanBeResumed(String name, String shape, Direction direction, int width) {
    Rules rules = Rules.none().withDirection(direction).withMaxWidth(width);
    Problem problem = Locks.random(Families.named(name), Locks.shape(shape), 10, rules, 2);
    Solution first = forAWhile(problem, Locks.AMPLE);
    // The same moves as lists of dials, a step at a time.
    Plan.Builder saved = Plan.builder();
    for (Rotation move : first.plan().moves()) {
      for (long step = 0; step < Math.abs(move.turns()); step++) {
        saved.add(move.set().listed(problem.shape()), Long.signum(move.turns()));
      }
    }
    assertThat(problem.solve(Budget.seconds(0).resuming(saved.build())).cost())
        .isLessThanOrEqualTo(first.cost());
    Solution second = forAWhile(problem, Locks.AMPLE.withSeed(2).withLog().resuming(saved.build()));
    assertThat(second.log().entries().get(0).method()).isEqualTo("resume");
    assertThat(second.cost()).isLessThanOrEqualTo(first.cost());
  }

  @Test
  void aResumedCertificateIsCheckedAndThenBelieved() {
    Problem problem = Locks.random(Rectangles.all(), Shape.of(4, 4), 10, UP, 1);
    Certificate certificate =
        problem.solve(Locks.AMPLE.withCertificate()).certificate().orElseThrow();
    assertThat(problem.solve(Budget.seconds(0)).lowerBound()).isLessThan(certificate.bound());
    assertThat(problem.solve(Budget.seconds(0).resuming(certificate)).lowerBound())
        .isEqualTo(certificate.bound());
    Certificate boast = new Certificate(certificate.bound() + 1, certificate.prices());
    assertThatThrownBy(() -> problem.solve(Locks.AMPLE.resuming(boast)))
        .isInstanceOf(InvalidCertificateException.class);
    assertThatThrownBy(() -> problem.solve(Locks.AMPLE.resuming(Plan.of())))
        .isInstanceOf(InvalidPlanException.class);
  }

  @Test
  void aChosenSolverIsCreditedWhicheverMethodFinishes() {
    Problem problem = Locks.random(Rectangles.all(), Shape.of(2, 3), 10, UP, 1);
    Solution solution =
        problem.solve(Solvers.named("anneal", problem.family()), Locks.AMPLE.withLog());
    assertThat(solution.solver()).isEqualTo("anneal");
    assertThat(Iterables.getLast(solution.log().entries()).method()).isEqualTo("search");
  }

  @Test
  void theListenerHearsOfASubProblemsProgress() {
    Problem line =
        Locks.random(Rectangles.all(), Shape.of(1, 300), 10, Rules.none().withMaxWidth(5), 1);
    List<Long> costs = new ArrayList<>();
    line.solve(Locks.AMPLE.withListener(best -> costs.add(best.hasPlan() ? best.cost() : 0)));
    assertThat(costs.stream().filter(cost -> cost > 0).distinct()).hasSizeGreaterThan(1);
  }

  @Test
  void theSetsAreListedOnceForAllMethods() {
    AtomicInteger listings = new AtomicInteger();
    RotationFamily counting =
        new RotationFamily() {
          @Override
          public String name() {
            return "counting";
          }

          @Override
          public long count(Shape shape, int maxWidth) {
            return Rectangles.all().count(shape, maxWidth);
          }

          @Override
          public Stream<DialSet> sets(Shape shape, int maxWidth) {
            // The check of prices reads the sets for itself, on purpose.
            boolean listed =
                StackWalker.getInstance()
                    .walk(
                        frames ->
                            frames.anyMatch(
                                frame -> frame.getClassName().equals(SetList.class.getName())));
            listings.addAndGet(listed ? 1 : 0);
            return Rectangles.all().sets(shape, maxWidth);
          }

          @Override
          public OptionalLong cost(Shape shape, DialSet set) {
            return Rectangles.all().cost(shape, set);
          }
        };
    Problem problem = Locks.random(counting, Shape.of(7, 7), 10, UP, 1);
    Solution solution =
        problem.solve(
            AutoSolver.withGeneral("auto", List.of()).upTo(400 * Step.MILLI),
            Locks.AMPLE.withLog());
    assertThat(solution.log().times()).containsKeys("leftover", "basis", "prices");
    assertThat(listings).hasValue(1);
  }

  /** What {@code auto} does in its first slices. */
  private static Solution forAWhile(Problem problem, Budget budget) {
    return problem.solve(
        AutoSolver.withGeneral("auto", problem.family().solvers()).upTo(32 * Step.MILLI), budget);
  }
}
