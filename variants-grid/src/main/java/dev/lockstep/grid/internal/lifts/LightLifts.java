package dev.lockstep.grid.internal.lifts;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** The lifts of one lock that a quick bound cannot rule out. A lift is each dial's total turn. */
public interface LightLifts {
  /**
   * Shows the visitor every lift that may cost no more than a limit, which may fall meanwhile.
   *
   * @return false if it was stopped, or the steps ran out
   */
  boolean visit(LongSupplier mostCost, long steps, BooleanSupplier stop, Consumer<long[]> visitor);

  /** Takes the visitor's own work from the steps. */
  void spend(long steps);
}
