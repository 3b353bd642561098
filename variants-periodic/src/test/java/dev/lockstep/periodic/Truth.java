package dev.lockstep.periodic;

import dev.lockstep.core.Direction;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Least costs by Dijkstra's algorithm over combinations, with each family's sets written out from
 * its definition. Shares no code with the families or the solvers.
 */
final class Truth {
  private final int[] lengths;
  private final int dials;

  Truth(int... lengths) {
    this.lengths = lengths;
    this.dials = Arrays.stream(lengths).reduce(1, (a, b) -> a * b);
  }

  /** Every subset of the dials, as a bit mask, that belongs to the family and is narrow enough. */
  Map<Integer, Long> sets(String family, int maxWidth) {
    boolean periodic = family.equals("arc") || family.equals("torus");
    Map<Integer, Long> sets = new TreeMap<>();
    for (int mask = 1; mask < 1 << dials; mask++) {
      boolean member =
          switch (family) {
            case "convex" -> isConvex(mask);
            case "anchored" -> (mask & 1) == 1 && volume(mask, false) == Integer.bitCount(mask);
            default -> volume(mask, periodic) == Integer.bitCount(mask);
          };
      if (member && width(mask, periodic) <= maxWidth) {
        sets.put(mask, 1L);
      }
    }
    return sets;
  }

  /** The least cost of reaching the target from all zeros; empty if it cannot be reached. */
  OptionalLong cost(Map<Integer, Long> sets, int modulus, Direction direction, int[] target) {
    int[] steps =
        switch (direction) {
          case BOTH -> new int[] {1, modulus - 1};
          case UP -> new int[] {1};
          case DOWN -> new int[] {modulus - 1};
        };
    int goal = 0;
    for (int dial = dials - 1; dial >= 0; dial--) {
      goal = goal * modulus + Math.floorMod(target[dial], modulus);
    }
    long[] costs = new long[(int) Math.pow(modulus, dials)];
    Arrays.fill(costs, 1, costs.length, Long.MAX_VALUE);
    PriorityQueue<long[]> queue = new PriorityQueue<>(Comparator.comparingLong(entry -> entry[0]));
    queue.add(new long[] {0, 0});
    while (!queue.isEmpty() && queue.peek()[0] < costs[goal]) {
      long[] entry = queue.remove();
      for (Map.Entry<Integer, Long> set : sets.entrySet()) {
        for (int step : steps) {
          int next = 0;
          for (int dial = 0, place = 1; dial < dials; dial++, place *= modulus) {
            next +=
                place * (((int) entry[1] / place + (set.getKey() >> dial & 1) * step) % modulus);
          }
          if (entry[0] + set.getValue() < costs[next]) {
            costs[next] = entry[0] + set.getValue();
            queue.add(new long[] {costs[next], next});
          }
        }
      }
    }
    return costs[goal] == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(costs[goal]);
  }

  int width(int mask, boolean periodic) {
    return IntStream.range(0, lengths.length).map(a -> span(mask, a, periodic)).max().orElseThrow();
  }

  private int volume(int mask, boolean periodic) {
    return IntStream.range(0, lengths.length)
        .map(axis -> span(mask, axis, periodic))
        .reduce(1, (a, b) -> a * b);
  }

  /** The shortest window along an axis that holds all the dials. */
  private int span(int mask, int axis, boolean periodic) {
    int n = lengths[axis];
    int shortest = n;
    for (int from = 0; from < n; from++) {
      int longest = 0;
      for (int dial : members(mask)) {
        int offset = coordinate(dial, axis) - from;
        longest = Math.max(longest, offset >= 0 ? offset + 1 : periodic ? offset + n + 1 : n);
      }
      shortest = Math.min(shortest, longest);
    }
    return shortest;
  }

  /** By Carathéodory, a point of the hull lies in a triangle of the set, perhaps a flat one. */
  private boolean isConvex(int mask) {
    int[] in = members(mask);
    for (int p : members(~mask)) {
      for (int a : in) {
        for (int b : in) {
          for (int c : in) {
            int whole = area(a, b, c);
            boolean inTriangle =
                whole > 0 && area(p, a, b) + area(p, b, c) + area(p, c, a) == whole;
            if (inTriangle || (area(p, a, b) == 0 && a < p && p < b)) {
              return false;
            }
          }
        }
      }
    }
    return true;
  }

  private int area(int a, int b, int c) {
    int columns = lengths[lengths.length - 1];
    return Math.abs(
        (b / columns - a / columns) * (c % columns - a % columns)
            - (c / columns - a / columns) * (b % columns - a % columns));
  }

  private int coordinate(int dial, int axis) {
    int rest = dial;
    for (int later = lengths.length - 1; later > axis; later--) {
      rest /= lengths[later];
    }
    return rest % lengths[axis];
  }

  int[] members(int mask) {
    return IntStream.range(0, dials).filter(dial -> (mask >> dial & 1) == 1).toArray();
  }
}
