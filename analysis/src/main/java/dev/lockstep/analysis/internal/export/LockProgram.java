package dev.lockstep.analysis.internal.export;

import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.base.Ascii;
import dev.lockstep.analysis.internal.counting.Geometry;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Lock;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.boxes.TableView;
import dev.lockstep.core.internal.matrix.Equations;
import dev.lockstep.core.internal.matrix.Views;
import dev.lockstep.core.internal.moves.SetList;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.program.StrongModel;
import dev.lockstep.core.internal.program.Terms;
import dev.lockstep.core.internal.program.TurnLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** The {@link StrongModel} of a problem, named for a reader and without a ceiling on the cost. */
public final class LockProgram {
  private static final int MOST_DIALS_SHOWN = 40;

  private final Problem problem;
  private final Lock lock;
  private final Equations equations;
  private final MoveLabels labels;
  private final Program program = new Program();

  private LockProgram(Problem problem, Equations equations) {
    this.problem = problem;
    this.lock = problem.lock();
    this.equations = equations;
    this.labels = new MoveLabels(problem.shape());
  }

  /**
   * Builds the program.
   *
   * @throws InvalidInputException if it is too large
   * @throws CancellationException if the thread is interrupted; its flag stays set
   */
  public static Program of(Problem problem) {
    String refusal = "cannot export this lock: %s. A smaller lock or --max-width makes it smaller";
    Optional<String> objection = Equations.objection(problem);
    require(objection.isEmpty(), refusal, objection.orElse(""));
    long period = Turns.period(problem.lock());
    require(
        !problem.lock().wraps() || (period != Turns.ENDLESS && period <= Limits.VALUE.max()),
        "cannot export this lock: the least common multiple of its moduli is past %s",
        Limits.VALUE.max());
    BooleanSupplier stop = Thread.currentThread()::isInterrupted;
    Optional<Equations> equations =
        SetList.of(problem.shape(), problem.family(), problem.rules(), stop)
            .flatMap(sets -> equations(problem, sets, stop));
    if (stop.getAsBoolean()) {
      throw new CancellationException("interrupted");
    }
    require(
        equations.isPresent(),
        refusal,
        "it has more than the " + Limits.MODEL_TERMS.max() + " coefficients that a model may have");
    return new LockProgram(problem, equations.orElseThrow()).build();
  }

  /**
   * The sparsest equations, and for boxes those on jumps or corners in any case. Small boxes have
   * fewer dials than corners, but the dials alone make a weak relaxation.
   */
  private static Optional<Equations> equations(
      Problem problem, SetList sets, BooleanSupplier stop) {
    Geometry geometry = Geometry.of(problem.family());
    if ((geometry != Geometry.BOXES && geometry != Geometry.WRAPPING_BOXES)
        || problem.rules().maxWidth() == 1) {
      return Equations.of(problem, sets, stop);
    }
    Views views = new Views(problem, sets);
    TableView sparsest = views.sparsest();
    TableView corners =
        Collections.min(
            views.all(),
            Comparator.comparingInt(table -> Collections.frequency(table.axes(), View.DIALS)));
    return corners.axes().equals(sparsest.axes())
        ? Equations.of(problem, sets, stop)
        : Equations.in(List.of(corners, sparsest), problem, sets, Limits.MODEL_TERMS.max(), stop)
            .or(() -> Equations.of(problem, sets, stop));
  }

  private Program build() {
    TurnLimits limits = new TurnLimits(problem, equations);
    IntToLongFunction most =
        count -> {
          long turns = limits.most(count / 2, StrongModel.sign(count));
          return turns > Limits.VALUE.max() ? StrongModel.UNBOUNDED : turns;
        };
    require(
        problem.rules().maxSteps() <= Limits.VALUE.max()
            || IntStream.range(0, 2 * equations.sets.size())
                .mapToLong(most)
                .allMatch(turns -> turns != StrongModel.UNBOUNDED),
        "cannot export this lock: without wrap-around a rotation needs a limit on its steps; give --max-steps a number");
    copy(
        StrongModel.of(problem, equations, most, count -> 0, StrongModel.UNBOUNDED, () -> false)
            .orElseThrow());
    if (program.variables.isEmpty()) {
      program.variable("nothing", 0, 0);
    }
    describe();
    return program;
  }

  /** Leaves out the variables that must be 0, and the constraints that hold anyway. */
  private void copy(StrongModel model) {
    List<String> moves =
        IntStream.range(0, equations.sets.size())
            .mapToObj(set -> labels.next(equations.sets.knob(set)))
            .toList();
    int[] numbers =
        model.variables.stream()
            .mapToInt(
                each ->
                    each.most() == 0
                        ? -1
                        : program.variable(
                            name(each.role(), each.of(), moves), each.cost(), each.most()))
            .toArray();
    for (StrongModel.Constraint each : model.constraints) {
      Terms terms = new Terms();
      boolean binds = each.exact() || each.value() > 0;
      for (int term = 0; term < each.terms().size(); term++) {
        int number = numbers[each.terms().number(term)];
        if (number >= 0) {
          terms.add(number, each.terms().coefficient(term));
          binds |= each.terms().coefficient(term) < 0;
        }
      }
      if (binds) {
        program.constraint(name(each.role(), each.of(), moves), terms, each.exact(), each.value());
      }
    }
  }

  private static String name(StrongModel.Role role, int of, List<String> moves) {
    return switch (role) {
      case TURNS -> (StrongModel.sign(of) > 0 ? "up_" : "down_") + moves.get(of / 2);
      case ROTATIONS -> "n_" + name(StrongModel.Role.TURNS, of, moves);
      case STEPS -> "steps_" + name(StrongModel.Role.TURNS, of, moves);
      default -> Ascii.toLowerCase(role.name()) + (of + 1);
    };
  }

  private void describe() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Lockstep: the fewest rotations for " + lock + ", family " + problem.family().name() + ".");
    if (problem.shape().size() <= MOST_DIALS_SHOWN) {
      lines.add("start  " + Arrays.toString(problem.start().toArray()));
      lines.add("target " + Arrays.toString(problem.target().toArray()));
    }
    Collections.addAll(
        lines,
        "",
        "To read a solution: the objective is the cost of the plan. up_MOVE = k means",
        "turn that move k steps up, and down_MOVE = k means k steps down, in any order.");
    if (problem.rules().maxSteps() > 1) {
      lines.add("n_up_MOVE and n_down_MOVE count the rotations that make those steps.");
      lines.add(
          "The need constraints cut off no plan: they ask for the rotations that a dial needs.");
    }
    lines.addAll(labels.legend());
    Collections.addAll(
        lines,
        "",
        "Each reach constraint brings a dial, or a difference of neighbours, to its target.");
    if (lock.wraps()) {
      Collections.addAll(
          lines,
          "The variables back, over and under count its laps round the dial; they are no",
          "moves. The pay constraints cut off no plan, and help a solver to prove a bound.");
    }
    if (program.hasMultiples()) {
      lines.add(
          "A kilo variable is " + Program.BASE + " times another, which keeps coefficients small.");
    }
    lines.forEach(program::comment);
  }
}
