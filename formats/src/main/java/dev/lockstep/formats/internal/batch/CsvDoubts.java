package dev.lockstep.formats.internal.batch;

import dev.lockstep.formats.internal.notation.CombinationInput;
import dev.lockstep.formats.internal.request.Key;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Warns of cells that may not mean what they say, once for each column. */
final class CsvDoubts {
  /** What other programs write where a value is missing. */
  private static final Map<String, String> MISSING =
      Map.of(
          "NaN", "pandas",
          "nan", "numpy",
          "<NA>", "pandas",
          "None", "Python",
          "NULL", "a database",
          "#N/A", "a spreadsheet");

  private final Set<Key> warned = EnumSet.noneOf(Key.class);
  private final Consumer<String> notes;

  CsvDoubts(Consumer<String> notes) {
    this.notes = notes;
  }

  /**
   * Looks at the cell of a key. R puts quotes round the text NA, and none round a missing value.
   */
  void check(long line, Key key, String cell, boolean bareNa) {
    String writer = bareNa ? "R" : cell.length() <= 4 ? MISSING.get(cell) : null;
    if (writer != null) {
      String cure = bareNa ? "save with na=\"\"" : "leave the cell empty";
      warn(line, key, cell, writer + " writes a missing value so; for the default, " + cure);
    } else if (key == Key.SYMBOLS && CombinationInput.Decimal.matches(cell)) {
      warn(line, key, cell, "pandas writes a number so; if the point is no face, save it as text");
    }
  }

  private void warn(long line, Key key, String cell, String doubt) {
    if (warned.add(key)) {
      notes.accept("line " + line + ": " + key + " is taken as '" + cell + "', but " + doubt);
    }
  }
}
