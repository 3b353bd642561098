package dev.lockstep.line.internal.narrow;

import dev.lockstep.core.PriceTable;
import dev.lockstep.core.Prices;
import dev.lockstep.core.Problem;
import java.util.List;
import java.util.stream.LongStream;

/**
 * The best prices for a row without wrap-around under a width limit w: the differences of the
 * potentials of {@link NarrowFlow}.
 *
 * <p>Each dial is marked +1, −1 or 0, and two successive marks of one sign lie at least w apart. So
 * the marks under any move sum to −1, 0 or 1, and no plan costs less than the sum of f times the
 * marks. A dynamic program finds the marks for which that is greatest, in O(n) time.
 */
final class Marks {
  private static final int PLUS = 0;
  private static final int MINUS = 1;

  /** How the best marks up to a dial end: with no mark there, or with one, by what it follows. */
  private static final byte UNMARKED = 0;

  private static final byte AFTER_OTHER_SIGN = 1;
  private static final byte AFTER_SAME_SIGN = 2;

  private final int start;
  private final boolean isRing;
  private final int dials;
  private final int width;
  private final byte[][] endings;

  /** For each sign, the greatest sum of marks whose last has that sign, if there is any. */
  private final long[] best = new long[2];

  /** Reads the dials from {@code start} on, round the ring. */
  Marks(Problem problem, int start) {
    this.start = start;
    this.isRing = problem.family().isPeriodic();
    this.dials = problem.shape().size();
    this.width = problem.rules().maxWidth();
    this.endings = new byte[2][dials];
    // What was best a full width ago, by dial modulo the width; only the first dials need a place.
    long[][] earlier = new long[2][Math.min(width, dials - width)];
    for (int dial = 0; dial < dials; dial++) {
      long value = problem.difference((start + dial) % dials);
      int slot = dial % width;
      long[] before = {best[PLUS], best[MINUS]};
      for (int sign = PLUS; sign <= MINUS; sign++) {
        long afterSame = dial < width ? 0 : earlier[sign][slot];
        long afterOther = before[1 - sign];
        long marked = Math.max(afterSame, afterOther) + mark(sign) * value;
        if (marked > best[sign]) {
          best[sign] = marked;
          endings[sign][dial] = afterSame > afterOther ? AFTER_SAME_SIGN : AFTER_OTHER_SIGN;
        }
        if (dial < dials - width) {
          earlier[sign][slot] = best[sign];
        }
      }
    }
  }

  /** The bound that the marks prove. */
  long worth() {
    return Math.max(best[PLUS], best[MINUS]);
  }

  /** The marks, as the prices of raising each dial. */
  Prices prices() {
    long[] up = new long[dials];
    long first = 0;
    long last = 0;
    int sign = best[PLUS] >= best[MINUS] ? PLUS : MINUS;
    for (int dial = dials - 1; dial >= 0; ) {
      byte ending = endings[sign][dial];
      if (ending != UNMARKED) {
        first = mark(sign);
        last = last == 0 ? first : last;
        up[(start + dial) % dials] = first;
      }
      dial -= ending == AFTER_SAME_SIGN ? width : 1;
      sign = ending == AFTER_OTHER_SIGN ? 1 - sign : sign;
    }
    if (isRing && first == last) {
      // Two marks of one sign meet across the cut. It is then at a dial that stays, so a mark
      // between them is free.
      up[start] = -first;
    }
    long[] down = LongStream.of(up).map(price -> -price).toArray();
    return Prices.of(1, PriceTable.of(List.of(PriceTable.View.DIALS), up, down));
  }

  private static int mark(int sign) {
    return sign == PLUS ? 1 : -1;
  }
}
