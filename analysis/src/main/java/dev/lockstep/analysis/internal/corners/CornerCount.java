package dev.lockstep.analysis.internal.corners;

import dev.lockstep.core.Combination;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** What a {@link CornerSearch} found: how many locks have each cost, and the hardest. Immutable. */
public final class CornerCount {
  private final CornerSpace space;
  private final long[] counts;
  private final long[] hardest;

  /** At i: how many locks the hardest classes up to i have together. */
  private final long[] ends;

  CornerCount(CornerSpace space, long[] counts, long[] hardest, long[] sizes) {
    this.space = space;
    this.counts = counts;
    this.hardest = hardest;
    this.ends = sizes.clone();
    Arrays.parallelPrefix(ends, Long::sum);
  }

  public int worst() {
    return counts.length - 1;
  }

  /** The number of locks with this cost, which is at most the worst. */
  public long count(int cost) {
    return counts[cost];
  }

  /** Any of the hardest locks, all being equally likely. */
  public Combination drawHardest(SplittableRandom random) {
    int found = Arrays.binarySearch(ends, random.nextLong(count(worst())) + 1);
    return space.draw(hardest[found < 0 ? ~found : found], random);
  }

  /** So many of the hardest locks, or all if they are fewer, in ascending order. */
  public List<Combination> someHardest(int most) {
    SplittableRandom random = new SplittableRandom(0);
    return Stream.generate(() -> drawHardest(random))
        .distinct()
        .limit(Math.min(most, count(worst())))
        .sorted((one, other) -> Arrays.compare(one.toArray(), other.toArray()))
        .toList();
  }
}
