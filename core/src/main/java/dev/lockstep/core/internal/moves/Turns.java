package dev.lockstep.core.internal.moves;

import com.google.common.math.IntMath;
import com.google.common.math.LongMath;
import com.google.common.primitives.ImmutableIntArray;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Knob;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.Rules;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Arithmetic on the turns of one set. */
public final class Turns {
  /** The order of what never comes round, or only after 2^62 turns or more. */
  public static final long ENDLESS = 0;

  private Turns() {}

  /**
   * The fewest turns in an allowed direction that have the same effect. Without wrap-around that is
   * {@code turns} itself, allowed or not.
   */
  public static long shortest(Lock lock, Direction direction, long turns) {
    long up = lock.reduce(turns);
    if (!lock.wraps() || up == 0) {
      return up;
    }
    boolean down = direction == Direction.BOTH ? 2 * up > lock.modulus() : !direction.allows(1);
    return down ? up - lock.modulus() : up;
  }

  /** The {@link #shortest} turns under the problem's rules. */
  public static long shortest(Problem problem, long turns) {
    return shortest(problem.lock(), problem.rules().direction(), turns);
  }

  /** The {@link #shortest} turns of something with this {@link #order}. */
  public static long shortest(long order, Direction direction, long turns) {
    if (order == ENDLESS) {
      return turns;
    }
    long up = turns >= 0 && turns < order ? turns : Math.floorMod(turns, order);
    boolean down = direction == Direction.BOTH ? up > order - up : !direction.allows(1);
    return down && up != 0 ? up - order : up;
  }

  /** The {@link #shortest} turns of something with this {@link #exactOrder}. */
  public static BigInteger shortest(BigInteger order, Direction direction, BigInteger turns) {
    if (order.signum() == 0) {
      return turns;
    }
    BigInteger up = turns.mod(order);
    boolean down =
        direction == Direction.BOTH ? up.shiftLeft(1).compareTo(order) > 0 : !direction.allows(1);
    return down && up.signum() != 0 ? up.subtract(order) : up;
  }

  /** The {@link #shortest} turns that put one dial right on its own. */
  public static long ofDial(Problem problem, int dial) {
    Lock lock = problem.lock();
    return lock.hasMixedSizes()
        ? shortest(lock.modulus(dial), problem.rules().direction(), problem.difference(dial))
        : shortest(problem, problem.difference(dial));
  }

  /** After how many turns of a knob its dials are all back where they were, or {@link #ENDLESS}. */
  public static long order(Lock lock, Knob knob) {
    if (!lock.wraps() || (!lock.hasMixedSizes() && knob.steps().isEmpty())) {
      return period(lock);
    }
    ImmutableIntArray dials = knob.set().listed(lock.shape()).dials();
    long order = 1;
    for (int place = 0; place < dials.length(); place++) {
      order = leastMultiple(order, orderOfDial(lock.modulus(dials.get(place)), knob.step(place)));
    }
    return order;
  }

  /** The {@link #order} of a knob, however large; 0 without wrap-around. */
  public static BigInteger exactOrder(Lock lock, Knob knob) {
    long order = order(lock, knob);
    if (order != ENDLESS || !lock.wraps()) {
      return BigInteger.valueOf(order);
    }
    ImmutableIntArray dials = knob.set().listed(lock.shape()).dials();
    return IntStream.range(0, dials.length())
        .map(place -> orderOfDial(lock.modulus(dials.get(place)), knob.step(place)))
        .distinct()
        .mapToObj(BigInteger::valueOf)
        .reduce(BigInteger.ONE, (all, next) -> all.multiply(next.divide(all.gcd(next))));
  }

  private static int orderOfDial(int modulus, int step) {
    return modulus / IntMath.gcd(modulus, Math.abs(step));
  }

  /** The least common multiple of the moduli, which every order divides, or {@link #ENDLESS}. */
  public static long period(Lock lock) {
    if (!lock.hasMixedSizes()) {
      return lock.wraps() ? lock.modulus() : ENDLESS;
    }
    return IntStream.range(0, lock.shape().size())
        .mapToLong(lock::modulus)
        .reduce(1, Turns::leastMultiple);
  }

