package dev.lockstep.analysis.internal.counting;

import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * How often each cost occurs. One dial with millions of symbols has millions of different costs, so
 * they are kept in pages of neighbouring costs, at two to four bytes a lock and far less where
 * costs repeat.
 */
public final class CostCounts {
  /** What a search returns if there is no such cost. */
  static final int NONE = -1;

  private static final int PAGE = 1 << Character.SIZE;

  private final TreeMap<Long, Page> pages = new TreeMap<>();

  /** Counts a cost, which is not negative. */
  public void add(long cost) {
    pages.computeIfAbsent(cost / PAGE, unused -> new Page()).add((char) cost);
  }

  /** The counts as an unmodifiable view. Nothing may be added afterwards. */
  public NavigableMap<Long, BigInteger> finish() {
    pages.values().forEach(Page::finish);
    return Collections.unmodifiableNavigableMap(
        Maps.asMap(new CostSet(this), cost -> BigInteger.valueOf(count(cost))));
  }

  int count(long cost) {
    Page page = cost < 0 ? null : pages.get(cost / PAGE);
    return page == null ? 0 : page.count((char) cost);
  }

  /** The first cost that occurs, going up or down from this one, which is included. */
  long nearest(long cost, boolean up) {
    long number = cost / PAGE;
    Map.Entry<Long, Page> page = up ? pages.ceilingEntry(number) : pages.floorEntry(number);
    if (page == null) {
      return NONE;
    }
    long first = page.getKey() * PAGE;
    int found = page.getValue().nearest((int) Math.max(0, Math.min(PAGE - 1, cost - first)), up);
    if (found != NONE) {
      return first + found;
    }
    long next = up ? first + PAGE : first - 1;
    return next < 0 ? NONE : nearest(next, up);
  }

  /** Lists the costs as they come, until a count for each is the shorter form. */
  private static final class Page {
    private char[] listed = new char[2];
    private int size;
    private int[] counts = new int[0];

    void add(char cost) {
      if (size == 2 * PAGE) {
        counts = new int[PAGE];
        for (char earlier : listed) {
          counts[earlier]++;
        }
        listed = new char[0];
        size = 0;
      }
      if (isCounted()) {
        counts[cost]++;
        return;
      }
      if (size == listed.length) {
        listed = Arrays.copyOf(listed, 2 * size);
      }
      listed[size++] = cost;
    }

    void finish() {
      listed = Arrays.copyOf(listed, size);
      Arrays.sort(listed);
    }

    int count(char cost) {
      return isCounted() ? counts[cost] : below(cost + 1) - below(cost);
    }

    int nearest(int cost, boolean up) {
      if (!isCounted()) {
        int at = up ? below(cost) : below(cost + 1) - 1;
        return at >= 0 && at < size ? listed[at] : NONE;
      }
      for (int at = cost; at >= 0 && at < PAGE; at += up ? 1 : -1) {
        if (counts[at] > 0) {
          return at;
        }
      }
      return NONE;
    }

    private boolean isCounted() {
      return counts.length > 0;
    }

    private int below(int cost) {
      int low = 0;
      int high = size;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (listed[middle] < cost) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }
  }
}
