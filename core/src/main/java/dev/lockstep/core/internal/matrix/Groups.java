package dev.lockstep.core.internal.matrix;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.stream.IntStream;

/** The numbers from 0 on, in groups that can be joined: a union-find with path halving. */
public final class Groups {
  private final int[] parents;

  /** So many numbers, each alone. */
  public Groups(int size) {
    this.parents = IntStream.range(0, size).toArray();
  }

  /** The member that stands for a number's group. */
  public int of(int number) {
    int at = number;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  /** Joins the groups of two numbers; false if they were one. */
  @CanIgnoreReturnValue
  public boolean join(int one, int other) {
    int kept = of(one);
    int joined = of(other);
    parents[joined] = kept;
    return kept != joined;
  }
}
