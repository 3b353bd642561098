package dev.lockstep.grid.internal.boxes;

import com.google.common.collect.ImmutableList;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.internal.boxes.BoxSweep;
import dev.lockstep.core.internal.moves.Turns;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Repairs a plan that leaves a residual.
 *
 * <p>A {@link BoxSweep} makes the rest in both directions. Where only one is allowed, each box that
 * turns the wrong way is then cut out of a <em>cover</em>, an upward box over the same dials, which
 * costs a few moves instead of nearly N. With wrap-around the widest box can always serve: its
 * turns count modulo N, so all its uses together cost less than N.
 */
final class Repair {
  /** The search for a cover looks at so many boxes and dials, unless it needs one and has none. */
  private static final int LOOKS = 1000;

  /** Covers of a part can breed cuts, so they are taken only within so many looks for each dial. */
  private static final long LOOKS_A_DIAL = 1000;

  /** A cover is needed if going the other way round takes so many times the turns. */
  private static final long DEAR = 30;

  /** A box with its turns, upward if positive, in a list of those that begin at one dial. */
  private static final class Piece {
    final int[] ends;
    long turns;
    @Nullable Piece next;

    Piece(int[] ends, long turns) {
      this.ends = ends;
      this.turns = turns;
    }
  }

  private final BoxSpace space;
  private final @Nullable Piece[] upwardFrom;
  private final ArrayDeque<Piece> downward = new ArrayDeque<>();
  private long looks;

  private Repair(BoxSpace space) {
    this.space = space;
    this.upwardFrom = new Piece[space.shape.size()];
  }

  /**
   * The moves and more that turn each dial by {@code rest}; empty if the attempt ends first, or if
   * without wrap-around the rest is too large.
   */
  static Optional<Plan> plan(BoxSpace space, List<Rotation> moves, long[] rest, Attempt attempt) {
    if (attempt.isOver() || Arrays.stream(rest).anyMatch(v -> Math.abs(v) > Limits.VALUE.max())) {
      return Optional.empty();
    }
    Problem problem = space.problem;
    Problem remaining =
        Problem.of(
            problem.lock(),
            problem.family(),
            problem.rules().withDirection(Direction.BOTH),
            Combination.zeros(problem.shape()),
            Combination.generate(
                problem.shape(), dial -> (int) problem.lock().reduce(space.mirrored(rest[dial]))));
    return BoxSweep.plan(remaining, attempt)
        .map(more -> ImmutableList.<Rotation>builder().addAll(moves).addAll(more.moves()).build())
        .flatMap(all -> space.oneWay ? new Repair(space).upward(all, attempt) : Optional.of(all))
        .map(all -> Turns.joined(problem, all));
  }

  private Optional<List<Rotation>> upward(List<Rotation> moves, Attempt attempt) {
    for (Rotation move : moves) {
      add(space.ends((DialSet.Box) move.set()), space.mirrored(move.turns()));
    }
    List<Rotation> result = new ArrayList<>();
    while (!downward.isEmpty()) {
      Piece wrong = downward.pop();
      if (attempt.isOver()) {
        return Optional.empty();
      }
      boolean dear = space.modulus == 0 || space.modulus > DEAR * -wrong.turns;
      Piece cover = findCover(wrong, dear && looks < LOOKS_A_DIAL * upwardFrom.length);
      if (cover != null) {
        cancel(wrong, cover);
      } else if (space.modulus == 0) {
        return Optional.empty();
      } else if (space.modulus <= -wrong.turns * (2 * space.axes + 1)) {
        add(wrong.ends, wrong.turns + space.modulus);
      } else {
        int[] widest = widestOver(wrong);
        result.add(space.move(widest, 0, wrong.turns));
        cancel(wrong, new Piece(widest, -wrong.turns));
      }
    }
    for (Piece first : upwardFrom) {
      for (Piece piece = first; piece != null; piece = piece.next) {
        if (piece.turns > 0) {
          result.add(space.move(piece.ends, 0, piece.turns));
        }
      }
    }
    return Optional.of(result);
  }

  private void add(int[] ends, long turns) {
    Piece piece = new Piece(ends, turns);
    if (turns < 0) {
      downward.push(piece);
    } else if (turns > 0) {
      int dial = firstDial(ends);
      piece.next = upwardFrom[dial];
      upwardFrom[dial] = piece;
    }
  }

