package dev.lockstep.periodic;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Certificate;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Families;
import dev.lockstep.core.Knob;
import dev.lockstep.core.Lock;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.core.Solvers;
import dev.lockstep.core.Status;
import dev.lockstep.core.internal.natives.NativeLinearSolver;
import dev.lockstep.core.internal.natives.OrTools;
import dev.lockstep.core.internal.prices.PriceSolver;
import dev.lockstep.core.internal.search.DialByDial;
import dev.lockstep.grid.ConvexSets;
import dev.lockstep.grid.Rectangles;
import dev.lockstep.line.Intervals;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How much the solvers' prices prove. That they are true is held by {@link EveryFamilyTest}. */
class CertificateTest {
  @ParameterizedTest
  @CsvSource({
    "interval, 1, BOTH, formula",
    "interval, 500, BOTH, formula",
    "interval, 500, UP, one-way",
    "interval, 7, DOWN, one-way",
    "arc, 200, BOTH, ring",
    "rectangle, 60x1, UP, row",
    "anchored, 7x9, BOTH, unique",
    "anchored, 3x4x5, DOWN, unique",
    "anchored, 1x9, UP, unique"
  })
  void directMethodsPriceTheirWholeCost(
      String family, String shape, Direction direction, String solver) {
    for (int modulus : new int[] {2, 3, 10, 97, 1_000_000_000}) {
      Problem problem =
          Locks.random(
              Families.named(family),
              Locks.shape(shape),
              modulus,
              Rules.none().withDirection(direction),
              modulus);
      Solution solution = problem.solve(Solvers.named(solver, problem.family()), Locks.AMPLE);
      assertThat(problem.check(solution.prices())).as("%s", problem).isEqualTo(solution.cost());
    }
  }

  /** The solve ends with its first packing, so these prices are not the linear program's. */
  @ParameterizedTest
  @CsvSource({"rectangle, 40x50, 10", "rectangle, 30x1x30, 1000000000", "rectangle, 40x40, 2"})
  void theCornerFlowPricesItsBound(String family, String shape, int modulus) {
    Problem problem = Locks.random(Families.named(family), shape, modulus, 1);
    long dialByDial =
        IntStream.range(0, problem.shape().size())
            .mapToLong(problem::difference)
            .map(turns -> Math.min(turns, modulus - turns))
            .sum();
    Solution solution =
        Locks.solveUntil(problem, best -> best.hasPlan() && best.cost() < dialByDial);
    assertThat(problem.check(solution.prices()))
        .isEqualTo(solution.lowerBound())
        .isGreaterThan(solution.cost() * 4 / 5);
  }

  @Test
  void aSmallGridHasAPlanBeforeItsFlowIsSolved() {
    Problem problem = Locks.random(Families.named("rectangle"), "12x12", 10, 1);
    assertThat(problem.solve(Locks.AMPLE.withLog()).log().entries().get(0).cost()).isPresent();
  }

  @Test
  void aLargeTorusHasThePricesOfItsSmallerGrid() {
    Problem problem = Locks.random(Torus.all(), "40x30", 10, 1);
    Solution solution = Locks.solveUntil(problem, best -> best.lowerBound() > 500);
    assertThat(problem.check(solution.prices()))
        .isEqualTo(solution.lowerBound())
        .isGreaterThan(500);
  }

  @ParameterizedTest
  @CsvSource({"BOTH, 1000", "UP, 1000", "DOWN, 9"})
  void convexSetsTooManyToListHaveThePricesOfTheirLines(Direction direction, int width) {
    Problem problem =
        Locks.random(
            ConvexSets.all(),
            Shape.of(30, 20),
            10,
            Rules.none().withDirection(direction).withMaxWidth(width),
            1);
    Solution solution = Locks.solveUntil(problem, best -> best.lowerBound() > 33);
    assertThat(problem.check(solution.prices()))
        .isBetween(solution.lowerBound() * 9 / 10, solution.lowerBound())
        .isGreaterThan(30);
  }

