package dev.lockstep.periodic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Combination;
import dev.lockstep.core.CostTable;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Families;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solvers;
import dev.lockstep.grid.Rectangles;
import dev.lockstep.line.Intervals;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The direct solvers against exhaustive search on every small lock, and the program beyond. */
class DirectSolversTest {
  @ParameterizedTest
  @CsvSource({
    "interval, 4, 10",
    "interval, 7, 3",
    "interval, 10, 2",
    "arc, 4, 10",
    "arc, 3, 26",
    "arc, 5, 7",
    "arc, 8, 3",
    "arc, 2, 101"
  })
  void equalExhaustiveSearchOnEveryLock(String name, int dials, int modulus) {
    Lock lock = Lock.row(dials, modulus);
    RotationFamily family = Families.named(name);
    Combination zeros = Combination.zeros(lock.shape());
    CostTable table = CostTable.build(lock, family, Rules.none(), () -> false).orElseThrow();
    for (int index = 0; index < table.size(); index++) {
      Combination target = table.combination(index);
      Solution solution =
          Problem.of(lock, family, zeros, target).solve(family.solvers().get(0), Locks.AMPLE);
      long alone =
          family.isPeriodic()
              ? Arcs.leastCost(lock, zeros, target)
              : Intervals.leastCost(lock, zeros, target);
      assertThat(new long[] {solution.cost(), solution.lowerBound(), alone})
          .containsOnly(table.cost(index).orElseThrow());
    }
  }

  @ParameterizedTest
  @CsvSource({"interval, 3, 5", "interval, 2, 10", "arc, 3, 5", "rectangle, 2x2, 3"})
  void equalTheProgramAndSearchOnEveryLock(String name, String shape, int modulus) {
    Lock lock = Lock.of(Locks.shape(shape), modulus);
    RotationFamily family = Families.named(name);
    CostTable table = CostTable.build(lock, family, Rules.none(), () -> false).orElseThrow();
    for (int index = 0; index < table.size(); index++) {
      Problem problem =
          Locks.fromZeros(lock, family, Rules.none(), table.combination(index).toArray());
      assertThat(Locks.least(problem, family.solvers().get(0)))
          .isEqualTo(Locks.least(problem, Solvers.program()))
          .isEqualTo(Locks.least(problem, Solvers.search()));
    }
  }

  @Property(tries = 30, seed = "1")
  void equalTheProgramOnLargerLocks(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Rules rules =
        List.of(
                Rules.none(),
                Rules.none().withDirection(Direction.UP),
                Rules.none().withMaxWidth(3))
            .get(random.nextInt(3));
    Problem problem =
        Locks.random(
            random.nextBoolean() ? Intervals.all() : Arcs.all(),
            Shape.of(random.nextInt(7, 12)),
            random.nextInt(2, 13),
            rules,
            seed);
    assertThat(Locks.least(problem)).isEqualTo(Locks.least(problem, Solvers.program()));
  }

  @Property(tries = 15, seed = "2")
  void cornersEqualTheProgram(@ForAll long seed, @ForAll @IntRange(min = 2, max = 10) int modulus) {
    Problem grid = Locks.random(Rectangles.all(), "3x4", modulus, seed);
    assertThat(Locks.least(grid)).isEqualTo(Locks.least(grid, Solvers.program()));
  }

  @Test
  void aLongRingIsCountedLikeAShortOne() {
    Problem ring = Locks.random(Arcs.all(), "5000", 10, 1);
    int[] f = Locks.difference(ring);
    int[] jumps =
        IntStream.range(0, f.length)
            .map(i -> Math.floorMod(f[(i + 1) % f.length] - f[i], 10))
            .sorted()
            .toArray();
    int kept = jumps.length - Arrays.stream(jumps).sum() / 10;
    assertThat(Locks.least(ring)).isEqualTo(Arrays.stream(jumps, 0, kept).sum());
  }
}
