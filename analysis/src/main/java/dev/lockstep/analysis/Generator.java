package dev.lockstep.analysis;

import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Ints;
import dev.lockstep.analysis.internal.counting.Reachable;
import dev.lockstep.analysis.internal.scramble.RandomKnobs;
import dev.lockstep.analysis.internal.scramble.TurnSum;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Ending;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Status;
import dev.lockstep.core.internal.algebra.Subgroup;
import dev.lockstep.core.internal.moves.Turns;
import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.IntToLongFunction;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Draws starts for a lock: at random, by scrambling its target, among the hardest, or all. The seed
 * fixes the whole series of draws. Not for several threads at once.
 *
 * <pre>{@code
 * Combination start = Generator.of(problem, 7).scrambled(5);
 * }</pre>
 */
public final class Generator {
  /** Without wrap-around, a {@linkplain #random() random} dial is so many turns away at most. */
  public static final int REACH = 9;

  private static final long MOST_LISTED = 100_000_000;

  /**
   * A start that is hard to bring to the target.
   *
   * @param cost no plan from it costs less
   * @param proved whether it costs exactly that and no start more; else it is the hardest seen
   */
  public record HardStart(Combination start, long cost, boolean proved) {}

  private final Problem problem;
  private final SplittableRandom random;
  private final Supplier<RandomKnobs> knobs;
  private @Nullable LongFunction<Hardest> hardest;

  private Generator(Problem problem, long seed) {
    this.problem = problem;
    this.random = new SplittableRandom(seed);
    this.knobs = Suppliers.memoize(() -> new RandomKnobs(problem));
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
   * Any combination that has a plan, each equally likely. In a family with more sets than a million
   * and than dials, some of which cannot turn alone, it has a plan but may favour some.
   *
   * @throws InvalidInputException if the lock does not wrap round
   */
  public Combination solvable() {
    require(problem.lock().wraps(), "without wrap-around, draw a start with a plan by scrambling");
    return before(knobs.get().turnAll(random)::get);
  }

  /**
   * The target plus a random member of a population. With the {@link Population#reachable} ones of
   * this kind of lock, it has a plan.
   *
   * @throws InvalidInputException if the population is of another lock
   */
  public Combination random(Population population) {
    require(
        population.lock().equals(problem.lock()),
        "the population has %s, but the problem has %s",
        population.lock(),
        problem.lock());
    Combination member = population.draw(random.nextLong(), 0);
    return before(dial -> -member.get(dial));
  }

  /**
   * The target with legal rotations made backwards, so that a plan of so many exists. Some may
   * cancel, and an interrupt cuts them short. A family too large to list is drawn from its boxes.
   *
   * @throws InvalidInputException if the number is negative, or no legal rotation is found
   */
  public Combination scrambled(int rotations) {
    require(rotations >= 0, "cannot scramble by %s rotations", rotations);
    Lock lock = problem.lock();
    long lap = lock.wraps() ? Turns.largestModulus(lock) : REACH + 1;
    long longest = Math.max(1, Math.min(problem.rules().maxSteps(), lap - 1));
    TurnSum sum = new TurnSum(lock);
    for (int made = 0; made < rotations && !Thread.currentThread().isInterrupted(); made++) {
      sum.add(knobs.get().draw(random), sign() * (1 + random.nextLong(longest)));
    }
    long[] difference = sum.finish();
    return before(dial -> difference[dial]);
  }

  /**
   * A hardest start, as {@link Hardest#of} finds one. The first call's budget holds for all. They
   * share one exhaustive search; where there can be none, each takes the time limit anew.
   *
   * @throws InvalidInputException if the lock does not wrap round
   */
  public HardStart hardest(Budget budget) {
    require(problem.lock().wraps(), "without wrap-around no combination is the hardest");
    if (hardest == null) {
      hardest =
          Hardest.series(Population.of(problem.lock(), problem.family(), problem.rules()), budget);
    }
    Hardest found = hardest.apply(random.nextLong());
    return new HardStart(before(found.combination()::get), found.cost(), found.proved());
  }

  /**
   * Every start that has a plan, once, lazily and in ascending order.
   *
   * @throws InvalidInputException if the lock does not wrap round, or there are more than 10^8
   * @throws CancellationException if the thread is interrupted; its flag stays set
   */
  public Stream<Combination> all() {
    Lock lock = problem.lock();
    Population every = Population.of(lock, problem.family(), problem.rules());
    Subgroup reached =
        Reachable.of(lock, problem.family(), problem.rules(), Thread.currentThread()::isInterrupted)
            .map(Reachable::group)
            .orElse(null);
    if (reached != null) {
      return ranks(reached.size()).mapToObj(rank -> reached.member(rank, problem.target()));
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
    Stream<Combination> starts = ranks(every.exactSize()).mapToObj(every::combination);
    long sets = problem.family().count(lock.shape(), problem.rules().maxWidth());
    require(
        sets <= Limits.SETS.max() || movesEachDial(),
        "family %s has too many sets to tell which combinations have a plan",
        problem.family().name());
    return starts;
  }

  /**
   * Every start with values from {@code low} to {@code high} that has a plan, on a lock without
   * wrap-around. Where that is not plain, each is solved within the budget as the stream reaches
   * it.
   *
   * @throws InvalidInputException if the lock wraps round or the range holds more than 10^8 starts;
   *     from the stream, if the budget does not suffice to tell
   */
  public Stream<Combination> all(int low, int high, Budget budget) {
    require(!problem.lock().wraps(), "dials that wrap round take no range of values");
    Population every =
        Population.withoutWrap(problem.shape(), low, high, problem.family(), problem.rules());
    Stream<Combination> starts = ranks(every.exactSize()).mapToObj(every::combination);
    return problem.rules().direction() == Direction.BOTH && movesEachDial()
        ? starts
        : starts.filter(start -> hasPlan(every.problem(start, problem.target()), budget));
  }

  private boolean movesEachDial() {
    return Reachable.plainlyAll(problem.shape(), problem.family(), problem.rules());
  }

  private static boolean hasPlan(Problem lock, Budget budget) {
    Solution solution = lock.solve(budget.withGap(100));
    if (solution.ending() == Ending.INTERRUPTED) {
      throw new CancellationException("interrupted");
    }
    require(
        solution.status() != Status.UNKNOWN,
        "the time limit is too short to tell whether %s has a plan",
        lock.start());
    return solution.hasPlan();
  }

  private static LongStream ranks(BigInteger count) {
    require(
        count.compareTo(BigInteger.valueOf(MOST_LISTED)) <= 0,
        "there are more than %s combinations, too many to list all; draw random ones instead",
        MOST_LISTED);
    return LongStream.range(0, count.longValue());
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
