package dev.lockstep.core.internal.steps;

import dev.lockstep.core.Solution;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;

/**
 * A step for a method that starts afresh in each slice. Each run is four times as long as the one
 * before, so that most of its time goes to the last.
 */
public final class Restarts implements Step {
  private final String name;
  private final Kind kind;
  private final ToLongFunction<Solution> least;
  private final Consumer<Slice> method;
  private long last;

  /** The method that is worth a run from so much work on, given the answer so far. */
  public Restarts(String name, Kind kind, ToLongFunction<Solution> least, Consumer<Slice> method) {
    this.name = name;
    this.kind = kind;
    this.least = least;
    this.method = method;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public long asks(Solution best) {
    return Math.max(4 * last, least.applyAsLong(best));
  }

  @Override
  public void run(Slice slice) {
    last = slice.work();
    method.accept(slice);
  }
}
