package dev.lockstep.core.internal.moves;

import dev.lockstep.core.Rules;

/**
 * Lets states that lie round a cycle, each one step above the one before, be reached from each
 * other by rotations of up to K steps. Takes time linear in the cycle, whatever K is.
 */
public final class CycleSweep {
  private final Rules rules;

  /** The states within K steps behind, as a queue in which the price rises. */
  private final int[] places;

  private final long[] prices;

  /** A sweep for cycles of up to this length. */
  public CycleSweep(int longest, Rules rules) {
    this.rules = rules;
    this.places = new int[2 * longest];
    this.prices = new long[2 * longest];
  }

  /**
   * Lowers each of the first {@code length} values to the least price of getting there from any.
   *
   * @param perRotation the price of a rotation
   * @param perStep what each of its steps adds, to break ties
   */
  public void relax(long[] values, int length, long perRotation, long perStep) {
    for (int sign = 1; sign >= -1; sign -= 2) {
      int head = 0;
      int tail = 0;
      // Two laps, since the way to a state may pass the end of the array.
      for (int place = 0; rules.direction().allows(sign) && place < 2 * length; place++) {
        int inLap = place < length ? place : place - length;
        int at = sign > 0 ? inLap : length - 1 - inLap;
        if (head < tail && place - places[head] > rules.maxSteps()) {
          head++;
        }
        if (head < tail) {
          values[at] = Math.min(values[at], prices[head] + place * perStep + perRotation);
        }
        long price = values[at] - place * perStep;
        while (head < tail && prices[tail - 1] >= price) {
          tail--;
        }
        places[tail] = place;
        prices[tail++] = price;
      }
    }
  }
}
