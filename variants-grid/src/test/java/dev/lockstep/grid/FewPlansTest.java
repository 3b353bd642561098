package dev.lockstep.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solvers;
import dev.lockstep.core.Status;
import dev.lockstep.core.internal.algebra.Elimination;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Once;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Elimination with N = 2, where the Walsh–Hadamard transform weighs every plan. */
class FewPlansTest {
  private static final int DIALS = 9;
  private static final Budget AMPLE = Budget.seconds(600);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 12, 13, 18})
  void withCostsItEqualsExhaustiveSearch(int spareSets) {
    for (int seed = 0; seed < 5; seed++) {
      Problem problem = random(spareSets, seed);
      Solution solution = problem.solve(new Elimination(), AMPLE);
      assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
      assertThat(solution.cost()).isEqualTo(problem.solve(Solvers.search(), AMPLE).cost());
    }
  }

  @Test
  void cutShortItProvesNothing() {
    Solution solution = random(18, 1).solve(new Interrupted(), AMPLE.withThreads(1));
    assertThat(Thread.interrupted()).as("the listing began").isTrue();
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
  }

  /** Elimination, interrupted as it begins to list the plans. */
  private static final class Interrupted implements Stepwise {
    @Override
    public String name() {
      return "interrupted";
    }

    @Override
    public void open(Problem problem, Agenda agenda) {
      Thread solving = Thread.currentThread();
      Step listing = Elimination.decide(agenda.model(), agenda.attempt()).orElseThrow();
      agenda.add(
          new Once(
              name(),
              0,
              slice -> {
                solving.interrupt();
                listing.run(slice);
              }));
    }
  }

  /** OEIS A075464. */
  @Test
  void lightsOutOnThirtyByThirtyTakes376() {
    Shape shape = Shape.of(30, 30);
    List<DialSet.Listed> crosses = IntStream.range(0, 900).mapToObj(FewPlansTest::cross).toList();
    Solution solution =
        Problem.of(
                Lock.of(shape, 2),
                CustomSets.of(crosses),
                Combination.generate(shape, dial -> 1),
                Combination.zeros(shape))
            .solve(AMPLE);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.cost()).isEqualTo(376);
  }

  private static DialSet.Listed cross(int centre) {
    return DialSet.of(
        IntStream.range(0, 900)
            .filter(
                dial -> Math.abs(dial / 30 - centre / 30) + Math.abs(dial % 30 - centre % 30) < 2)
            .toArray());
  }

  /** Each dial alone and some random sets, at random costs. */
  private static Problem random(int spareSets, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Map<DialSet, Long> costs = new LinkedHashMap<>();
    while (costs.size() < DIALS + spareSets) {
      int mask = costs.size() < DIALS ? 1 << costs.size() : random.nextInt(1, 1 << DIALS);
      int[] dials = IntStream.range(0, DIALS).filter(dial -> (mask >> dial & 1) != 0).toArray();
      costs.put(DialSet.of(dials), random.nextLong(1, 30));
    }
    Shape shape = Shape.of(DIALS);
    return Problem.of(
        Lock.of(shape, 2),
        CustomSets.of(costs),
        Combination.zeros(shape),
        Combination.generate(shape, dial -> dial == 0 ? 1 : random.nextInt(2)));
  }
}