  private int firstDial(int[] ends) {
    int dial = 0;
    for (int axis = 0; axis < space.axes; axis++) {
      dial += ends[2 * axis] % space.shape.length(axis) * space.shape.stride(axis);
    }
    return dial;
  }

  /** Of the widest boxes that tile the lock, the one over the first dial of a box. */
  private int[] widestOver(Piece piece) {
    int[] ends = new int[piece.ends.length];
    for (int axis = 0; axis < space.axes; axis++) {
      int length = space.shape.length(axis);
      int width = space.width(axis);
      ends[2 * axis] = piece.ends[2 * axis] % length / width * width;
      ends[2 * axis + 1] = Math.min(length, ends[2 * axis] + width);
    }
    return ends;
  }

  /**
   * An upward box over the first dial of a downward one, among those that begin shortly before it.
   *
   * @param needed whether to search on until there is one, and take even one that covers only a
   *     part
   */
  private @Nullable Piece findCover(Piece wrong, boolean needed) {
    int dials = upwardFrom.length;
    int start = firstDial(wrong.ends);
    int reach = space.periodic ? dials : start + 1;
    long enough = looks + LOOKS;
    Piece best = null;
    double least = Double.MAX_VALUE;
    for (int back = 0; back < reach && (looks++ < enough || (needed && best == null)); back++) {
      Piece piece = upwardFrom[back <= start ? start - back : start - back + dials];
      for (; piece != null && (needed || looks < enough); piece = piece.next, looks++) {
        double pieces = piecesAfterCancelling(wrong, piece, needed);
        if (pieces < least) {
          least = pieces;
          best = piece;
        }
      }
    }
    return best;
  }

  /**
   * An estimate of the moves that cancelling leaves for each turn; infinite if it is no cover.
   *
   * @param partly whether a cover may leave some of the downward box to be cancelled later
   */
  private double piecesAfterCancelling(Piece wrong, Piece cover, boolean partly) {
    if (cover.turns < (partly ? 1 : -wrong.turns)) {
      return Double.POSITIVE_INFINITY;
    }
    int pieces = 1;
    for (int axis = 0; axis < space.axes; axis++) {
      int from = within(cover, wrong, axis);
      int past = from + wrong.ends[2 * axis + 1] - wrong.ends[2 * axis];
      int end = cover.ends[2 * axis + 1];
      if (from < cover.ends[2 * axis] || from >= end || (past > end && !partly)) {
        return Double.POSITIVE_INFINITY;
      }
      pieces += (from > cover.ends[2 * axis] ? 1 : 0) + (past < end ? 1 : past > end ? 3 : 0);
    }
    return pieces * Math.max(1, -wrong.turns / (double) cover.turns);
  }

  /** Where the downward box begins on an axis; on a torus, on the lap of the cover. */
  private int within(Piece cover, Piece wrong, int axis) {
    int start = cover.ends[2 * axis];
    int from = wrong.ends[2 * axis];
    return space.periodic ? start + Math.floorMod(from - start, space.shape.length(axis)) : from;
  }

  /** Takes the dials that the two share out of both. */
  private void cancel(Piece wrong, Piece cover) {
    long turns = Math.min(cover.turns, -wrong.turns);
    cover.turns -= turns;
    add(wrong.ends, wrong.turns + turns);
    int[] moved = new int[wrong.ends.length];
    int[] shared = new int[wrong.ends.length];
    for (int axis = 0; axis < space.axes; axis++) {
      int x = 2 * axis;
      moved[x] = within(cover, wrong, axis);
      moved[x + 1] = moved[x] + wrong.ends[x + 1] - wrong.ends[x];
      shared[x] = moved[x];
      shared[x + 1] = Math.min(moved[x + 1], cover.ends[x + 1]);
    }
    addAround(cover.ends, shared, turns);
    addAround(moved, shared, -turns);
  }

  /** Adds a box with a hole, as up to two boxes for each axis. */
  private void addAround(int[] box, int[] hole, long turns) {
    int[] core = box.clone();
    for (int end = 0; end < core.length; end++) {
      if (core[end] != hole[end]) {
        int[] slab = core.clone();
        slab[end ^ 1] = hole[end];
        add(slab, turns);
        core[end] = hole[end];
      }
    }
  }
}
