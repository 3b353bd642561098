package dev.lockstep.core.internal.steps;

import dev.lockstep.core.Solution;
import java.util.function.Consumer;

/** A step for a method whose work is known beforehand. It runs once, to its end. */
public final class Once implements Step {
  /** Up to so many dials, near-linear work takes less time than loading OR-Tools. */
  private static final int FEW_DIALS = 2500;

  private static final long WORK_A_DIAL = 1000;

  private final String name;
  private final Kind kind;
  private final Consumer<Slice> method;
  private long asks;

  /** The {@link Kind#DECISIVE} method that takes about so much work. */
  public Once(String name, double work, Consumer<Slice> method) {
    this(name, Kind.DECISIVE, work, method);
  }

  /** The method of some kind that takes about so much work. */
  public Once(String name, Kind kind, double work, Consumer<Slice> method) {
    this.name = name;
    this.kind = kind;
    this.method = method;
    this.asks = (long) work;
  }

  /**
   * Does the part of an opening that needs OR-Tools. On a small lock it becomes a step, so that
   * other steps run while the library loads; unless no step would get its turn.
   */
  public static void withOrTools(String name, Agenda agenda, Consumer<Agenda> rest) {
    int dials = agenda.model().problem().shape().size();
    if (dials > FEW_DIALS || agenda.attempt().isOver() || !agenda.portfolio().allows(name)) {
      rest.accept(agenda);
    } else {
      agenda.add(new Once(name, (double) WORK_A_DIAL * dials, rest::accept));
    }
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
    return asks;
  }

  @Override
  public void run(Slice slice) {
    slice.spend(asks);
    asks = NEVER;
    method.accept(slice);
  }
}
