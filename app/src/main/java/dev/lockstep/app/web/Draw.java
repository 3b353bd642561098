package dev.lockstep.app.web;

import static dev.lockstep.core.internal.input.Input.refusal;
import static dev.lockstep.core.internal.input.Input.require;

import dev.lockstep.analysis.Hardest;
import dev.lockstep.analysis.Population;
import dev.lockstep.app.io.Quoting;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Shape;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;

/**
 * A new start for a problem. The budget's seed fixes it.
 *
 * @param problem the problem with the new start and the old target
 * @param note a sentence on how the start came about
 */
record Draw(Problem problem, String note) {
  private static final int MOST_LISTED = 200_000;
  private static final int MOST_TRIES = 100_000;
  private static final int MOST_MOVES = 200;

  /** Without wrap-around, a random dial lies within so many turns of its target. */
  private static final int REACH = 9;

  static Draw of(String kind, Problem problem, Budget budget) {
    SplittableRandom random = new SplittableRandom(budget.seed());
    return switch (kind) {
      case "scramble" -> scramble(problem, random);
      case "random" -> random(problem, random);
      case "hardest" -> hardest(problem, budget);
      default ->
          throw refusal("draw is %s, but must be scramble, random or hardest", Quoting.quote(kind));
    };
  }

  /** Legal moves made backwards from the target, so there always is a plan. */
  private static Draw scramble(Problem problem, SplittableRandom random) {
    Shape shape = problem.shape();
    List<DialSet> sets = someSets(problem, random);
    require(!sets.isEmpty(), "no move was found that the family and the rules allow");
    int wanted = Math.min(MOST_MOVES, shape.size() + 2);
    long[] difference = new long[shape.size()];
    int moves = 0;
    for (; moves < wanted && !Thread.currentThread().isInterrupted(); moves++) {
      int turn = sign(problem, random);
      sets.get(random.nextInt(sets.size()))
          .listed(shape)
          .dials()
          .forEach(d -> difference[d] += turn);
    }
    String note = "Scrambled by " + moves + " random rotations.";
    return new Draw(before(problem, dial -> difference[dial]), note);
  }

  /** All legal sets if they are few enough to list, else legal boxes found at random. */
  private static List<DialSet> someSets(Problem problem, SplittableRandom random) {
    Shape shape = problem.shape();
    int width = problem.rules().maxWidth();
    boolean few = problem.family().count(shape, width) <= MOST_LISTED;
    Stream<DialSet> sets =
        few
            ? problem.family().sets(shape, width)
            : Stream.generate(() -> randomBox(shape, width, random)).limit(MOST_TRIES);
    return sets.filter(set -> Turn.cost(problem, set).isPresent())
        .limit(few ? MOST_LISTED : 10 * MOST_MOVES)
        .toList();
  }

  private static DialSet randomBox(Shape shape, int width, SplittableRandom random) {
    int[] from = shape.position(random.nextInt(shape.size()));
    int[] to = new int[from.length];
    for (int axis = 0; axis < to.length; axis++) {
      to[axis] = from[axis] + random.nextInt(Math.min(width, shape.length(axis) - from[axis]));
    }
    return DialSet.box(shape.dial(from), shape.dial(to));
  }

  private static Draw random(Problem problem, SplittableRandom random) {
    Lock lock = problem.lock();
    if (lock.wraps()) {
      Problem drawn = before(problem, dial -> random.nextInt(lock.modulus()));
      return new Draw(drawn, "Every combination was equally likely.");
    }
    Problem drawn = before(problem, dial -> sign(problem, random) * random.nextLong(REACH + 1));
    return new Draw(drawn, "Each dial is up to " + REACH + " turns from its target.");
  }

  private static Draw hardest(Problem problem, Budget budget) {
    require(problem.lock().wraps(), "without wrap-around no combination is the hardest");
    Hardest hardest =
        Hardest.of(Population.of(problem.lock(), problem.family(), problem.rules()), budget);
    String note =
        hardest.proved()
            ? "This costs %s, and no combination costs more."
            : "The hardest found in the time: it costs at least %s. Others may cost more.";
    return new Draw(before(problem, hardest.combination()::get), note.formatted(hardest.cost()));
  }

  private static int sign(Problem problem, SplittableRandom random) {
    Direction direction = problem.rules().direction();
    boolean up = direction == Direction.BOTH ? random.nextBoolean() : direction == Direction.UP;
    return up ? 1 : -1;
  }

  /** The problem whose start lies this far before the target. */
  private static Problem before(Problem problem, IntToLongFunction difference) {
    Lock lock = problem.lock();
    Combination target = problem.target();
    Combination start =
        Combination.generate(
            lock.shape(),
            dial -> (int) lock.reduce(target.get(dial) - difference.applyAsLong(dial)));
    return Problem.of(lock, problem.family(), problem.rules(), start, target);
  }
}
