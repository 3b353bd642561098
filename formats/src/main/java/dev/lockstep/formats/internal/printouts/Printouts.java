package dev.lockstep.formats.internal.printouts;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes away what numpy, R and MATLAB print around an array, where that can mean nothing else. */
public final class Printouts {
  private Printouts() {}

  /** Holds the patterns, so that plain input never compiles them. */
  private static final class Forms {
    /** Comments, then a prompt or an assignment, then perhaps a call, up to the first bracket. */
    static final Pattern OPENING =
        Pattern.compile(
            "\\s*+(?:[#%].*+\\s*+){0,50}(?:Out\\[\\d++]:|[A-Za-z][\\w.]*+ *+(?:=|<-))?\\s*+"
                + "(?:(?<call>(?:\\w++\\.)?(?:array|matrix|tensor)\\(\\s*+)?(?=\\[)|c(?=\\())");

    static final Pattern CLOSING =
        Pattern.compile("\\s*+(?:,\\s*+(?:dtype|shape)=[^\\[]*)?\\)\\s*+");
    static final Pattern SCALAR = Pattern.compile("np\\.(?:u?int|float)\\d++\\(([^()]*+)\\)");
    static final Pattern R_LABEL = Pattern.compile(" *+\\[(\\d{1,8})(,?)] ++([^\\[\\]]++)");
  }

  /** The array alone; any other text as it is. */
  public static String bare(String text) {
    if (text.indexOf('(') >= 0 || text.indexOf('=') >= 0) {
      text = withoutCode(text);
    }
    if (text.contains("[1,] ")) {
      return rMatrix(text);
    }
    return text.contains("[1] ") ? rVector(text) : text;
  }

  /** {@code array([1, 2], dtype=int8)}, {@code [np.int64(1)]}, {@code c(1, 2)}, {@code A = [1]}. */
  private static String withoutCode(String text) {
    Matcher opening = Forms.OPENING.matcher(text);
    if (!opening.lookingAt()) {
      return text;
    }
    int end = text.length();
    if (opening.group("call") != null) {
      end = text.lastIndexOf(']') + 1;
      if (end <= opening.end() || !Forms.CLOSING.matcher(text.substring(end)).matches()) {
        return text;
      }
    }
    return Forms.SCALAR.matcher(text.substring(opening.end(), end)).replaceAll("$1");
  }

  /**
   * R begins each line of a vector with the place of its first value: {@code [1]}, {@code [38]}.
   */
  private static String rVector(String text) {
    StringBuilder row = new StringBuilder();
    int place = 0;
    for (String line : TextLines.of(text)) {
      Matcher label = Forms.R_LABEL.matcher(line);
      if (!label.matches()
          || !label.group(2).isEmpty()
          || Integer.parseInt(label.group(1)) <= place) {
        return text;
      }
      place = Integer.parseInt(label.group(1));
      row.append(label.group(3)).append(' ');
    }
    return row.toString();
  }

  /** R labels rows {@code [1,]}, and prints a wide matrix in blocks, each under its own columns. */
  private static String rMatrix(String text) {
    List<StringBuilder> rows = new ArrayList<>();
    List<String> headers = new ArrayList<>();
    int next = 0;
    for (String line : TextLines.of(text)) {
      Matcher label = Forms.R_LABEL.matcher(line);
      if (label.matches() && Integer.parseInt(label.group(1)) == next + 1) {
        if (next == rows.size()) {
          rows.add(new StringBuilder());
        }
        rows.get(next++).append(label.group(3)).append(' ');
      } else if (headers.isEmpty() ? rows.isEmpty() : beginsBlock(line, headers.get(0), next)) {
        headers.add(line);
        next = 0;
      } else {
        return text;
      }
    }
    return next == 0 ? text : String.join("\n", rows);
  }

  /** The columns go on; a second matrix would name them again. */
  private static boolean beginsBlock(String line, String firstHeader, int rowsAbove) {
    return rowsAbove > 0
        && line.startsWith("    ")
        && !line.contains("[,1]")
        && !line.equals(firstHeader);
  }
}
