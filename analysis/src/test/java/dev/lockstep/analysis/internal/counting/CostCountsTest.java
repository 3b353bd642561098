package dev.lockstep.analysis.internal.counting;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableSortedMap;
import java.math.BigInteger;
import java.util.List;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CostCountsTest {
  private static final long[] EDGES = {
    Long.MIN_VALUE,
    -1,
    0,
    1,
    7,
    65_535,
    65_536,
    65_537,
    131_071,
    200_000,
    1L << 40,
    Long.MAX_VALUE - 1,
    Long.MAX_VALUE
  };

  /** The largest number of locks fills pages, so that both of their forms are met. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 5, 20, 600_000})
  void theViewAnswersAsASortedMapDoes(int locks) {
    SplittableRandom random = new SplittableRandom(locks);
    CostCounts counts = new CostCounts();
    TreeMap<Long, BigInteger> truth = new TreeMap<>();
    IntStream.range(0, locks)
        .mapToLong(lock -> EDGES[random.nextInt(2, EDGES.length)])
        .forEach(
            cost -> {
              counts.add(cost);
              truth.merge(cost, ONE, BigInteger::add);
            });
    NavigableMap<Long, BigInteger> view = counts.finish();
    assertAlike(view, ImmutableSortedMap.copyOf(truth), 2);
    assertThatThrownBy(view::pollFirstEntry).isInstanceOf(UnsupportedOperationException.class);
  }

  private static void assertAlike(
      NavigableMap<Long, BigInteger> view, NavigableMap<Long, BigInteger> truth, int depth) {
    assertThat(List.copyOf(view.entrySet())).isEqualTo(List.copyOf(truth.entrySet()));
    assertThat(view.isEmpty()).isEqualTo(truth.isEmpty());
    assertThat(view.lastEntry()).isEqualTo(truth.lastEntry());
    if (depth == 0) {
      return;
    }
    assertAlike(view.descendingMap(), truth.descendingMap(), depth - 1);
    for (long key : EDGES) {
      assertThat(view.get(key)).isEqualTo(truth.get(key));
      assertThat(view.lowerKey(key)).isEqualTo(truth.lowerKey(key));
      assertThat(view.floorKey(key)).isEqualTo(truth.floorKey(key));
      assertThat(view.ceilingKey(key)).isEqualTo(truth.ceilingKey(key));
      assertThat(view.higherKey(key)).isEqualTo(truth.higherKey(key));
      boolean inclusive = (key + depth) % 2 == 0;
      assertAlike(view.headMap(key, inclusive), truth.headMap(key, inclusive), depth - 1);
      assertAlike(view.tailMap(key, inclusive), truth.tailMap(key, inclusive), depth - 1);
    }
  }
}
