package dev.lockstep.analysis.internal.scramble;

import com.google.common.math.LongMath;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Knob;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.moves.Turns;

/** How far some moves turn each dial. A box is marked at its corners, so its size costs nothing. */
public final class TurnSum {
  private final Lock lock;
  private final Shape shape;
  private final long[] corners;
  private final long[] dials;

  /** No moves yet. */
  public TurnSum(Lock lock) {
    this.lock = lock;
    this.shape = lock.shape();
    this.corners = new long[shape.size()];
    this.dials = new long[shape.size()];
  }

  /** Adds a move of at most 10^9 turns, of which there may be 2^31. */
  public void add(Knob knob, long turns) {
    if (knob.set() instanceof DialSet.Box box && !knob.isGeared()) {
      mark(box, 0, 0, turns);
    } else {
      Turns.apply(lock, knob, turns, dials);
    }
  }

  /** The turns of each dial. To be asked once, when all moves are in. */
  public long[] finish() {
    for (int axis = 0; axis < shape.axes(); axis++) {
      for (int dial = 0; dial < corners.length; dial++) {
        if (shape.coordinate(dial, axis) > 0) {
          corners[dial] += corners[dial - shape.stride(axis)];
        }
      }
    }
    for (int dial = 0; dial < dials.length; dial++) {
      dials[dial] = lock.reduce(dial, LongMath.saturatedAdd(dials[dial], corners[dial]));
    }
    return dials;
  }

  private void mark(DialSet.Box box, int axis, int dial, long turns) {
    if (axis == shape.axes()) {
      corners[dial] += turns;
      return;
    }
    int from = shape.coordinate(box.first(), axis);
    int past = shape.coordinate(box.last(), axis) + 1;
    mark(box, axis + 1, dial + from * shape.stride(axis), turns);
    if (past < shape.length(axis)) {
      mark(box, axis + 1, dial + past * shape.stride(axis), -turns);
    }
    if (from >= past) {
      mark(box, axis + 1, dial, turns);
    }
  }
}
