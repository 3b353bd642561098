package dev.lockstep.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Solution;
import dev.lockstep.grid.CustomSets;
import dev.lockstep.line.Intervals;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ReachableTest {
  private static final Budget BUDGET = Budget.standard();

  /** A move turns one row and one column, and their crossing once. */
  private static Population alienTiles(int side) {
    IntStream cells = IntStream.range(0, side * side);
    List<DialSet.Listed> crosses =
        cells
            .mapToObj(
                at ->
                    IntStream.range(0, side * side)
                        .filter(dial -> dial / side == at / side || dial % side == at % side))
            .map(dials -> DialSet.of(dials.toArray()))
            .toList();
    return Population.of(
        Lock.grid(side, side, 3), CustomSets.of(crosses), Rules.none().withDirection(Direction.UP));
  }

  private static Statistics exact(Population population) {
    return Difficulty.exact(population, BUDGET, Progress.NONE);
  }

  @Test
  void alienTilesAreSearchedThoughTheLockIsTooLarge() {
    Population reachable = alienTiles(4).reachable(BUDGET).orElseThrow();
    Statistics statistics = exact(reachable);
    Hardest hardest = Hardest.of(alienTiles(4), BUDGET);

    assertThat(Difficulty.exactMethod(alienTiles(4))).isEmpty();
    assertThat(statistics.size()).isEqualTo(reachable.exactSize()).isEqualTo(59_049);
    assertThat(statistics.counts().lastEntry()).isEqualTo(Map.entry(10L, BigInteger.valueOf(168)));
    assertThat(hardest.proved()).isTrue();
    assertThat(reachable.problem(hardest.combination()).solve().cost()).isEqualTo(10);
  }

  @Property(seed = "1", tries = 150)
  void theReachableOnesAreThoseThatASearchOfTheWholeLockReaches(
      @ForAll @IntRange(min = 2, max = 5) int dials,
      @ForAll @IntRange(min = 1, max = 6) int modulus,
      @ForAll Direction direction,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Map<DialSet, Long> costs = new HashMap<>();
    for (int set = random.nextInt(dials + 1); set >= 0; set--) {
      int[] members = random.ints(random.nextInt(2, 5), 0, dials).distinct().toArray();
      costs.put(DialSet.of(members), random.nextLong(1, 4));
    }
    Rules rules = Rules.none().withDirection(direction).withMaxWidth(random.nextInt(2, 9));
    Population all = Population.of(Lock.row(dials, modulus), CustomSets.of(costs), rules);
    Statistics truth = exact(all);
    Optional<Population> reachable = all.reachable(BUDGET);

    assertThat(reachable.isPresent()).isEqualTo(truth.unreachable() > 0);
    if (reachable.isPresent()) {
      Population part = reachable.get();
      Statistics found = exact(part);
      assertThat(found.counts()).isEqualTo(truth.counts());
      assertThat(found.hardest()).isEqualTo(truth.hardest());
      assertThat(found.size()).isEqualTo(part.exactSize());
      assertThat(LongStream.range(0, Math.min(20, part.size())).mapToObj(part::combination))
          .doesNotHaveDuplicates()
          .allMatch(member -> all.problem(member).solve().hasPlan());
    }
  }

  /** The three pairs reach the combinations with an even sum, so the last dial has two choices. */
  @Test
  void everyReachableOneIsDrawnAboutAsOften() {
    CustomSets pairs = CustomSets.of(List.of(DialSet.of(0, 1), DialSet.of(1, 2), DialSet.of(0, 2)));
    Population even =
        Population.of(Lock.row(3, 4), pairs, Rules.none()).reachable(BUDGET).orElseThrow();
    Map<Combination, Long> drawn =
        LongStream.range(0, 32_000)
            .mapToObj(index -> even.draw(1, index))
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));

    assertThat(drawn.keySet()).hasSize(32).allMatch(c -> IntStream.of(c.toArray()).sum() % 2 == 0);
    assertThat(drawn.values()).allMatch(count -> Math.abs(count - 1000) < 130);
  }

  @Test
  void aLockWhoseDialsTurnAloneHasNoSmallerPart() {
    assertThat(Population.of(Lock.row(4, 10), Intervals.all(), Rules.none()).reachable(BUDGET))
        .isEmpty();
  }

  @Property(seed = "2", tries = 100)
  void gearsSizesAndLongRotationsAreCountedAndDrawnAsTheyAreSolved(@ForAll long seed) {
    Population all = RealLocks.random(seed);
    Map<Long, BigInteger> counts = new HashMap<>();
    for (long index = 0; index < all.size(); index++) {
      Solution solution = all.problem(all.combination(index)).solve();
      if (solution.hasPlan()) {
        counts.merge(solution.cost(), BigInteger.ONE, BigInteger::add);
      }
    }
    Population reachable = all.reachable(BUDGET).orElse(all);
    Statistics statistics = exact(reachable);
    assertThat(statistics.counts()).isEqualTo(counts);
    assertThat(reachable.exactSize())
        .isEqualTo(counts.values().stream().reduce(BigInteger.ZERO, BigInteger::add));
    assertThat(all.problem(statistics.hardest().get(0)).solve().cost())
        .isEqualTo(Collections.max(counts.keySet()));
    assertThat(all.problem(reachable.draw(seed, 0)).solve().hasPlan()).isTrue();
    Combination target = all.draw(seed, 1);
    Combination start = Generator.of(all.problem(target), seed).scrambled(2);
    assertThat(all.problem(start, target).solve().cost()).isLessThanOrEqualTo(2);
  }
}
