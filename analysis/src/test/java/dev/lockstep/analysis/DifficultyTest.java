package dev.lockstep.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.CostTable;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Lock;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.grid.CustomSets;
import dev.lockstep.line.Intervals;
import dev.lockstep.periodic.Arcs;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DifficultyTest {
  private static final Budget BUDGET = Budget.standard();

  private static Population row(int dials, int modulus, RotationFamily family) {
    return Population.of(Lock.row(dials, modulus), family, Rules.none());
  }

  private static Population row(int dials, int modulus) {
    return row(dials, modulus, Intervals.all());
  }

  private static Statistics exact(Population population) {
    return Difficulty.exact(population, BUDGET, Progress.NONE);
  }

  private static long cost(Population population, Combination combination) {
    return population.problem(combination).solve().cost();
  }

  @Test
  void countingEqualsExhaustiveSearchOnAllSmallRows() {
    for (int modulus = 1; modulus <= 13; modulus++) {
      for (int dials = 1; dials <= 12 && Math.pow(modulus, dials) <= 50_000; dials++) {
        CostTable table =
            CostTable.build(Lock.row(dials, modulus), Intervals.all(), Rules.none(), () -> false)
                .orElseThrow();
        Map<Long, BigInteger> searched = new TreeMap<>();
        for (int index = 0; index < table.size(); index++) {
          searched.merge(table.cost(index).orElseThrow(), BigInteger.ONE, BigInteger::add);
        }
        Statistics counted = exact(row(dials, modulus));

        assertThat(counted.method()).isEqualTo(Statistics.Method.COUNTING);
        assertThat(counted.counts()).as("n=%s N=%s", dials, modulus).isEqualTo(searched);
        assertThat(counted.worst()).hasValue(counted.counts().lastKey());
      }
    }
  }

  @Test
  void theBikeLock() {
    Statistics statistics = exact(row(4, 10));

    assertThat(statistics.mean()).isEqualTo(6.475);
    assertThat(statistics.worst()).hasValue(12);
    assertThat(statistics.hardest())
        .containsExactly(Combination.of(4, 8, 2, 6), Combination.of(6, 2, 8, 4));
  }

  @Test
  void thirtyDialsAreAllCountedAndASampleAgrees() {
    Statistics all = exact(row(30, 10));
    Statistics sample = Difficulty.sample(row(30, 10), 20_000, BUDGET, Progress.NONE);

    assertThat(all.size()).isEqualTo(BigInteger.TEN.pow(30));
    assertThat(all.counts().get(1L)).isEqualTo(30 * 31);
    assertThat(sample.isExact()).isFalse();
    assertThat(sample.mean()).isCloseTo(all.mean(), within(4 * sample.standardError()));
    assertThat(sample.standardError())
        .isCloseTo(all.standardDeviation() / Math.sqrt(20_000), within(0.001));
    assertThat(sample.worst()).isEqualTo(all.worst());
  }

  @Test
  void theMeanTendsToThePapersForEvenModuliOnly() {
    assertThat(exact(row(99, 2)).mean()).isEqualTo(2 * 100 / 8.0);
    assertThat(exact(row(99, 3)).mean() - exact(row(98, 3)).mean())
        .isCloseTo((9 - 1) / (8.0 * 3), within(0.02));
  }

  @Property(seed = "5", tries = 300)
  void aHardestRowCostsTheWorstCase(
      @ForAll @IntRange(min = 1, max = 300) int dials,
      @ForAll @IntRange(min = 1, max = 1_000_000_000) int modulus,
      @ForAll long seed) {
    for (Population rows : List.of(row(dials, modulus), row(dials, 1 + modulus % 12))) {
      Hardest hardest = Hardest.of(rows, BUDGET.withSeed(seed));

      assertThat(hardest.proved()).isTrue();
      assertThat(cost(rows, hardest.combination()))
          .isEqualTo(hardest.cost())
          .isEqualTo(Intervals.worstCase(dials, rows.lock().modulus()));
    }
  }

  @Test
  void countingEqualsExhaustiveSearchOnAllSmallRings() {
    for (int modulus = 1; modulus <= 13; modulus++) {
      for (int dials = 1; dials <= 13 && Math.pow(modulus, dials) <= 120_000; dials++) {
        CostTable table =
            CostTable.build(Lock.row(dials, modulus), Arcs.all(), Rules.none(), () -> false)
                .orElseThrow();
        Map<Long, BigInteger> searched = new TreeMap<>();
        for (int index = 0; index < table.size(); index++) {
          searched.merge(table.cost(index).orElseThrow(), BigInteger.ONE, BigInteger::add);
        }
        Statistics counted = exact(row(dials, modulus, Arcs.all()));

        assertThat(dials < 4 || counted.method() == Statistics.Method.COUNTING).isTrue();
        assertThat(counted.counts()).as("n=%s N=%s", dials, modulus).isEqualTo(searched);
        assertThat(counted.worst()).hasValue(counted.counts().lastKey());
      }
    }
  }

  @Test
  void ringsPastTheReachOfASearchAreCountedAndASampleAgrees() {
    Statistics eight = exact(row(8, 10, Arcs.all()));
    Statistics twenty = exact(row(20, 10, Arcs.all()));
    Statistics sample = Difficulty.sample(row(8, 10, Arcs.all()), 20_000, BUDGET, Progress.NONE);

    assertThat(eight.mean()).isEqualTo(10.29534453);
    assertThat(sample.mean()).isCloseTo(eight.mean(), within(4 * sample.standardError()));
    assertThat(twenty.mean()).isCloseTo(25.287532456, within(1e-9));
    assertThat(twenty.counts().get(1L)).isEqualTo(2 * (20 * 19 + 1));
    assertThat(twenty.worst()).hasValue(50);
    assertThat(twenty.hardest())
        .hasSize(10)
        .allMatch(ring -> cost(row(20, 10, Arcs.all()), ring) == 50);
  }

  @Property(seed = "5", tries = 200)
  void aHardestRingCostsTheWorstCaseOfARowOneDialShorter(
      @ForAll @IntRange(min = 4, max = 300) int dials,
      @ForAll @IntRange(min = 1, max = 1_000_000_000) int modulus,
      @ForAll long seed) {
    for (int symbols : new int[] {modulus, 1 + modulus % 12}) {
      Population rings = row(dials, symbols, Arcs.all());
      Hardest hardest = Hardest.of(rings, BUDGET.withSeed(seed));

      assertThat(hardest.proved()).isTrue();
      assertThat(cost(rings, hardest.combination()))
          .isEqualTo(hardest.cost())
          .isEqualTo(Intervals.worstCase(dials - 1, symbols));
    }
  }

  @Test
  void rulesLeaveCountingToSearch() {
    Rules singleDialsUp = Rules.none().withMaxWidth(1).withDirection(Direction.UP);
    Statistics statistics = exact(Population.of(Lock.row(3, 10), Intervals.all(), singleDialsUp));

    assertThat(statistics.method()).isEqualTo(Statistics.Method.SEARCH);
    assertThat(statistics.mean()).isEqualTo(13.5);
    assertThat(statistics.standardDeviation()).isCloseTo(Math.sqrt(3 * 99 / 12.0), within(1e-12));
    assertThat(statistics.hardest()).containsExactly(Combination.of(9, 9, 9));
  }

  @Test
  void combinationsWithoutAPlanAreCountedApart() {
    Population tied = row(2, 10, CustomSets.of(Map.of(DialSet.of(0, 1), 1_000L)));
    Statistics all = exact(tied);
    Statistics sample = Difficulty.sample(tied, 200, BUDGET, Progress.NONE);

    assertThat(all.size()).isEqualTo(100);
    assertThat(all.unreachable()).isEqualTo(90);
    assertThat(all.mean()).isEqualTo(2_500);
    assertThat(all.worst()).hasValue(5_000);
    assertThat(sample.unreachable()).isBetween(160L, 195L);
  }

  @Test
  void withoutWrapEveryCombinationOfARangeIsSolved() {
    Statistics statistics =
        exact(Population.withoutWrap(Shape.of(2), -1, 1, Intervals.all(), Rules.none()));

    assertThat(statistics.isExact()).isTrue();
    assertThat(statistics.counts().values())
        .extracting(BigInteger::intValue)
        .containsExactly(1, 6, 2);
    assertThat(statistics.hardest()).containsExactly(Combination.of(-1, 1), Combination.of(1, -1));
  }

  @Test
  void aSampleDependsOnTheSeedAndNotOnTheThreads() {
    Population rings = Population.of(Lock.row(25, 10), Arcs.all(), Rules.none().withMaxWidth(2));
    Statistics one = Difficulty.sample(rings, 500, BUDGET.withThreads(1), Progress.NONE);
    Statistics five = Difficulty.sample(rings, 500, BUDGET.withThreads(5), Progress.NONE);
    Statistics other = Difficulty.sample(rings, 500, BUDGET.withSeed(2), Progress.NONE);

    assertThat(five.counts()).isEqualTo(one.counts()).isNotEqualTo(other.counts());
    assertThat(five.hardest()).isEqualTo(one.hardest());

    assertThat(one.isWorstProved()).isFalse();
    assertThat(one.worst()).hasValue(cost(rings, one.hardest().get(0)));
  }

  @Test
  void anImpatientSampleIsTheStartOfALongerOne() {
    Population rings = row(25, 10, Arcs.all());
    Statistics cut = Difficulty.sampleFor(Duration.ZERO, rings, 500, BUDGET, Progress.NONE);
    int drawn = cut.size().intValueExact();

    assertThat(drawn).isBetween(1, BUDGET.threads());
    assertThat(Difficulty.sample(rings, drawn, BUDGET, Progress.NONE).counts())
        .isEqualTo(cut.counts());
  }

  @Test
  void sharedTimeDrawsTheFewestWhenItHasPassedAndTheMostWhileItLasts() {
    Population rings = row(25, 10, Arcs.all());
    Budget alone = BUDGET.withThreads(1);
    Statistics late = Difficulty.sampleWithin(Duration.ZERO, rings, 7, 50, alone, Progress.NONE);
    Statistics early =
        Difficulty.sampleWithin(Duration.ofDays(1), rings, 7, 50, alone, Progress.NONE);

    assertThat(late.size()).isEqualTo(7);
    assertThat(early.counts())
        .isEqualTo(Difficulty.sample(rings, 50, alone, Progress.NONE).counts());
  }

  @Test
  void unprovedSamplesAreOwnedUp() {
    RotationFamily lazy = new WithSolver((p, a) -> a.proveBound(1, () -> Explanation.of("")));
    Statistics statistics =
        Difficulty.sample(row(20, 10, lazy), 10, Budget.seconds(0), Progress.NONE);

    assertThat(statistics.unproved()).isEqualTo(10);
    assertThat(statistics.meanLowerBound()).isBetween(1.0, 5.0);
    assertThat(statistics.mean()).isGreaterThan(30);
  }

  @Test
  void theWorstSeenIsABoundThatItsCombinationsReach() {
    RotationFamily lazy = new WithSolver((p, a) -> a.proveBound(1, () -> Explanation.of("")));
    Statistics sample = Difficulty.sample(row(4, 10, lazy), 200, Budget.seconds(0), Progress.NONE);
    long worst = sample.worst().orElseThrow();

    // No row of four dials costs more than 12.
    assertThat(sample.counts().lastKey()).isGreaterThan(12);
    assertThat(worst).isBetween(1L, 12L);
    assertThat(sample.hardest())
        .isNotEmpty()
        .allMatch(hard -> row(4, 10).problem(hard).solve().cost() >= worst);
  }

  @Test
  void anInterruptionKeepsFinishedSamplesButNoHalfCount() {
    Thread caller = Thread.currentThread();
    Progress interruptAtThree =
        (done, total) -> {
          if (done == 3) {
            caller.interrupt();
          }
        };
    Statistics sample = Difficulty.sample(row(50, 10), Integer.MAX_VALUE, BUDGET, interruptAtThree);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(sample.size().intValueExact()).isBetween(3, 100_000_000);
    assertThatThrownBy(() -> Difficulty.exact(row(20, 100), BUDGET, interruptAtThree))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void whatIsOutOfReachIsRefused() {
    assertThat(Difficulty.exactMethod(row(6, 14, Arcs.all()))).hasValue(Statistics.Method.SEARCH);
    assertThatThrownBy(() -> exact(row(7, 14, Arcs.all())))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("draw samples");
  }
}
