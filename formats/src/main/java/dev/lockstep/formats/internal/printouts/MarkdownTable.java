package dev.lockstep.formats.internal.printouts;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Optional;

/**
 * A table whose first line is set off by a rule such as {@code |---|:-:|}.
 *
 * @param header the line above the rule
 * @param body the lines below it, without further rules
 */
public record MarkdownTable(String header, String body) {
  private static final CharMatcher RULE = CharMatcher.anyOf("|+:-= \t");

  public static Optional<MarkdownTable> find(String text) {
    if (text.indexOf('|') < 0 || text.indexOf('-') < 0) {
      return Optional.empty();
    }
    List<String> top = TextLines.top(text, 0);
    int header = 0;
    while (header < top.size() && (top.get(header).indexOf('|') < 0 || isRule(top.get(header)))) {
      header++;
    }
    if (header + 2 >= top.size() || !isRule(top.get(header + 1))) {
      return Optional.empty();
    }
    // Only titles may be passed over.
    if (top.subList(0, header).stream()
        .anyMatch(line -> !isRule(line) && line.chars().noneMatch(Character::isLetter))) {
      return Optional.empty();
    }
    StringBuilder body = new StringBuilder();
    int number = 0;
    for (String line : TextLines.of(text)) {
      // Among the rows a lone dash is a missing value, which the reader must see.
      if (number++ > header + 1 && !(isRule(line) && line.contains("---"))) {
        body.append(line).append('\n');
      }
    }
    return Optional.of(new MarkdownTable(top.get(header), body.toString()));
  }

  private static boolean isRule(String line) {
    return line.indexOf('-') >= 0 && RULE.matchesAllOf(line);
  }
}
