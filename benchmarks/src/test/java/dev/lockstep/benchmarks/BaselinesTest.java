package dev.lockstep.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solvers;
import dev.lockstep.line.Intervals;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** A ratio means something only if the baseline computes the same answer. */
class BaselinesTest {
  @Property(tries = 200, seed = "1")
  void theoremOneAsPrintedGivesTheLeastCost(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 3000) int dials,
      @ForAll @IntRange(min = 1, max = 100) int modulus) {
    Lock lock = Lock.row(dials, modulus);
    Combination start = Samples.uniform(lock, seed);
    Combination target = Samples.uniform(lock, seed + 1);
    assertThat(Baselines.theoremOne(start.toArray(), target.toArray(), modulus))
        .isEqualTo(Intervals.leastCost(lock, start, target));
  }

  @Property(tries = 10, seed = "1")
  void oneCongruencePerDialGivesTheLeastCost(@ForAll long seed) {
    Problem grid = Samples.randomGrid(2, 10, seed);
    assertThat(Baselines.congruencePerDial(grid, 60))
        .hasValue(grid.solve(Solvers.search(), Budget.standard()).cost());
  }

  @Property(tries = 20, seed = "1")
  void aScrambleCanBeUndoneInAsManyMoves(@ForAll long seed) {
    Problem grid = Samples.scrambledGrid(3, 3, 2, seed);
    assertThat(grid.solve(Solvers.search(), Budget.standard()).cost()).isLessThanOrEqualTo(2);
  }
}
