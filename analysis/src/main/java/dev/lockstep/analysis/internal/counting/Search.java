package dev.lockstep.analysis.internal.counting;

import dev.lockstep.core.Combination;
import dev.lockstep.core.CostTable;
import dev.lockstep.core.Lock;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;

/**
 * An exhaustive search that is within the limits, of a lock that may stand in for a larger one.
 *
 * @param meaning the combination for which one of the table stands, if that has a plan
 */
public record Search(
    Lock lock, RotationFamily family, Rules rules, UnaryOperator<Combination> meaning) {
  /** Empty if the lock is too large to search. */
  public static Optional<Search> of(
      Lock lock, RotationFamily family, Rules rules, UnaryOperator<Combination> meaning) {
    return CostTable.objection(lock, family, rules).isEmpty()
        ? Optional.of(new Search(lock, family, rules, meaning))
        : Optional.empty();
  }

  /** Runs the search; empty if stopped. */
  public Optional<CostTable> table(BooleanSupplier stop) {
    return CostTable.build(lock, family, rules, stop);
  }

  /** The combination for which an index of the table stands. */
  public Combination combination(CostTable table, int index) {
    return meaning.apply(table.combination(index));
  }
}
