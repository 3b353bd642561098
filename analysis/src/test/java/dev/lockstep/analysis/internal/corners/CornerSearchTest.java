package dev.lockstep.analysis.internal.corners;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.lockstep.core.Combination;
import dev.lockstep.core.CostTable;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Families;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.grid.Rectangles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CornerSearchTest {
  private static Lock lock(String shape, int modulus) {
    return Lock.of(
        Shape.of(Splitter.on('x').splitToStream(shape).mapToInt(Integer::parseInt).toArray()),
        modulus);
  }

  private static Optional<CornerSearch> search(Lock lock, Rules rules) {
    return CornerSearch.of(lock, Rectangles.all(), rules);
  }

  private static CornerCount count(Lock lock, Rules rules, int threads) {
    return search(lock, rules).orElseThrow().run(threads, () -> false, (a, b) -> {}).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "2x2, 2, 1, BOTH",
    "2x2, 13, 1, BOTH",
    "2x3, 6, 1, BOTH",
    "3x2, 5, 1, BOTH",
    "3x3, 3, 1, BOTH",
    "4x4, 2, 1, BOTH",
    "2x8, 2, 1, UP",
    "5, 7, 1, BOTH",
    "1x4x1, 6, 1, BOTH",
    "2x1x3, 4, 1, BOTH",
    "2x2x2, 4, 1, BOTH",
    "2x3x2, 2, 1, BOTH",
    "2x2x2x2, 2, 1, BOTH",
    "2x2, 12, 2, BOTH",
    "2x2, 12, 6, BOTH",
    "2x3, 7, 2, BOTH",
    "2x3, 5, 4, DOWN",
    "2x2x2, 4, 99, BOTH",
    "5, 8, 3, BOTH",
    "5, 9, 8, UP"
  })
  void theCountsAndTheHardestAreThoseOfExhaustiveSearch(
      String shape, int modulus, long steps, Direction direction) {
    Lock lock = lock(shape, modulus);
    Rules rules = Rules.none().withMaxSteps(steps).withDirection(direction);
    CostTable table = CostTable.build(lock, Rectangles.all(), rules, () -> false).orElseThrow();
    CornerCount count = count(lock, rules, 2);

    long[] counts = new long[count.worst() + 1];
    List<Combination> hardest = new ArrayList<>();
    for (int index = 0; index < table.size(); index++) {
      int cost = (int) table.cost(index).orElseThrow();
      counts[cost]++;
      if (cost == count.worst()) {
        hardest.add(table.combination(index));
      }
    }
    assertThat(IntStream.range(0, counts.length).mapToLong(count::count).toArray())
        .isEqualTo(counts);
    assertThat(count.someHardest(300))
        .hasSize(Math.min(300, hardest.size()))
        .isEqualTo(hardest.stream().filter(count.someHardest(300)::contains).toList());
  }

  /** The figures are those of a separate program, which orders only rows and columns. */
  @ParameterizedTest
  @CsvSource({"5x5, 2, 4.9609, 9, 1", "4x4, 3, 5.1337, 8, 1090"})
  void largerGridsHaveTheKnownFigures(
      String shape, int modulus, double mean, int worst, long hardest) {
    Lock lock = lock(shape, modulus);
    CornerCount count = count(lock, Rules.none(), 3);
    double sum = IntStream.rangeClosed(0, worst).mapToLong(at -> at * count.count(at)).sum();

    assertThat(count.worst()).isEqualTo(worst);
    assertThat(count.count(worst)).isEqualTo(hardest);
    assertThat(sum / Math.pow(modulus, lock.shape().size())).isBetween(mean - 5e-5, mean + 5e-5);
    assertThat(count.someHardest(10)).isEqualTo(count(lock, Rules.none(), 1).someHardest(10));
  }

  /** The hardest of this lock lie in classes of different sizes. */
  @Test
  void everyHardestLockIsDrawnAboutEquallyOften() {
    CornerCount count = count(lock("2x2", 6), Rules.none(), 1);
    long hardest = count.count(count.worst());
    SplittableRandom random = new SplittableRandom(1);
    Multiset<Combination> drawn = HashMultiset.create();
    for (int i = 0; i < 400 * hardest; i++) {
      drawn.add(count.drawHardest(random));
    }

    assertThat(drawn.entrySet())
        .hasSize((int) hardest)
        .allSatisfy(each -> assertThat(each.getCount()).isBetween(320, 480));
  }

  @Test
  void itTakesOnlyLocksThatHaveTheSymmetry() {
    Lock grid = lock("3x3", 10);

    assertThat(search(grid, Rules.none().withMaxWidth(3))).isPresent();
    assertThat(search(grid, Rules.none().withMaxWidth(2))).isEmpty();
    assertThat(search(grid, Rules.none().withDirection(Direction.UP).withMaxSteps(8))).isEmpty();
    assertThat(search(Lock.withoutWrap(grid.shape()), Rules.none())).isEmpty();
    assertThat(search(Lock.withModuli(Combination.of(3, 4)), Rules.none())).isEmpty();
    for (String family : List.of("torus", "convex", "anchored")) {
      assertThat(CornerSearch.of(grid, Families.named(family), Rules.none())).isEmpty();
    }
  }

  /** The first are the manual's largest, and the second the next after them. */
  @ParameterizedTest
  @CsvSource({
    "3x3, 13, 3x3, 14",
    "4x4, 5, 4x4, 6",
    "5x5, 3, 5x5, 4",
    "7x7, 2, 7x8, 2",
    "2x5, 10, 2x6, 10",
    "2x31, 2, 2x32, 2"
  })
  void theLimitIsWhereTheManualSays(String shape, int modulus, String next, int nextModulus) {
    assertThat(search(lock(shape, modulus), Rules.none())).isPresent();
    assertThat(search(lock(next, nextModulus), Rules.none())).isEmpty();
  }

  @Test
  void aLongSearchCanBeStopped() {
    CornerSearch search = search(lock("7x7", 2), Rules.none()).orElseThrow();
    List<Long> reports = new ArrayList<>();

    assertThat(search.fits(Duration.ofSeconds(10), 2)).isFalse();
    assertThat(search.run(2, () -> reports.size() == 2, (done, all) -> reports.add(done)))
        .isEmpty();
    assertThat(search.run(2, () -> false, (done, all) -> Thread.currentThread().interrupt()))
        .isEmpty();
    assertThat(Thread.interrupted()).isTrue();
  }
}
