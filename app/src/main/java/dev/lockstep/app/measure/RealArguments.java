package dev.lockstep.app.measure;

import dev.lockstep.analysis.Points;
import dev.lockstep.analysis.StepFunction;
import dev.lockstep.app.terminal.Terminal;
import dev.lockstep.core.Shape;
import dev.lockstep.formats.internal.notation.Reals;
import java.util.regex.Pattern;

/** Reads step functions and points from the command line, where a file needs no {@code @}. */
final class RealArguments {
  /** No number is followed by a dot and a word, as the name of a file is. */
  private static final Pattern FILE = Pattern.compile("-|.*\\.[a-zA-Z]{2,}", Pattern.DOTALL);

  private RealArguments() {}

  /**
   * Reads a function.
   *
   * @param columnIsRow whether a file with a single column, as a list is often saved, is a row
   */
  static StepFunction function(
      String argument, String role, boolean columnIsRow, Terminal terminal) {
    String marked = marked(argument);
    Reals reals = Reals.read(marked, role, terminal.sources(), terminal::note);
    Shape shape = reals.shape();
    boolean column = marked.startsWith("@") && shape.axes() == 2 && shape.length(1) == 1;
    return StepFunction.of(
        column && columnIsRow ? Shape.of(shape.size()) : shape, reals.values().toArray());
  }

  static Points points(String argument, Terminal terminal) {
    Reals reals = Reals.readPoints(marked(argument), "points", terminal.sources(), terminal::note);
    return Points.of(reals.shape().length(1), reals.values().toArray());
  }

  private static String marked(String argument) {
    return !argument.startsWith("@") && FILE.matcher(argument).matches()
        ? "@" + argument
        : argument;
  }
}
