package dev.lockstep.periodic;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.reflect.Reflection;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Families;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.auto.AutoSolver;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Portfolio;
import dev.lockstep.core.internal.steps.Slice;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.LongAdder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real steps, watched as the loop runs them: what each slice offers, and what it counts. */
class KeepsToItsWorkTest {
  /** The last piece of a slice cannot be cut, and may take this much. */
  private static final long SLACK = 5 * Step.MILLI;

  private record Booked(String step, long offered, long spent) {}

  private final Queue<Booked> slices = new ConcurrentLinkedQueue<>();

  @ParameterizedTest
  @CsvSource({
    "rectangle, 14x14, 10, BOTH, 3, 1, anneal prices",
    "rectangle, 12x12, 10, UP, 99, 1, anneal prices",
    "rectangle, 4x4x4, 10, UP, 99, 1, branch",
    "rectangle, 6x6, 10, BOTH, 99, 99, leftover basis",
    "rectangle, 5x5x5, 0, BOTH, 99, 1, anneal prices",
    "torus, 9x9, 10, BOTH, 99, 1, prices",
    "convex, 12x12, 10, BOTH, 99, 1, tiles",
    "interval, 500, 10, BOTH, 10, 1, beam",
    "interval, 60, 10, BOTH, 5, 1, window"
  })
  void noSliceCountsMuchMoreThanItWasOffered(
      String family,
      String text,
      int modulus,
      Direction direction,
      int width,
      int flick,
      String expected) {
    Shape shape = Locks.shape(text);
    Problem problem =
        Locks.fromZeros(
            modulus == 0 ? Lock.withoutWrap(shape) : Lock.of(shape, modulus),
            Families.named(family),
            Rules.none().withDirection(direction).withMaxWidth(width).withMaxSteps(flick),
            new SplittableRandom(1).ints(shape.size(), 0, 10).toArray());
    List<Solver> own = problem.family().solvers().stream().map(this::watched).toList();
    Portfolio auto = AutoSolver.withGeneral("auto", own);
    problem.solve(
        auto.withGeneral(Iterables.transform(auto.general(), this::watched)).upTo(200 * Step.MILLI),
        Locks.AMPLE);

    assertThat(slices).allMatch(slice -> slice.spent() <= 2 * slice.offered() + SLACK);
    assertThat(slices)
        .filteredOn(slice -> slice.spent() > 0)
        .extracting(Booked::step)
        .contains(expected.split(" "));
  }

  private Solver watched(Solver solver) {
    if (!(solver instanceof Stepwise)) {
      return solver;
    }
    return Reflection.newProxy(
        Stepwise.class,
        (proxy, method, arguments) -> {
          if (method.getName().equals("open")) {
            arguments[1] = watched(Agenda.class, arguments[1], new LongAdder());
          }
          return method.invoke(solver, arguments);
        });
  }

  private Step watched(Step step) {
    return Reflection.newProxy(
        Step.class,
        (proxy, method, arguments) -> {
          if (!method.getName().equals("run")) {
            return method.invoke(step, arguments);
          }
          LongAdder spent = new LongAdder();
          Slice slice = watched(Slice.class, arguments[0], spent);
          step.run(slice);
          slices.add(new Booked(step.name(), slice.work(), spent.sum()));
          return null;
        });
  }

  private <T extends Agenda> T watched(Class<T> type, Object agenda, LongAdder spent) {
    return Reflection.newProxy(
        type,
        (proxy, method, arguments) -> {
          if (method.getName().equals("add")) {
            arguments[0] = watched((Step) arguments[0]);
          } else if (method.getName().equals("spend")) {
            spent.add((long) arguments[0]);
          }
          return method.invoke(agenda, arguments);
        });
  }
}
