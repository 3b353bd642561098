package dev.lockstep.formats.internal.notation;

import static dev.lockstep.core.internal.input.Input.refusal;

import com.google.common.primitives.Ints;
import dev.lockstep.core.Combination;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Shape;
import dev.lockstep.formats.internal.printouts.Comments;
import dev.lockstep.formats.internal.printouts.Headings;
import dev.lockstep.formats.internal.printouts.MarkdownTable;
import dev.lockstep.formats.internal.printouts.MatlabMatrix;
import dev.lockstep.formats.internal.printouts.Printouts;
import dev.lockstep.formats.internal.text.Characters;
import dev.lockstep.formats.internal.text.Quoting;
import dev.lockstep.formats.internal.text.ValueParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A combination as it was written, kept until the rest of the request says how to read it. */
public sealed interface CombinationInput
    permits CombinationArgument,
        CombinationInput.Text,
        CombinationInput.Decimal,
        CombinationInput.Numbers,
        CombinationInput.Words {
  /** Whether it is written in letters, which makes the lock a letter lock by default. */
  boolean isLetters();

  /** Whether its letters are capitals, if it {@link #isLetters}. */
  default boolean isCapitals() {
    return false;
  }

  /** Whether it was typed as a spreadsheet shows a number, which has no leading zeros. */
  default boolean isRunOfDigits() {
    return false;
  }

  /** Gives {@code warnings} a sentence for each reading that may not be the one that was meant. */
  Combination read(String role, Notation notation, Consumer<String> warnings);

  /**
   * Any of the forms in which people type one and programs print it.
   *
   * @param text already {@link Characters#plain}
   * @param saved whether it is a file's, which may have headings if its dials are numbers
   */
  record Text(String text, boolean saved) implements CombinationInput {
    public Text(String text) {
      this(text, false);
    }

    @Override
    public boolean isLetters() {
      String bare = cells();
      String cells = bare.startsWith("[") ? bare.replaceAll("\\bnull\\b", Gaps.SIGN) : bare;
      // The first lines may be headings, so the end decides.
      return saved
          ? meetsLetter(cells, cells.length() - 1, -1) && meetsLetter(cells, Headings.end(cells), 1)
          : meetsLetter(cells, 0, 1);
    }

    @Override
    public boolean isCapitals() {
      return cells().chars().noneMatch(Character::isLowerCase);
    }

    private String cells() {
      String bare = Printouts.bare(saved ? Comments.without(text) : text);
      return MarkdownTable.find(bare).map(MarkdownTable::body).orElse(bare);
    }

    @Override
    public boolean isRunOfDigits() {
      return !saved && Characters.isDigits(ValueParser.inFullDigits(text.strip()));
    }

    /** Whether a walk through the text comes to a letter before any digit. */
    private static boolean meetsLetter(String text, int from, int step) {
      for (int at = from; at >= 0 && at < text.length(); at += step) {
        if (Character.isLetterOrDigit(text.charAt(at))) {
          return Character.isLetter(text.charAt(at));
        }
      }
      return false;
    }

    @Override
    public Combination read(String role, Notation notation, Consumer<String> warnings) {
      SymbolTable symbols = notation.symbols();
      Optional<Words> names = symbols.hasSigns() ? asNames(role, notation) : Optional.empty();
      if (names.isPresent()) {
        return names.get().read(role, notation, warnings);
      }
      return new TableReader(role, symbols, warnings)
          .read(
              text,
              saved,
              notation.gaps(),
              (cells, doubts) -> scan(cells, role, notation, doubts),
              notation::mayShow);
    }

    private static Combination scan(
        String cells, String role, Notation notation, Consumer<String> warnings) {
      SymbolTable symbols = notation.symbols();
      Optional<Words> rows = asRows(cells, role, notation);
      if (rows.isPresent()) {
        return rows.get().read(role, notation, warnings);
      }
      if (!symbols.usesAny("[];, ")) {
        cells =
            MatlabMatrix.find(cells)
                .filter(MatlabMatrix::isGrid)
                .map(matrix -> matrix.asLists(role, warnings))
                .orElse(cells);
      }
      return DialScanner.read(cells, role, notation, warnings);
    }

    /** The text as a JSON array of faces, in which any sign can be named. */
    private Optional<Words> asNames(String role, Notation notation) {
      return strings(text, role)
          .filter(
              list ->
                  list.words().stream()
                          .allMatch(
                              word -> notation.symbols().value(word) >= 0 || notation.isGap(word))
                      || list.areRows(notation));
    }

    /** The text as a list with a string for each row, in the quotes of JSON or of Python. */
    private static Optional<Words> asRows(String cells, String role, Notation notation) {
      if (!cells.stripLeading().startsWith("[") || notation.symbols().usesAny("[],'\"")) {
        return Optional.empty();
      }
      return strings(cells.replace('\'', '"').replaceFirst("\",\\s*+]\\s*+$", "\"]"), role)
          .filter(list -> list.areRows(notation));
    }

    private static Optional<Words> strings(String text, String role) {
      if (text.indexOf('"') < 0) {
        return Optional.empty();
      }
      try {
        return JsonLists.inText(text.strip(), role, json -> JsonLists.dials(json, role))
            .map(dials -> dials instanceof Words words ? words : null);
      } catch (InvalidInputException notALock) {
        return Optional.empty();
      }
    }
  }

  /** A combination that a program took for a number and wrote with a point: {@code 4826.0}. */
  record Decimal(String text) implements CombinationInput {
    /** A double keeps this many digits. */
    private static final int MOST_DIGITS = 15;

    /** Whether the text is such a number. {@code 7.000} is none: it may be seven thousand. */
    public static boolean matches(String text) {
      int point = text.length() - (text.endsWith(".0") ? 2 : text.endsWith(".00") ? 3 : 0);
      return point < text.length()
          && point <= MOST_DIGITS
          && Characters.isDigits(text, text.startsWith("-") ? 1 : 0, point);
    }

    @Override
    public boolean isLetters() {
      return false;
    }

    @Override
    public boolean isRunOfDigits() {
      return true;
    }

    @Override
    public Combination read(String role, Notation notation, Consumer<String> warnings) {
      SymbolTable symbols = notation.symbols();
      boolean digits = symbols.runTogether(notation.modulus()) && !symbols.uses('.');
      return new Text(digits ? digits() : text).read(role, notation, warnings);
    }

    String digits() {
      return text.substring(0, text.indexOf('.'));
    }
  }

  /**
   * JSON arrays of numbers. They count faces from 0, unless the symbols are numerals themselves.
   */
  record Numbers(Combination numbers) implements CombinationInput {
    @Override
    public boolean isLetters() {
      return false;
    }

    @Override
    public Combination read(String role, Notation notation, Consumer<String> warnings) {
      Shape shape = notation.fit(numbers.shape(), role);
      for (int dial = 0; !notation.gaps() && dial < shape.size(); dial++) {
        if (numbers.get(dial) == Gaps.MARK) {
          throw Gaps.unwantedNull(shape.label(dial), role);
        }
      }
      if (notation.symbols().hasNumerals()) {
        return Combination.generate(
            shape, dial -> face(JsonLists.word(numbers.get(dial)), shape, dial, role, notation));
      }
      return shape.equals(numbers.shape()) ? numbers : Combination.generate(shape, numbers::get);
    }
  }

  /** JSON arrays of strings, one for each dial or for each row. */
  record Words(Shape shape, List<String> words) implements CombinationInput {
    @Override
    public boolean isLetters() {
      return words.stream()
          .filter(word -> !word.equals(Gaps.NULL) && !word.equals(Gaps.SIGN))
          .limit(1)
          .anyMatch(word -> new Text(word).isLetters());
    }

    @Override
    public boolean isCapitals() {
      return words.stream().flatMapToInt(String::chars).noneMatch(Character::isLowerCase);
    }

    @Override
    public Combination read(String role, Notation notation, Consumer<String> warnings) {
      if (areRows(notation)) {
        if (notation.assumed() && notation.symbols().areNumbers()) {
          warnings.accept(
              "each string in %s was read as a row; if it is one dial%s"
                  .formatted(role, Notation.LARGER.replace(';', ',')));
        }
        List<String> dials = words.stream().flatMap(row -> characters(row).stream()).toList();
        int[] lengths = Ints.concat(shape.lengths(), new int[] {dials.size() / words.size()});
        return new Words(Shape.of(lengths), dials).read(role, notation, warnings);
      }
      if (notation.symbols().areNumbers()) {
        words.stream()
            .filter(
                word ->
                    word.length() > notation.digits()
                        && word.startsWith("0")
                        && Characters.isDigits(word))
            .findFirst()
            .ifPresent(word -> warnings.accept(Notation.takenForOneDial(word, role)));
      }
      Shape fitted = notation.fit(shape, role);
      return Combination.generate(
          fitted, dial -> face(words.get(dial), fitted, dial, role, notation));
    }

    /** Whether dials run together here, and the strings are several runs of one length. */
    private boolean areRows(Notation notation) {
      SymbolTable symbols = notation.symbols();
      Shape wanted = notation.shape();
      if (shape.length(shape.axes() - 1) < 2
          || !symbols.runTogether(notation.modulus())
          || (wanted != null && wanted.size() == words.size())) {
        return false;
      }
      int width = characters(words.get(0)).size();
      if (width < 2
          || (long) width * words.size() > Limits.ROW_DIALS.max()
          || !words.stream()
              .allMatch(word -> characters(word).size() == width && !notation.isFace(word))) {
        return false;
      }
      // Numbers such as 07 and 03 are more likely dials.
      return !symbols.areNumbers()
          || (words.stream().allMatch(notation::isRow)
              && (width > 2
                  || wanted != null
                  || !words.stream().allMatch(word -> word.matches("0\\d"))));
    }

    private static List<String> characters(String word) {
      String row = Characters.plain(word).strip();
      List<String> characters = new ArrayList<>();
      for (int at = 0; at < row.length(); ) {
        int end = SymbolTable.endOfCharacter(row, at, row.length());
        characters.add(row.substring(at, end));
        at = end;
      }
      return characters;
    }
  }

  private static int face(String word, Shape shape, int dial, String role, Notation notation) {
    if (notation.isGap(word)) {
      return Gaps.MARK;
    }
    if (word.equals(Gaps.NULL)) {
      throw Gaps.unwantedNull(shape.label(dial), role);
    }
    String name = Characters.plain(word).strip();
    SymbolTable symbols = notation.symbols();
    if (symbols.areNumbers()) {
      try {
        return Integer.parseInt(ValueParser.withoutFraction(name));
      } catch (NumberFormatException e) {
        throw refusal(
            "dial %s of %s is %s, which is not a whole number that a dial can show",
            shape.label(dial), role, Quoting.quote(word));
      }
    }
    return notation.face(name, dial, () -> shape.label(dial), role);
  }
}
