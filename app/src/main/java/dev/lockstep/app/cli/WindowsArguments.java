package dev.lockstep.app.cli;

import java.util.ArrayList;
import java.util.List;

/**
 * The arguments as {@code lockstep.cmd} hands them over: whole, in a variable. On its own command
 * line Java turns letters outside the code page into {@code ?}, and then looks for file names that
 * match.
 */
final class WindowsArguments {
  private WindowsArguments() {}

  /** The arguments in the variable that the launcher names, or else the given ones. */
  static String[] or(String[] given) {
    String variable = System.getProperty("lockstep.arguments");
    return variable == null
        ? given
        : split(System.getenv().getOrDefault(variable, "")).toArray(new String[0]);
  }

  /** Splits a command line by the rules of Microsoft's C runtime. */
  static List<String> split(String line) {
    List<String> arguments = new ArrayList<>();
    StringBuilder argument = new StringBuilder();
    boolean begun = false;
    boolean quoted = false;
    int backslashes = 0;
    for (int at = 0; at < line.length(); at++) {
      char next = line.charAt(at);
      boolean gap = !quoted && (next == ' ' || next == '\t');
      if (next == '"') {
        // Before a quote, two backslashes stand for one, and one more makes the quote a letter.
        argument.setLength(argument.length() - (backslashes + 1) / 2);
        if (backslashes % 2 == 1) {
          argument.append(next);
        } else if (quoted && line.startsWith("\"\"", at)) {
          argument.append(next);
          at++;
        } else {
          quoted = !quoted;
        }
      } else if (!gap) {
        argument.append(next);
      } else if (begun) {
        arguments.add(argument.toString());
        argument.setLength(0);
      }
      begun = !gap;
      backslashes = next == '\\' ? backslashes + 1 : 0;
    }
    if (begun) {
      arguments.add(argument.toString());
    }
    return arguments;
  }
}
