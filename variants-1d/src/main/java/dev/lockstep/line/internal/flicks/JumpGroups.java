package dev.lockstep.line.internal.flicks;

import com.google.common.primitives.Longs;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.moves.Turns;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The jumps of a row or ring, split into groups that sum to 0, and the moves that make each group.
 */
final class JumpGroups {
  private static final int NONE = -1;

  /** So many jumps of a group are looked at for the shortest move. */
  private static final int NEAREST = 12;

  /** The jumps of one value that are in no group yet: a stack, linked through {@code below}. */
  private static final class Pile {
    int top = NONE;
    int size;
  }

  private final Problem problem;
  private final Lock lock;
  private final boolean ring;
  private final int[] below;
  private final Map<Long, Pile> piles = new LinkedHashMap<>();
  private final Plan.Builder plan = Plan.builder();
  private long jumps;
  private long mostGroups;

  private JumpGroups(Problem problem) {
    this.problem = problem;
    this.lock = problem.lock();
    this.ring = problem.family().isPeriodic();
    this.below = new int[problem.shape().size() + (ring ? 0 : 1)];
  }

  /** Groups the jumps; once {@code stop} is true, less carefully. */
  static JumpGroups of(Problem problem, BooleanSupplier stop) {
    JumpGroups groups = new JumpGroups(problem);
    groups.pair();
    groups.splitTheRest(stop);
    return groups;
  }

  /** Intervals that make every jump. On a ring they leave all dials short by the last one's way. */
  Plan plan() {
    if (jumps > FewJumps.MOST) {
      return plan.build();
    }
    int[] places = IntStream.range(0, below.length).filter(place -> jump(place) != 0).toArray();
    return FewJumps.plan(problem, places, this::jump);
  }

  /** How many jumps are not 0. */
  long jumps() {
    return jumps;
  }

  /** They split into no more groups than this. */
  long mostGroups() {
    return mostGroups;
  }

  /** The jump before a dial. */
  private long jump(int place) {
    int dials = problem.shape().size();
    long before =
        place > 0 ? problem.difference(place - 1) : ring ? problem.difference(dials - 1) : 0;
    return lock.reduce((place < dials ? problem.difference(place) : 0) - before);
  }

  /**
   * Two jumps that cancel are a group of some best split. The first pass makes only the pairs whose
   * move goes the short way round.
   */
  private void pair() {
    boolean[] unpaired = new boolean[below.length];
    for (int place = 0; place < below.length; place++) {
      long jump = jump(place);
      if (jump != 0) {
        long distance = Turns.distance(lock, jump);
        jumps++;
        unpaired[place] = true;
        pairOrKeep(place, Math.abs(Turns.shortest(problem, jump)) == distance, unpaired);
      }
    }
    piles.clear();
    for (int place = 0; place < below.length; place++) {
      if (unpaired[place]) {
        pairOrKeep(place, true, unpaired);
      }
    }
  }

  private void pairOrKeep(int place, boolean keep, boolean[] unpaired) {
    long jump = jump(place);
    Pile opposite = piles.get(lock.reduce(-jump));
    if (opposite != null && opposite.size > 0) {
      int partner = pop(opposite);
      addMove(problem, place, partner, jump, plan);
      unpaired[partner] = false;
      unpaired[place] = false;
      mostGroups++;
    } else if (keep) {
      push(place, jump);
    }
  }

  /**
   * For N up to 12 this always reaches the limit. With m values, what the whole groups of the
   * linear program leave holds fewer than m fractional groups, so there are finitely many
   * remainders, and a computer search of all of them found no exception. No answer rests on that
   * search, as each is proved by its own prices.
   */
  private void splitTheRest(BooleanSupplier stop) {
    piles.values().removeIf(pile -> pile.size == 0);
    long[] values = Longs.toArray(piles.keySet());
    List<Pile> ofValue = List.copyOf(piles.values());
    ZeroSums sums =
        ZeroSums.split(lock, values, ofValue.stream().mapToInt(pile -> pile.size).toArray(), stop);
    mostGroups += sums.limit();
    for (ZeroSums.Group group : sums.groups()) {
      for (int copy = 0; copy < group.times(); copy++) {
        join(group.members().stream().map(value -> pop(ofValue.get(value))).toArray());
      }
    }
  }

  /**
   * Makes j jumps with j − 1 moves: each move finishes one jump, and passes its steps to another.
   */
  private void join(int[] places) {
    long[] due = Arrays.stream(places).mapToLong(this::jump).toArray();
    for (int open = places.length; open > 1; open--) {
      int from = 0;
      int to = 0;
      long least = Long.MAX_VALUE;
      for (int a = Math.max(0, open - NEAREST); a < open; a++) {
        for (int b = Math.max(0, open - NEAREST); b < open; b++) {
          long steps =
              2 * Math.abs(turns(problem, places[a], places[b], due[a]))
                  + Turns.distance(lock, due[a] + due[b]);
          if (a != b && steps < least) {
            least = steps;
            from = a;
            to = b;
          }
        }
      }
      addMove(problem, places[from], places[to], due[from], plan);
      due[to] = lock.reduce(due[to] + due[from]);
      places[from] = places[open - 1];
      due[from] = due[open - 1];
    }
  }

  /** Adds the move between two places that makes this jump at the first of them. */
  static void addMove(Problem problem, int from, int to, long jump, Plan.Builder plan) {
    plan.add(
        DialSet.box(Math.min(from, to), Math.max(from, to) - 1), turns(problem, from, to, jump));
  }

  static long turns(Problem problem, int from, int to, long jump) {
    return Turns.shortest(problem, from < to ? jump : -jump);
  }

  private void push(int place, long jump) {
    Pile pile = piles.computeIfAbsent(jump, value -> new Pile());
    below[place] = pile.top;
    pile.top = place;
    pile.size++;
  }

  private int pop(Pile pile) {
    int place = pile.top;
    pile.top = below[place];
    pile.size--;
    return place;
  }
}
