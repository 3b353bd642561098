package dev.lockstep.formats.internal.notation;

import static dev.lockstep.core.internal.input.Input.refusal;

import dev.lockstep.core.Combination;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.formats.internal.files.Sources;
import dev.lockstep.formats.internal.text.Characters;
import dev.lockstep.formats.internal.text.Quoting;
import java.util.function.Consumer;

/**
 * A combination from a command line, whose messages name the flag or the {@code @} that is missing.
 *
 * @param typed the argument itself
 * @param dials its text, or that of the file that it names
 */
public record CombinationArgument(String typed, CombinationInput.Text dials, Sources sources)
    implements CombinationInput {
  public static CombinationArgument of(String typed, Sources sources) {
    boolean saved = typed.startsWith("@");
    String text = saved ? sources.read(typed.substring(1)) : typed;
    return new CombinationArgument(
        typed, new CombinationInput.Text(Characters.plain(text), saved), sources);
  }

  @Override
  public boolean isLetters() {
    return dials.isLetters() && !hasExtension();
  }

  @Override
  public boolean isCapitals() {
    return dials.isCapitals();
  }

  @Override
  public boolean isRunOfDigits() {
    return dials.isRunOfDigits();
  }

  @Override
  public Combination read(String role, Notation notation, Consumer<String> warnings) {
    Combination read;
    try {
      read = dials.read(role, notation, warnings);
    } catch (InvalidInputException e) {
      if (hasExtension() && !notation.symbols().uses('.')) {
        throw refusal(
            "%s is %s, which looks like the name of a file; %s",
            role, Quoting.quote(typed), advice());
      }
      throw isFile() ? refusal("%s; %s", e.getMessage(), advice()) : e;
    }
    if (notation.assumed() && notation.symbols().areNumbers()) {
      checkDigits(read, role);
    } else if (notation.assumed() && isFile()) {
      warnings.accept(role + " was read as letters, but a file has that name too; " + advice());
    }
    return read;
  }

  private static void checkDigits(Combination read, String role) {
    for (int dial = 0; dial < read.shape().size(); dial++) {
      if (read.get(dial) > 9) {
        throw refusal(
            "dial %s of %s is %s, but this lock shows 0 to 9%s",
            read.shape().label(dial), role, read.get(dial), Notation.LARGER);
      }
    }
  }

  private boolean isFile() {
    return !dials.saved() && sources.exists(typed);
  }

  /** No number ends in a dot and a short word. */
  private boolean hasExtension() {
    return !dials.saved()
        && typed.indexOf('.') > 0
        && typed.matches("[^,\\n]*[^.\\n]\\.(?:[A-Za-z]{2}\\w{0,4}|[mR])");
  }

  private String advice() {
    return "to read the file, write " + Quoting.quote("@" + typed);
  }
}
