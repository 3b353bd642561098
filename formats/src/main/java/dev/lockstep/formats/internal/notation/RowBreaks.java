package dev.lockstep.formats.internal.notation;

import com.google.common.base.CharMatcher;

/**
 * What parts the rows of a grid. Where that is not the same throughout, the rows come in groups,
 * which may have been meant as layers, as two boards, or as the cells of one row.
 */
final class RowBreaks {
  private static final CharMatcher ENDS = CharMatcher.anyOf("/\n");

  private String usual = "";
  private int breaks;

  /** The rows in the first group; 0 while there is only one. */
  private int group;

  private boolean even = true;
  private boolean slashes;
  private boolean abreast;

  /** Takes the text between one row and the next. */
  void add(String between) {
    String ends = ENDS.retainFrom(between.contains("\n") ? between : between.replace('\r', '\n'));
    slashes |= ends.contains("/");
    abreast |= ends.isEmpty();
    usual = breaks++ == 0 ? ends : usual;
    boolean other = !ends.equals(usual);
    group = other && group == 0 ? breaks : group;
    even &= group == 0 || other == (breaks % group == 0);
  }

  /** Whether some rows stand side by side, as only those in brackets can. */
  boolean areAbreast() {
    return abreast;
  }

  boolean differ() {
    return group > 0;
  }

  /** Whether the groups look meant. An empty line here or there does not make any. */
  boolean makeGroups() {
    return differ() && (slashes || (even && (breaks + 1) % group == 0));
  }
}
