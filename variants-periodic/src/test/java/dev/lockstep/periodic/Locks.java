package dev.lockstep.periodic;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.reflect.Reflection;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.core.Solvers;
import dev.lockstep.core.Status;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** Seeded problems for the tests. */
final class Locks {
  /** No test should come near this; it is there so that a fault fails rather than hangs. */
  static final Budget AMPLE = Budget.seconds(120);

  private Locks() {}

  static Shape shape(String text) {
    return Shape.of(Splitter.on('x').splitToStream(text).mapToInt(Integer::parseInt).toArray());
  }

  static Problem random(RotationFamily family, Shape shape, int modulus, Rules rules, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return Problem.of(
        Lock.of(shape, modulus),
        family,
        rules,
        Combination.generate(shape, dial -> random.nextInt(modulus)),
        Combination.generate(shape, dial -> random.nextInt(modulus)));
  }

  static Problem random(RotationFamily family, String shape, int modulus, long seed) {
    return random(family, shape(shape), modulus, Rules.none(), seed);
  }

  static Problem with(Problem problem, RotationFamily family) {
    return Problem.of(problem.lock(), family, problem.rules(), problem.start(), problem.target());
  }

  static Problem fromZeros(Lock lock, RotationFamily family, Rules rules, int... target) {
    Shape shape = lock.shape();
    return Problem.of(lock, family, rules, Combination.zeros(shape), Combination.of(shape, target));
  }

  static int[] difference(Problem problem) {
    return IntStream.range(0, problem.shape().size())
        .map(dial -> problem.target().get(dial) - problem.start().get(dial))
        .toArray();
  }

  /** The cost that a solver proves least. */
  static long least(Problem problem, Solver solver) {
    Solution solution = problem.solve(solver, AMPLE);
    assertThat(solution.status()).as("%s on %s", solver.name(), problem).isEqualTo(Status.OPTIMAL);
    return solution.cost();
  }

  static long least(Problem problem) {
    return least(problem, Solvers.auto());
  }

  /** Solves until the answer is good enough, then interrupts; the clock decides nothing. */
  static Solution solveUntil(Problem problem, Predicate<Solution> enough) {
    Thread solving = Thread.currentThread();
    try {
      return problem.solve(
          AMPLE.withListener(
              best -> {
                if (enough.test(best)) {
                  solving.interrupt();
                }
              }));
    } finally {
      Thread.interrupted();
    }
  }

  /** Lifetimes in which one step alone gets work, once the sets are listed for it. */
  static ToLongFunction<String> only(String method, long work) {
    return step -> step.equals(method) || step.equals("sets") ? work : 0;
  }

  /** A plug-in with the sets of a built-in family, and these solvers alone. */
  static RotationFamily withSolvers(RotationFamily family, List<Solver> solvers) {
    return Reflection.newProxy(
        RotationFamily.class,
        (proxy, method, arguments) ->
            method.getName().equals("solvers") ? solvers : method.invoke(family, arguments));
  }
}
