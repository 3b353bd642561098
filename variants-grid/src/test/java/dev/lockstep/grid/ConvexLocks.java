package dev.lockstep.grid;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Once;
import dev.lockstep.core.internal.steps.Pace;
import dev.lockstep.core.internal.steps.Slice;
import dev.lockstep.core.internal.steps.Stepwise;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/** Convex locks for tests, and a way to run one method on them for a counted time. */
public final class ConvexLocks {
  public static final Budget AMPLE = Budget.seconds(3600);

  private ConvexLocks() {}

  /** A negative modulus stands for values below its size, without wrap-around. */
  public static Problem random(Shape shape, int modulus, Rules rules, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Lock lock = modulus > 0 ? Lock.of(shape, modulus) : Lock.withoutWrap(shape);
    return problem(lock, rules, dial -> random.nextInt(Math.abs(modulus)));
  }

  public static Problem problem(Lock lock, Rules rules, IntUnaryOperator target) {
    Shape shape = lock.shape();
    return Problem.of(
        lock,
        ConvexSets.all(),
        rules,
        Combination.zeros(shape),
        Combination.generate(shape, target));
  }

  /** What a method gives in a run of so many steps, with time to spare. */
  public static <T> T paced(long steps, Function<Pace, T> method) {
    return inSlice(slice -> method.apply(new Pace(slice, steps, 1)));
  }

  public static <T> T inSlice(Function<Slice, T> method) {
    List<T> result = new ArrayList<>();
    Stepwise solver =
        new Stepwise() {
          @Override
          public String name() {
            return "test";
          }

          @Override
          public void open(Problem problem, Agenda agenda) {
            agenda.add(new Once(name(), 0, slice -> result.add(method.apply(slice))));
          }
        };
    problem(Lock.row(2, 10), Rules.none(), dial -> 1).solve(solver, AMPLE);
    return result.get(0);
  }
}
