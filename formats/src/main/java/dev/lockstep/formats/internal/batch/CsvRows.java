package dev.lockstep.formats.internal.batch;

import java.io.PrintWriter;
import java.util.Arrays;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Writes a table of results that pandas, R and spreadsheets read without options. */
public final class CsvRows {
  private final PrintWriter out;
  private final String header;
  private boolean begun;

  /** The header is written with the first row, so that a refusal leaves no output. */
  public CsvRows(PrintWriter out, String... columns) {
    this.out = out;
    this.header = String.join(",", columns);
  }

  /** Writes a row of numbers, booleans and text. Null and NaN leave their cell empty. */
  public void add(@Nullable Object... cells) {
    if (!begun) {
      begun = true;
      out.println(header);
    }
    out.println(CSVFormat.DEFAULT.format(Arrays.stream(cells).map(CsvRows::cell).toArray()));
  }

  private static String cell(@Nullable Object value) {
    if (value == null || (value instanceof Double real && real.isNaN())) {
      return "";
    }
    if (value instanceof Boolean yes) {
      // In lower case R would read it as text.
      return yes ? "TRUE" : "FALSE";
    }
    return value instanceof String text ? CsvCells.harmless(text) : value.toString();
  }
}
