package dev.lockstep.formats.internal.batch;

import static dev.lockstep.core.internal.input.Input.require;

import dev.lockstep.formats.internal.request.Key;
import dev.lockstep.formats.internal.text.InputLimits;
import dev.lockstep.formats.internal.text.Quoting;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The header of a CSV batch.
 *
 * @param names every column, the known ones in their own spelling
 * @param columns where each key of a request stands
 */
record CsvHeader(char delimiter, List<String> names, Map<Key, Integer> columns) {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');

  static boolean isDelimiter(int c) {
    return c >= 0 && DELIMITERS.contains((char) c);
  }

  /** The header in this record, if some delimiter gives it a column {@code start}. */
  static Optional<CsvHeader> find(String record, long number) {
    for (char delimiter : DELIMITERS) {
      List<String> cells = cells(record, delimiter);
      if (cells.stream().anyMatch(cell -> Key.ofColumn(cell) == Key.START)) {
        return Optional.of(of(delimiter, cells, number));
      }
    }
    return Optional.empty();
  }

  private static List<String> cells(String record, char delimiter) {
    try (CSVParser parser = CSVParser.parse(record, format(delimiter))) {
      List<CSVRecord> rows = parser.getRecords();
      return rows.size() == 1 ? rows.get(0).stream().map(CsvCells::trim).toList() : List.of();
    } catch (IOException | UncheckedIOException e) {
      // A title with a stray quote is no header.
      return List.of();
    }
  }

  private static CsvHeader of(char delimiter, List<String> cells, long line) {
    int width = cells.size();
    while (cells.get(width - 1).isEmpty()) {
      width--;
    }
    int most = InputLimits.COLUMNS.max();
    require(width <= most, "line %s: the header has more than %s columns", line, most);
    List<String> names = new ArrayList<>();
    Map<Key, Integer> columns = new EnumMap<>(Key.class);
    for (String cell : cells.subList(0, width)) {
      Key key = Key.ofColumn(cell);
      if (key != null) {
        require(
            columns.put(key, names.size()) == null, "line %s: two columns are named %s", line, key);
      }
      names.add(key == null ? cell : key.toString());
    }
    // Beside an unknown column, a missing target is more likely misnamed than meant.
    require(
        columns.containsKey(Key.TARGET)
            || names.stream().filter(name -> !name.isEmpty()).count() == columns.size(),
        "line %s: the header has no column target; add one, and leave it empty for all zeros",
        line);
    return new CsvHeader(delimiter, names, columns);
  }

  CSVFormat format() {
    return format(delimiter);
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setRecordSeparator('\n')
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .get();
  }

  boolean isKey(int column) {
    return columns.containsValue(column);
  }

  /** A warning for each column that is named nearly like an option which has no column. */
  List<String> suspectColumns() {
    List<String> notes = new ArrayList<>();
    for (String name : names) {
      Key key = Key.resembling(name);
      String flag = Key.flagWithoutColumn(name);
      String carried = "column " + Quoting.quote(name) + " is only carried through; ";
      if (flag != null) {
        notes.add(carried + "to set that option for all rows, pass " + flag);
      } else if (key != null && !columns.containsKey(key)) {
        notes.add(carried + "did you mean " + key + "?");
      }
    }
    return notes;
  }

  /** The name for a column of the answer, which must differ from the user's own. */
  String freeName(String wanted) {
    return names.stream().anyMatch(wanted::equalsIgnoreCase)
        ? freeName("answer_" + wanted)
        : wanted;
  }
}
