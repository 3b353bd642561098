package dev.lockstep.analysis;

import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.primitives.Ints;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Knob;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.moves.LegalSets;
import dev.lockstep.core.internal.moves.SetList;
import dev.lockstep.core.internal.moves.Turns;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;

/**
 * Draws starts for a lock: at random, by scrambling its target, or among the hardest. The seed
 * fixes the whole series of draws. Not for several threads at once.
 *
 * <pre>{@code
 * Combination start = Generator.of(problem, 7).scrambled(5);
 * }</pre>
 */
public final class Generator {
  /** Without wrap-around, a {@linkplain #random random} dial is so many turns away at most. */
  public static final int REACH = 9;

  private static final int MOST_LISTED = 200_000;
  private static final int MOST_TRIES = 100_000;
  private static final int BOXES = 2000;

  /**
   * A start that is hard to bring to the target.
   *
   * @param cost no plan from it costs less
   * @param proved whether it costs exactly that and no start more; else it is the hardest seen
   */
  public record HardStart(Combination start, long cost, boolean proved) {}

  private final Problem problem;
  private final SplittableRandom random;
  private List<Knob> sets = List.of();

  private Generator(Problem problem, long seed) {
    this.problem = problem;
    this.random = new SplittableRandom(seed);
  }

  /** Draws for the lock, family, rules and target of a problem. Its own start plays no part. */
  public static Generator of(Problem problem, long seed) {
    return new Generator(problem, seed);
  }

  /**
   * Any combination, each equally likely; without wrap-around, each dial is within {@link #REACH}
   * turns of its target in a direction that the rules allow. It may have no plan.
   */
  public Combination random() {
    Lock lock = problem.lock();
    return lock.wraps()
        ? before(dial -> random.nextInt(lock.modulus(dial)))
        : before(dial -> sign() * random.nextLong(REACH + 1));
  }

  /**
   * The target with legal rotations made backwards, so that a plan of so many exists. Some may
   * cancel, and an interrupt cuts them short. A family too large to list is drawn from its boxes.
   *
   * @throws InvalidInputException if the number is negative, or no legal rotation is found
   */
  public Combination scrambled(int rotations) {
    require(rotations >= 0, "cannot scramble by %s rotations", rotations);
    if (sets.isEmpty()) {
      sets = someSets();
      require(!sets.isEmpty(), "no move was found that the family and the rules allow");
    }
    Lock lock = problem.lock();
    long lap = lock.wraps() ? Turns.largestModulus(lock) : REACH + 1;
    long longest = Math.max(1, Math.min(problem.rules().maxSteps(), lap - 1));
    long[] difference = new long[problem.shape().size()];
    for (int made = 0; made < rotations && !Thread.currentThread().isInterrupted(); made++) {
      long turns = sign() * (longest == 1 ? 1 : 1 + random.nextLong(longest));
      Turns.apply(lock, sets.get(random.nextInt(sets.size())), turns, difference);
    }
    return before(dial -> difference[dial]);
  }

  /**
   * The hardest start that {@link Hardest#of} finds in the budget, whose own seed picks it.
   *
   * @throws InvalidInputException if the lock does not wrap round
   */
  public HardStart hardest(Budget budget) {
    require(problem.lock().wraps(), "without wrap-around no combination is the hardest");
    Hardest hardest =
        Hardest.of(Population.of(problem.lock(), problem.family(), problem.rules()), budget);
    return new HardStart(before(hardest.combination()::get), hardest.cost(), hardest.proved());
  }

  /** All legal sets if they are few enough to list, else legal boxes found at random. */
  private List<Knob> someSets() {
    Shape shape = problem.shape();
    int width = problem.rules().maxWidth();
    boolean few =
        problem.family().count(shape, width) <= MOST_LISTED
            || problem.family().knobs(shape).isPresent();
    Stream<Knob> candidates =
        few
            ? SetList.stream(shape, problem.family(), width)
            : Stream.generate(() -> Knob.of(randomBox(shape, width))).limit(MOST_TRIES);
    return candidates
        .filter(knob -> LegalSets.find(problem, knob).isPresent())
        .limit(few ? MOST_LISTED : BOXES)
        .toList();
  }

  private DialSet randomBox(Shape shape, int width) {
    int[] from = shape.position(random.nextInt(shape.size()));
    int[] to = new int[from.length];
    for (int axis = 0; axis < to.length; axis++) {
      to[axis] = from[axis] + random.nextInt(Math.min(width, shape.length(axis) - from[axis]));
    }
    return DialSet.box(shape.dial(from), shape.dial(to));
  }

  private int sign() {
    Direction direction = problem.rules().direction();
    boolean up = direction == Direction.BOTH ? random.nextBoolean() : direction == Direction.UP;
    return up ? 1 : -1;
  }

  /** The start that lies this far before the target. */
  private Combination before(IntToLongFunction difference) {
    Lock lock = problem.lock();
    Combination target = problem.target();
    Combination start =
        Combination.generate(
            lock.shape(),
            dial ->
                Ints.saturatedCast(
                    lock.reduce(dial, target.get(dial) - difference.applyAsLong(dial))));
    lock.check(start, "start");
    return start;
  }
}
