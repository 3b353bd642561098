package dev.lockstep.core;

/**
 * The claim that no plan costs less than a bound, with the prices from which anyone can recompute
 * it. {@link Problem#check(Certificate)} does, without a solver.
 *
 * @param bound the bound that the prices are said to prove
 * @param prices the proof
 */
public record Certificate(long bound, Prices prices) {
  @Override
  public String toString() {
    return "bound " + bound + " by " + prices;
  }
}
