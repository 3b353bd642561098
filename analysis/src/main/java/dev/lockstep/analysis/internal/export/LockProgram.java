package dev.lockstep.analysis.internal.export;

import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.base.CharMatcher;
import com.google.common.math.LongMath;
import dev.lockstep.analysis.internal.export.Program.Constraint;
import dev.lockstep.analysis.internal.export.Program.Terms;
import dev.lockstep.core.Direction;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.internal.algebra.Equations;
import dev.lockstep.core.internal.moves.SetList;
import dev.lockstep.core.internal.moves.Turns;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * The integer program of a problem: the {@link Equations} that solver {@code program} uses, with
 * the same strong relaxation, but named for a reader and without a ceiling on the cost.
 *
 * <p>For an equation with residue r, let P and Q be what raises and lowers it. Then P − Q + N·back
 * − N·over + N·under = r and P + r·back − N·over ≥ r, where back is 0 or 1. So even a fractional
 * solution pays for reaching r from one side or the other.
 */
public final class LockProgram {
  private static final int MOST_DIALS_SHOWN = 40;

  private final Problem problem;
  private final Lock lock;
  private final Equations equations;
  private final MoveLabels labels;
  private final Program program = new Program();
  private final Terms[] sums;

  private LockProgram(Problem problem, Equations equations) {
    this.problem = problem;
    this.lock = problem.lock();
    this.equations = equations;
    this.labels = new MoveLabels(problem.shape());
    this.sums = new Terms[equations.wanted.length];
    Arrays.setAll(sums, row -> new Terms());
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
    require(
        problem.lock().wraps() || problem.rules().maxSteps() <= Limits.VALUE.max(),
        "cannot export this lock: without wrap-around a rotation needs a limit on its steps; give --max-steps a number");
    BooleanSupplier stop = Thread.currentThread()::isInterrupted;
    Optional<Equations> equations =
        SetList.of(problem.shape(), problem.family(), problem.rules(), stop)
            .flatMap(sets -> Equations.of(problem, sets, stop));
    if (stop.getAsBoolean()) {
      throw new CancellationException("interrupted");
    }
    require(
        equations.isPresent(),
        refusal,
        "it has more than the " + Limits.MODEL_TERMS.max() + " coefficients that a model may have");
    return new LockProgram(problem, equations.orElseThrow()).build();
  }

  private Program build() {
    for (int set = 0; set < equations.sets.size(); set++) {
      addMove(set);
    }
    for (int row = 0; row < sums.length; row++) {
      addEquation(row);
    }
    if (program.variables.isEmpty()) {
      program.variables.add(new Program.Variable("nothing", 0, 0));
    }
    describe();
    return program;
  }

  private void addMove(int set) {
    String label = labels.next(equations.sets.knob(set));
    for (int sign = 1; sign >= -1; sign -= 2) {
      long most = mostTurns(set, sign);
      if (most > 0) {
        String name = (sign > 0 ? "up_" : "down_") + label;
        int turns = addTurns(name, equations.sets.cost(set), most);
        for (int i = equations.starts[set]; i < equations.starts[set + 1]; i++) {
          sums[equations.rows[i]].add(turns, (long) sign * equations.coefficients[i]);
        }
      }
    }
  }

  /** Adds a count of turns. Where a rotation may have several, a count of rotations pays for it. */
  private int addTurns(String name, long cost, long most) {
    Rules rules = problem.rules();
    if (rules.maxSteps() == 1) {
      return program.variable(name, cost, most);
    }
    int turns = program.variable(name, 0, most);
    Terms covered = new Terms();
    covered.add(
        program.variable(
            "n_" + name, cost, most == Program.UNBOUNDED ? most : rules.rotations(most)),
        Math.min(most, rules.maxSteps()));
    covered.add(turns, -1);
    program.constraints.add(new Constraint("steps_" + name, covered, false, 0));
    return turns;
  }

  private long mostTurns(int set, int sign) {
    Direction direction = problem.rules().direction();
    if (!direction.allows(sign)) {
      return 0;
    }
    if (!lock.wraps()) {
      return Program.UNBOUNDED;
    }
    long order = Turns.order(lock, equations.sets.knob(set));
    return direction != Direction.BOTH ? order - 1 : (sign > 0 ? order : order - 1) / 2;
  }

  private void addEquation(int row) {
    Terms sum = sums[row];
    long residue = equations.wanted[row];
    int number = row + 1;
    program.constraints.add(new Constraint("reach" + number, sum, true, residue));
    if (!lock.wraps()) {
      return;
    }
    long modulus = lock.modulus(row);
    Terms raising = new Terms();
    long mostUp = 0;
    long mostDown = 0;
    for (int term = 0; term < sum.size(); term++) {
      long times = sum.coefficient(term);
      long most = Math.abs(times) * program.variables.get(sum.number(term)).most();
      if (times > 0) {
        raising.add(sum.number(term), times);
        mostUp = LongMath.saturatedAdd(mostUp, most);
      } else {
        mostDown = LongMath.saturatedAdd(mostDown, most);
      }
    }
    if (residue > 0) {
      int back = program.variable("back" + number, 0, 1);
      sum.add(back, modulus);
      raising.add(back, residue);
    }
    if (mostUp >= modulus) {
      int over = program.variable("over" + number, 0, mostUp / modulus);
      sum.add(over, -modulus);
      raising.add(over, -modulus);
    }
    if (mostDown >= modulus) {
      sum.add(program.variable("under" + number, 0, mostDown / modulus), modulus);
    }
    if (residue > 0 || mostUp >= modulus) {
      program.constraints.add(new Constraint("pay" + number, raising, false, residue));
    }
  }

  private void describe() {
    List<String> lines = program.comments;
    String family =
        CharMatcher.inRange(' ', '~').negate().replaceFrom(problem.family().name(), '?');
    lines.add("Lockstep: the fewest rotations for " + lock + ", family " + family + ".");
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
  }
}
