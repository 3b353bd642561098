package dev.lockstep.app.io;

import static dev.lockstep.core.internal.Input.refusal;

import dev.lockstep.core.Combination;
import dev.lockstep.core.Shape;
import java.util.List;

/** A combination as it was written, kept until the rest of the request says how to read it. */
sealed interface Written {
  /** Whether it is written in letters, which makes the lock a letter lock by default. */
  boolean isLetters();

  Combination read(String role, Notation notation);

  /**
   * Any of the typed forms.
   *
   * @param text already {@link Characters#plain}
   */
  record Text(String text) implements Written {
    @Override
    public boolean isLetters() {
      for (int at = 0; at < text.length(); at++) {
        if (Character.isLetterOrDigit(text.charAt(at))) {
          return Character.isLetter(text.charAt(at));
        }
      }
      return false;
    }

    @Override
    public Combination read(String role, Notation notation) {
      return DialScanner.read(text, role, notation);
    }
  }

  /**
   * The text of a file, which may have headings if its dials are numbers.
   *
   * @param text already {@link Characters#plain}
   */
  record Saved(String text) implements Written {
    @Override
    public boolean isLetters() {
      // The first lines may be headings, so the end decides.
      for (int at = text.length() - 1; at >= 0; at--) {
        if (Character.isLetterOrDigit(text.charAt(at))) {
          return Character.isLetter(text.charAt(at))
              && new Text(text.substring(Headings.end(text))).isLetters();
        }
      }
      return false;
    }

    @Override
    public Combination read(String role, Notation notation) {
      boolean numbers = notation.symbols().areNumbers();
      return DialScanner.read(numbers ? Headings.table(text, role) : text, role, notation);
    }
  }

  /**
   * JSON arrays of numbers. They count faces from 0, unless the symbols are numerals themselves.
   */
  record Numbers(Combination numbers) implements Written {
    @Override
    public boolean isLetters() {
      return false;
    }

    @Override
    public Combination read(String role, Notation notation) {
      Shape shape = notation.fit(numbers.shape(), role);
      if (notation.symbols().hasNumerals()) {
        return Combination.generate(
            shape, dial -> face(Integer.toString(numbers.get(dial)), shape, dial, role, notation));
      }
      return shape.equals(numbers.shape()) ? numbers : Combination.generate(shape, numbers::get);
    }
  }

  /** JSON arrays of strings, one for each dial. */
  record Words(Shape shape, List<String> words) implements Written {
    @Override
    public boolean isLetters() {
      return new Text(words.get(0)).isLetters();
    }

    @Override
    public Combination read(String role, Notation notation) {
      Shape fitted = notation.fit(shape, role);
      return Combination.generate(
          fitted, dial -> face(words.get(dial), fitted, dial, role, notation));
    }
  }

  private static int face(String word, Shape shape, int dial, String role, Notation notation) {
    String name = Characters.plain(word).strip();
    Symbols symbols = notation.symbols();
    if (symbols.areNumbers()) {
      try {
        return Integer.parseInt(Typed.withoutFraction(name));
      } catch (NumberFormatException e) {
        throw refusal(
            "dial %s of %s is %s, which is not a whole number that a dial can show",
            shape.label(dial), role, Quoting.quote(word));
      }
    }
    int value = symbols.value(name);
    if (value < 0) {
      throw Notation.unknown(symbols, word, shape.label(dial), role);
    }
    return value;
  }
}
