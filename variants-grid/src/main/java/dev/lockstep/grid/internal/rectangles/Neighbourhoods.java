package dev.lockstep.grid.internal.rectangles;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.program.IntegerProgram;
import dev.lockstep.grid.internal.corners.CornerBound;
import dev.lockstep.grid.internal.corners.Corners;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/**
 * Hands the wasteful parts of a large plan to the integer program.
 *
 * <p>A plan exceeds its bound where two rectangles cancel at a corner. A few rows and columns of
 * corners round such a place, with the rectangles that lie on them, are a small grid of their own.
 */
public final class Neighbourhoods {
  /** Rows plus columns of corners in one neighbourhood. */
  private static final int LINES = 16;

  private static final double WORK_EACH = 0.05;

  private final Problem problem;
  private final Corners corners;
  private final SplittableRandom random;
  private final List<Rotation> moves;

  private Neighbourhoods(Problem problem, Plan plan, SplittableRandom random) {
    this.problem = problem;
    this.corners = Corners.of(problem.shape());
    this.random = random;
    this.moves = new ArrayList<>(plan.moves());
  }

  /** Re-solves neighbourhoods for about {@code work} deterministic seconds of CP-SAT. */
  public static void improve(
      Problem problem, double work, SplittableRandom random, Attempt attempt) {
    Neighbourhoods plan = new Neighbourhoods(problem, attempt.best().plan(), random);
    for (double spent = 0; spent < work && !attempt.isOver(); spent += WORK_EACH) {
      if (plan.resolve(attempt)) {
        attempt.offer(Turns.joined(problem, plan.moves));
      }
    }
  }

  /** Whether one neighbourhood became cheaper. */
  private boolean resolve(Attempt attempt) {
    BitSet lines = neighbourhood();
    int[] rows = lines.stream().filter(line -> line < corners.rows()).toArray();
    int[] columns = lines.stream().skip(rows.length).map(line -> line - corners.rows()).toArray();
    if (rows.length < 3 || columns.length < 3) {
      return false;
    }
    Corners small = new Corners(rows.length, columns.length);
    IntUnaryOperator inward =
        corner ->
            small.at(
                Arrays.binarySearch(rows, corners.row(corner)),
                Arrays.binarySearch(columns, corners.column(corner)));
    IntUnaryOperator outward = c -> corners.at(rows[small.row(c)], columns[small.column(c)]);
    List<Rotation> inside =
        moves.stream()
            .filter(move -> missing(move, lines) == 0)
            .map(move -> moved(move, corners, small, inward))
            .toList();
    Optional<Problem> part = made(Shape.of(rows.length - 1, columns.length - 1), inside);
    if (part.isEmpty()) {
      return false;
    }
    Plan held = Plan.of(inside);
    Solution solved = part.get().solve(new Reprogram(held), attempt.remaining());
    if (solved.cost() == part.get().replay(held)) {
      return false;
    }
    moves.removeIf(move -> missing(move, lines) == 0);
    solved.plan().moves().forEach(move -> moves.add(moved(move, small, corners, outward)));
    return true;
  }

  /** Grows from a corner at which moves cancel, always by a move that needs few new lines. */
  private BitSet neighbourhood() {
    BitSet raised = new BitSet();
    BitSet lowered = new BitSet();
    for (Rotation move : moves) {
      int[] at = corners.round(move.set());
      for (int i = 0; i < at.length; i++) {
        ((move.turns() > 0) == (i % 2 == 0) ? raised : lowered).set(at[i]);
      }
    }
    raised.and(lowered);
    int[] wasteful = raised.stream().toArray();
    int seed =
        wasteful.length > 0
            ? wasteful[random.nextInt(wasteful.length)]
            : random.nextInt(corners.size());
    BitSet lines = new BitSet();
    lines.set(corners.row(seed));
    lines.set(corners.rows() + corners.column(seed));
    while (lines.cardinality() < LINES) {
      Rotation next = null;
      double least = Double.POSITIVE_INFINITY;
      for (Rotation move : moves) {
        int missing = missing(move, lines);
        double score = missing + random.nextDouble() - (touches(move, raised) ? 1.5 : 0);
        if (missing > 0 && missing < 4 && score < least) {
          least = score;
          next = move;
        }
      }
      if (next == null) {
        break;
      }
      Arrays.stream(linesOf(next)).forEach(lines::set);
    }
    return lines;
  }

  private boolean touches(Rotation move, BitSet marked) {
    return Arrays.stream(corners.round(move.set())).anyMatch(marked::get);
  }

  private int missing(Rotation move, BitSet lines) {
    int missing = 0;
    for (int line : linesOf(move)) {
      missing += lines.get(line) ? 0 : 1;
    }
    return missing;
  }

  /** Lines are numbered rows first, then columns. */
  private int[] linesOf(Rotation move) {
    int[] at = corners.round(move.set());
    int first = at[0];
    int last = at[2];
    return new int[] {
      corners.row(first),
      corners.row(last),
      corners.rows() + corners.column(first),
      corners.rows() + corners.column(last)
    };
  }

  private static Rotation moved(Rotation move, Corners from, Corners to, IntUnaryOperator map) {
    int[] at = from.round(move.set());
    return new Rotation(to.box(map.applyAsInt(at[0]), map.applyAsInt(at[2])), move.turns());
  }

  /** The problem that these moves solve; empty if its plain integers would be past the limit. */
  private Optional<Problem> made(Shape shape, List<Rotation> inside) {
    Lock lock = problem.lock().withShape(shape);
    long[] values = new long[shape.size()];
    for (Rotation move : inside) {
      move.set()
          .listed(shape)
          .dials()
          .forEach(d -> values[d] = lock.reduce(values[d] + move.turns()));
    }
    return SubProblems.reaching(lock, values);
  }

  /** The integer program, started from a plan and the corner bound. */
  private record Reprogram(Plan held) implements Solver {
    @Override
    public String name() {
      return "neighbourhood";
    }

    @Override
    public Optional<String> objection(Problem part) {
      return Optional.empty();
    }

    @Override
    public void solve(Problem part, Attempt attempt) {
      attempt.offer(held);
      CornerBound.prove(part, attempt);
      new IntegerProgram(WORK_EACH).solve(part, attempt);
    }
  }
}
