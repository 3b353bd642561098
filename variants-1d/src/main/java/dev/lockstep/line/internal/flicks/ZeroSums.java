package dev.lockstep.line.internal.flicks;

import com.google.common.math.LongMath;
import com.google.common.primitives.ImmutableIntArray;
import dev.lockstep.core.Lock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Splits numbers that sum to 0 into as many groups as it can that each sum to 0, modulo N or as
 * plain integers. No two of the numbers may cancel: such pairs are taken out before.
 *
 * <p>Few numbers are split exactly, by a table over the counts of each value. Of many, a {@link
 * GroupProgram} takes the bulk and gives a limit. For N up to 12 the table takes all that it
 * leaves, and the two together reach the limit.
 */
final class ZeroSums {
  private static final int MOST_STATES = 1 << 21;
  private static final long MOST_PAIRS_TRIED = 20_000_000;

  /** So many groups alike, each given by the indices of its values. */
  record Group(ImmutableIntArray members, int times) {}

  private final Lock lock;
  private final long[] values;
  private final int[] left;
  private final List<Group> groups = new ArrayList<>();
  private long limit;

  private ZeroSums(Lock lock, long[] values, int[] counts) {
    this.lock = lock;
    this.values = values;
    this.left = counts.clone();
    this.limit = Arrays.stream(counts).sum() / 3;
  }

  /** Splits {@code counts[i]} copies of each of the distinct, non-zero {@code values[i]}. */
  static ZeroSums split(Lock lock, long[] values, int[] counts, BooleanSupplier stop) {
    ZeroSums sums = new ZeroSums(lock, values, counts);
    if (sums.fitsTable()) {
      sums.takeByTable();
      sums.limit = sums.count();
      return sums;
    }
    if (lock.wraps() && lock.modulus() <= GroupProgram.LARGEST_MODULUS) {
      GroupProgram program = GroupProgram.solve(lock.modulus(), values, counts);
      sums.limit = Math.min(sums.limit, program.limit());
      program.wholeGroups().forEach(group -> sums.take(group.members(), group.times()));
    }
    if (!sums.fitsTable()) {
      sums.takeTriples(stop);
    }
    if (sums.fitsTable()) {
      sums.takeByTable();
    } else {
      sums.takeInOrder(sums.members());
    }
    return sums;
  }

  List<Group> groups() {
    return groups;
  }

  long count() {
    return groups.stream().mapToLong(Group::times).sum();
  }

  /** No split has more groups than this. */
  long limit() {
    return limit;
  }

  private boolean fitsTable() {
    return Arrays.stream(left).mapToLong(count -> count + 1L).reduce(1, LongMath::saturatedMultiply)
        <= MOST_STATES;
  }

  /** The most groups are the most prefixes that sum to 0, in the best order of the numbers. */
  private void takeByTable() {
    int[] kinds = IntStream.range(0, left.length).filter(value -> left[value] > 0).toArray();
    int[] strides = new int[kinds.length + 1];
    strides[0] = 1;
    for (int kind = 0; kind < kinds.length; kind++) {
      strides[kind + 1] = strides[kind] * (left[kinds[kind]] + 1);
    }
    int[] most = new int[strides[kinds.length]];
    byte[] lastTaken = new byte[most.length];
    int[] held = new int[kinds.length];
    long sum = 0;
    for (int state = 1; state < most.length; state++) {
      int carried = 0;
      for (; held[carried] == left[kinds[carried]]; carried++) {
        sum -= held[carried] * values[kinds[carried]];
        held[carried] = 0;
      }
      held[carried]++;
      sum += values[kinds[carried]];
      int best = -1;
      for (int kind = carried; kind < kinds.length; kind++) {
        if (held[kind] > 0 && most[state - strides[kind]] > best) {
          best = most[state - strides[kind]];
          lastTaken[state] = (byte) kind;
        }
      }
      most[state] = best + (lock.reduce(sum) == 0 ? 1 : 0);
    }
    takeInOrder(
        IntStream.iterate(
                most.length - 1, state -> state > 0, state -> state - strides[lastTaken[state]])
            .map(state -> kinds[lastTaken[state]])
            .toArray());
  }

  private void takeTriples(BooleanSupplier stop) {
    Map<Long, Integer> indices = new HashMap<>();
    IntStream.range(0, values.length).forEach(index -> indices.put(values[index], index));
    long tried = 0;
    for (int a = 0; a < values.length && tried < MOST_PAIRS_TRIED && !stop.getAsBoolean(); a++) {
      for (int b = a; b < values.length && left[a] > 0; b++, tried++) {
        Integer c = left[b] > 0 ? indices.get(lock.reduce(-values[a] - values[b])) : null;
        if (c != null) {
          take(ImmutableIntArray.of(a, b, c), Integer.MAX_VALUE);
        }
      }
    }
  }

  private int[] members() {
    return IntStream.range(0, left.length)
        .flatMap(index -> IntStream.range(0, left[index]).map(copy -> index))
        .toArray();
  }

  /** Takes all that is left: wherever the running sum repeats, the numbers between are a group. */
  private void takeInOrder(int[] order) {
    Map<Long, Integer> depthOfSum = new HashMap<>(Map.of(0L, 0));
    int[] open = new int[order.length];
    long[] sums = new long[order.length + 1];
    int depth = 0;
    for (int index : order) {
      long sum = lock.reduce(sums[depth] + values[index]);
      open[depth++] = index;
      sums[depth] = sum;
      Integer from = depthOfSum.putIfAbsent(sum, depth);
      if (from != null) {
        Arrays.stream(sums, from + 1, depth).forEach(depthOfSum::remove);
        groups.add(new Group(ImmutableIntArray.copyOf(Arrays.copyOfRange(open, from, depth)), 1));
        depth = from;
      }
    }
  }

  /** Takes a group as often as is wanted, or as its numbers last. */
  private void take(ImmutableIntArray members, int wanted) {
    int times =
        members.stream()
            .map(index -> left[index] / Collections.frequency(members.asList(), index))
            .reduce(wanted, Math::min);
    if (times > 0) {
      members.forEach(index -> left[index] -= times);
      groups.add(new Group(members, times));
    }
  }
}
