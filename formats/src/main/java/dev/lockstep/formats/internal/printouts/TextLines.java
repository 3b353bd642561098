package dev.lockstep.formats.internal.printouts;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;

/** The lines of a text that are not blank, with their indentation. */
public final class TextLines {
  private static final CharMatcher LINE_END = CharMatcher.anyOf("\r\n");
  private static final int TOP_LINES = 50;
  private static final int TOP_CHARACTERS = 1 << 20;

  private TextLines() {}

  static Iterable<String> of(String text) {
    return Iterables.filter(Splitter.on(LINE_END).split(text), line -> !line.isBlank());
  }

  /** The first few whole lines from an index on: enough to tell what kind of table it is. */
  public static List<String> top(String text, int from) {
    int limit = Math.min(text.length(), from + TOP_CHARACTERS);
    List<String> lines = new ArrayList<>();
    int start = from;
    for (int at = from; at <= limit && lines.size() < TOP_LINES; at++) {
      if (at == text.length() || text.charAt(at) == '\n' || text.charAt(at) == '\r') {
        String line = text.substring(start, at);
        if (!line.isBlank()) {
          lines.add(line);
        }
        start = at + 1;
      }
    }
    return lines;
  }

  public static boolean areSeveral(String text) {
    return text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
  }
}
