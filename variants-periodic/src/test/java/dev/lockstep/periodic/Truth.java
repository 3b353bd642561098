package dev.lockstep.periodic;

import dev.lockstep.core.Direction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Least costs by Dijkstra's algorithm over combinations, with each family's sets written out from
 * its definition. Shares no code with the families or the solvers.
 */
final class Truth {
  private static final long OUTWEIGHS_TURNS = 1 << 20;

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

  /** What one turn does to each dial, and what a rotation costs. */
  record Move(List<Integer> steps, long cost) {}

  /** The least cost, and the fewest turns in all among the plans of that cost. */
  record Least(long cost, long turns) {}

  List<Move> moves(Map<Integer, Long> sets) {
    List<Move> moves = new ArrayList<>();
    sets.forEach(
        (mask, cost) ->
            moves.add(
                new Move(
                    IntStream.range(0, dials).mapToObj(dial -> mask >> dial & 1).toList(), cost)));
    return moves;
  }

  /** The least cost of reaching the target from all zeros; empty if it cannot be reached. */
  OptionalLong cost(Map<Integer, Long> sets, int modulus, Direction direction, int[] target) {
    int[] moduli = new int[dials];
    Arrays.fill(moduli, modulus);
    return least(moves(sets), moduli, direction, 1, target).stream()
        .mapToLong(Least::cost)
        .findAny();
  }

  /** Every rotation of up to {@code maxSteps} steps is an edge of its own. */
  Optional<Least> least(
      List<Move> moves, int[] moduli, Direction direction, long maxSteps, int[] target) {
    int goal = 0;
    for (int dial = dials - 1; dial >= 0; dial--) {
      goal = goal * moduli[dial] + Math.floorMod(target[dial], moduli[dial]);
    }
    int period =
        IntStream.iterate(1, t -> t + 1)
            .filter(t -> Arrays.stream(moduli).allMatch(m -> t % m == 0))
            .findFirst()
            .orElseThrow();
    int longest = (int) Math.min(maxSteps, period);
    long[] costs = new long[Arrays.stream(moduli).reduce(1, (a, b) -> a * b)];
    Arrays.fill(costs, 1, costs.length, Long.MAX_VALUE);
    PriorityQueue<long[]> queue = new PriorityQueue<>(Comparator.comparingLong(entry -> entry[0]));
    queue.add(new long[] {0, 0});
    while (!queue.isEmpty() && queue.peek()[0] < costs[goal]) {
      long[] entry = queue.remove();
      for (Move move : entry[0] == costs[(int) entry[1]] ? moves : List.<Move>of()) {
        for (int turns = direction == Direction.UP ? 1 : -longest;
            turns <= (direction == Direction.DOWN ? -1 : longest);
            turns++) {
          int next = 0;
          for (int dial = 0, place = 1; dial < dials; place *= moduli[dial++]) {
            next +=
                place
                    * Math.floorMod(
                        entry[1] / place + (long) move.steps().get(dial) * turns, moduli[dial]);
          }
          long cost = entry[0] + move.cost() * OUTWEIGHS_TURNS + Math.abs(turns);
          if (cost < costs[next]) {
            costs[next] = cost;
            queue.add(new long[] {cost, next});
          }
        }
      }
    }
    return costs[goal] == Long.MAX_VALUE
        ? Optional.empty()
        : Optional.of(new Least(costs[goal] / OUTWEIGHS_TURNS, costs[goal] % OUTWEIGHS_TURNS));
  }

  /**
   * The least cost on plain integers of the plans that turn each of a few moves at most 40 steps.
   */
  static OptionalLong withoutWrap(
      List<Move> moves, Direction direction, long maxSteps, int[] target) {
    if (moves.isEmpty()) {
      return Arrays.stream(target).allMatch(value -> value == 0)
          ? OptionalLong.of(0)
          : OptionalLong.empty();
    }
    Move move = moves.get(0);
    return IntStream.rangeClosed(
            direction == Direction.UP ? 0 : -40, direction == Direction.DOWN ? 0 : 40)
        .mapToObj(
            turns -> {
              int[] left = new int[target.length];
              Arrays.setAll(left, dial -> target[dial] - turns * move.steps().get(dial));
              long cost = move.cost() * (long) Math.ceil(Math.abs(turns) / (double) maxSteps);
              return withoutWrap(moves.subList(1, moves.size()), direction, maxSteps, left).stream()
                  .map(rest -> rest + cost);
            })
        .flatMapToLong(costs -> costs)
        .min();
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
