package dev.lockstep.core.internal.algebra;

import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * How each vector of an elimination was made: as a sum of multiples of earlier ones, or of one that
 * was given. That takes far less room and time than a transform, as few sums are ever asked for.
 */
final class Recipes {
  private static final int PAGE = 1 << 12;

  private final BigInteger period;

  /**
   * The terms, in pages, so that growing copies nothing. A term begins with a recipe's number, or
   * the complement of a given vector's. Its amount follows in two words, in one if the period is
   * small, and in none modulo 2.
   */
  private final List<int[]> pages = new ArrayList<>();

  private final int wordsATerm;
  private int[] ends = new int[16];
  private int terms;
  private int count;

  /** Recipes whose amounts count modulo a period. */
  Recipes(BigInteger period) {
    this.period = period;
    this.wordsATerm = period.equals(BigInteger.TWO) ? 1 : period.bitLength() < Integer.SIZE ? 2 : 3;
  }

  int terms() {
    return terms;
  }

  /** Adds to the recipe that is being written an amount that is no larger than the period. */
  void add(int part, long amount) {
    if (wordsATerm == 1 && amount % 2 == 0) {
      return;
    }
    if (terms / PAGE == pages.size()) {
      pages.add(new int[PAGE * wordsATerm]);
    }
    int[] page = pages.get(terms / PAGE);
    int at = terms++ % PAGE * wordsATerm;
    page[at] = part;
    for (int word = 1; word < wordsATerm; word++) {
      page[at + word] = (int) (amount >> (Integer.SIZE * (word - 1)));
    }
  }

  private int word(int term, int word) {
    return pages.get(term / PAGE)[term % PAGE * wordsATerm + word];
  }

  private long amount(int term) {
    return switch (wordsATerm) {
      case 1 -> 1;
      case 2 -> word(term, 1);
      default -> ((long) word(term, 2) << Integer.SIZE) | Integer.toUnsignedLong(word(term, 1));
    };
  }

  /** Ends the recipe, and returns its number. */
  int close() {
    ends = Ints.ensureCapacity(ends, count + 1, count);
    ends[count] = terms;
    return count++;
  }

  void discard() {
    terms = start(count);
  }

  private int start(int recipe) {
    return recipe == 0 ? 0 : ends[recipe - 1];
  }

  /** How many of each given vector make up so many of each recipe. */
  BigInteger[] unfold(Map<Integer, Long> recipes, int given) {
    // The recipes come first and the given vectors last, so a complement counts from the end.
    int all = count + given;
    boolean small = period.bitLength() < Integer.SIZE;
    long modulus = period.longValue();
    long[] times = new long[small ? all : 0];
    BigInteger[] large = new BigInteger[small ? 0 : all];
    Arrays.fill(large, BigInteger.ZERO);
    recipes.forEach(
        (recipe, amount) -> {
          if (small) {
            times[recipe] = amount % modulus;
          } else {
            large[recipe] = BigInteger.valueOf(amount);
          }
        });
    for (int recipe = count - 1; recipe >= 0; recipe--) {
      boolean used = small ? times[recipe] != 0 : large[recipe].signum() != 0;
      for (int term = start(recipe); used && term < ends[recipe]; term++) {
        int part = word(term, 0) < 0 ? all + word(term, 0) : word(term, 0);
        if (small) {
          times[part] = (times[part] + times[recipe] * amount(term)) % modulus;
        } else {
          large[part] =
              large[part].add(large[recipe].multiply(BigInteger.valueOf(amount(term)))).mod(period);
        }
      }
    }
    BigInteger[] sum = new BigInteger[given];
    Arrays.setAll(
        sum,
        i -> small ? BigInteger.valueOf(Math.floorMod(times[all + ~i], modulus)) : large[all + ~i]);
    return sum;
  }
}
