package dev.lockstep.formats;

/**
 * Where a table is shown.
 *
 * @param width the columns that it should fit; what the lock shows is left out if it needs more
 * @param colour whether to use ANSI colours
 * @param shortens whether to cut a plan of more than 50 moves short, as for a screen
 */
public record Display(int width, boolean colour, boolean shortens) {
  /** Every move, without colour, in 80 columns: what a pipe or a file gets. */
  public static final Display PLAIN = new Display(80, false, false);
}