  @ParameterizedTest
  @CsvSource({
    "interval, 30, BOTH, 3, 10",
    "arc, 12, UP, 4, 7",
    "rectangle, 6x7, UP, 9, 10",
    "rectangle, 6x6, BOTH, 3, 1000",
    "rectangle, 3x3x4, BOTH, 9, 10",
    "torus, 4x5, DOWN, 9, 10",
    "convex, 3x3, BOTH, 9, 10",
    "rectangle, 7x7, UP, 9, 0",
    "torus, 4x4, BOTH, 9, 0",
    "convex, 3x3, UP, 9, 0"
  })
  void theLinearProgramProvesWhatSimplexDoesOnAllSets(
      String family, String text, Direction direction, int width, int modulus) {
    Shape shape = Locks.shape(text);
    Lock lock = modulus == 0 ? Lock.withoutWrap(shape) : Lock.of(shape, modulus);
    int[] target =
        new SplittableRandom(1).ints(shape.size(), 0, modulus == 0 ? 10 : modulus).toArray();
    Problem problem =
        Locks.fromZeros(
            lock,
            Families.named(family),
            Rules.none().withDirection(direction).withMaxWidth(width),
            target);

    Certificate certificate =
        problem.solve(DialByDial.SOLVER, Locks.AMPLE.withCertificate()).certificate().orElseThrow();
    PriceJudge.accept(problem, certificate);
    long simplex = (long) Math.ceil(simplex(problem) - 0.01);
    if (modulus == 0) {
      assertThat(certificate.bound()).isEqualTo(simplex);
    } else {
      assertThat(certificate.bound()).isGreaterThanOrEqualTo(simplex);
    }
  }

  /** The best prices on the table of differences, with a constraint for every rotation. */
  private static double simplex(Problem problem) {
    OrTools.load();
    Shape shape = problem.shape();
    boolean wraps = problem.lock().wraps();
    List<View> axes =
        Collections.nCopies(
            shape.axes(), wraps && problem.family().isPeriodic() ? View.CYCLIC : View.JUMPS);
    long[] wanted =
        PriceJudge.view(
            shape, axes, Arrays.stream(Locks.difference(problem)).asLongStream().toArray());
    try (NativeLinearSolver glop = new NativeLinearSolver()) {
      MPSolver program = glop.openGlop(0, false);
      MPVariable[] ups = program.makeNumVarArray(wanted.length, wraps ? 0 : -1e6, 1e6);
      for (int entry = 0; entry < wanted.length; entry++) {
        program
            .objective()
            .setCoefficient(ups[entry], (double) problem.lock().reduce(wanted[entry]));
      }
      for (Knob knob : PriceJudge.knobs(problem)) {
        long[] entries = PriceJudge.view(shape, axes, PriceJudge.effect(shape, knob));
        for (int sign : new int[] {1, -1}) {
          MPConstraint collects =
              program.makeConstraint(
                  -MPSolver.infinity(),
                  problem.rules().direction().allows(sign) ? 1 : MPSolver.infinity());
          for (int entry = 0; entry < wanted.length; entry++) {
            double rise = (double) problem.lock().reduce(wanted[entry]);
            double downForUp = wraps ? rise / (problem.lock().modulus() - rise) : -1;
            collects.setCoefficient(
                ups[entry], Math.abs(entries[entry]) * (sign * entries[entry] > 0 ? 1 : downForUp));
          }
        }
      }
      program.objective().setMaximization();
      assertThat(program.solve()).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
      return program.objective().value();
    }
  }

  @Test
  void aCertificateIsMadeOnlyWhenAskedFor() {
    Problem problem = Locks.random(Intervals.all(), "9", 10, 1);
    assertThat(problem.solve().certificate()).isEmpty();
    assertThat(problem.solve(Budget.standard().withCertificate().withSeed(2)).certificate())
        .isPresent();
  }

  @ParameterizedTest
  @CsvSource({"14x14, UP, 99", "12x12, BOTH, 3", "4x4x4, UP, 99"})
  void withoutWrapAroundTheDiveMeetsThePrices(String text, Direction direction, int width) {
    Shape shape = Locks.shape(text);
    Problem problem =
        Locks.fromZeros(
            Lock.withoutWrap(shape),
            Rectangles.all(),
            Rules.none().withDirection(direction).withMaxWidth(width),
            new SplittableRandom(2).ints(shape.size(), 0, 10).toArray());
    Solver alone = new PriceSolver();
    assertThat(problem.solve(alone, Locks.AMPLE).status()).isEqualTo(Status.OPTIMAL);
  }
}