  private static long leastMultiple(long order, long modulus) {
    long multiple = LongMath.saturatedMultiply(order / LongMath.gcd(order, modulus), modulus);
    return multiple > Long.MAX_VALUE / 2 ? ENDLESS : multiple;
  }

  /** The fewest turns up, of so many steps each, that move a dial by an amount; 0 if none do. */
  public static long toMove(long step, long amount, long modulus) {
    if (Math.abs(step) == 1) {
      return Math.floorMod(step * amount, modulus);
    }
    // Euclid's algorithm, in which so many turns move the dial by each remainder.
    long remainder = modulus;
    long turns = 0;
    for (long next = Math.floorMod(step, modulus), nextTurns = 1; next != 0; ) {
      long quotient = remainder / next;
      long rest = remainder - quotient * next;
      long restTurns = turns - quotient * nextTurns;
      remainder = next;
      turns = nextTurns;
      next = rest;
      nextTurns = restTurns;
    }
    return amount % remainder == 0
        ? Math.floorMod(amount % modulus / remainder * turns, modulus / remainder)
        : 0;
  }

  /** How many steps a value is from 0, going either way. */
  public static long distance(Lock lock, long value) {
    return Math.abs(shortest(lock, Direction.BOTH, value));
  }

  /** The turns of all moves, without their signs. */
  public static long total(List<Rotation> moves) {
    long total = 0;
    for (Rotation move : moves) {
      total += Math.abs(move.turns());
    }
    return total;
  }

  /** The turns of all moves of a plan, without their signs. It lists no dials. */
  public static long total(Plan plan) {
    long total = 0;
    for (int move = 0; move < plan.size(); move++) {
      total += Math.abs(plan.turns(move));
    }
    return total;
  }

  /** The rotations of all moves, whatever their sets cost. */
  public static long rotations(Rules rules, Plan plan) {
    long total = 0;
    for (int move = 0; move < plan.size(); move++) {
      total += rules.rotations(plan.turns(move));
    }
    return total;
  }

  /** What a move of a plan turns, whether or not that has steps or a name. */
  public static Knob knob(Plan plan, int move) {
    return plan.knob(move).orElseGet(() -> Knob.of(plan.moves().get(move).set()));
  }

  /** Changes what each dial of a lock shows by some turns of a knob. */
  public static void apply(Lock lock, Knob knob, long turns, long[] shown) {
    ImmutableIntArray dials = knob.set().listed(lock.shape()).dials();
    for (int place = 0; place < dials.length(); place++) {
      int dial = dials.get(place);
      shown[dial] =
          lock.reduce(
              dial,
              LongMath.saturatedAdd(shown[dial], lock.reduce(dial, turns) * knob.step(place)));
    }
  }

  /** The most symbols on any dial of a lock that wraps. */
  public static int largestModulus(Lock lock) {
    return lock.hasMixedSizes()
        ? IntStream.range(0, lock.shape().size()).map(lock::modulus).max().orElseThrow()
        : lock.modulus();
  }

  /** The plan with the moves of each set joined into one, by the shortest way. */
  public static Plan joined(Problem problem, List<Rotation> moves) {
    Map<DialSet, Long> totals = new LinkedHashMap<>();
    for (Rotation move : moves) {
      totals.merge(move.set(), move.turns(), Math::addExact);
    }
    Plan.Builder plan = Plan.builder(totals.size());
    totals.forEach((set, turns) -> plan.add(set, shortest(problem, turns)));
    return plan.build();
  }

  /**
   * A price for steps with this sign that makes an amount worth its {@link #shortest} turns: 1
   * where the rules allow the sign, and otherwise so much that going round that way is no cheaper.
   */
  public static long stepPrice(Problem problem, long amount, int sign) {
    long forbidden = problem.lock().reduce(sign * amount);
    return problem.rules().direction().allows(sign) || !problem.lock().wraps() || forbidden == 0
        ? 1
        : LongMath.divide(Math.abs(shortest(problem, amount)), forbidden, RoundingMode.CEILING);
  }
}
