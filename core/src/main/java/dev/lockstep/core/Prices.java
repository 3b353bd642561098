package dev.lockstep.core;

import com.google.common.collect.ImmutableList;

/**
 * Prices that prove a lower bound on the cost of a lock.
 *
 * <p>A rotation collects the price of every step by which it moves an entry of a table, and may
 * collect at most {@code scale} times its cost. To open the lock, a plan must move each entry by a
 * known amount, which is worth some least sum. So no plan costs less than that worth over the
 * scale. {@link Problem#check(Prices)} tests this and works out the bound.
 *
 * @param scale the most that a rotation of cost 1 may collect
 * @param tables the tables, whose takings add up
 */
public record Prices(long scale, ImmutableList<PriceTable> tables) {
  /** The prices with these tables. With none, they prove the bound 0. */
  public static Prices of(long scale, PriceTable... tables) {
    return new Prices(scale, ImmutableList.copyOf(tables));
  }

  @Override
  public String toString() {
    return "scale " + scale + ", " + tables;
  }
}
