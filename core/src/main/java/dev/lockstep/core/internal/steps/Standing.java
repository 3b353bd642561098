package dev.lockstep.core.internal.steps;

/**
 * A general search's place among the steps of a lock.
 *
 * @param isGuest whether it runs beside a search that was made for the family, and so takes a small
 *     part of its share until it does better than that
 * @param firstWork the work of the first round that it joins
 */
public record Standing(boolean isGuest, long firstWork) {
  public static final Standing ALONE = new Standing(false, 0);
}
