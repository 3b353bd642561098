package dev.lockstep.formats.internal.notation;

import dev.lockstep.core.InvalidInputException;
import dev.lockstep.formats.internal.printouts.Comments;
import dev.lockstep.formats.internal.printouts.Headings;
import dev.lockstep.formats.internal.printouts.MarkdownTable;
import dev.lockstep.formats.internal.printouts.Printouts;
import dev.lockstep.formats.internal.printouts.RowNumbers;
import dev.lockstep.formats.internal.printouts.SizeLine;
import dev.lockstep.formats.internal.printouts.TableLine;
import dev.lockstep.formats.internal.printouts.TextLines;
import dev.lockstep.formats.internal.text.Characters;
import dev.lockstep.formats.internal.text.Quoting;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Brings what programs print and save down to the rows or lists that a {@link CellScanner} reads.
 * Methods throw {@link InvalidInputException} at a column of {@link RowNumbers}.
 *
 * @param role what messages call the text
 * @param symbols what its cells hold; {@link SymbolTable#numbers} for real numbers too
 * @param warnings takes a sentence for each reading that may not be the one that was meant
 */
record TableReader(String role, SymbolTable symbols, Consumer<String> warnings) {
  /**
   * What a scanner makes of the cells. A first line that gives the size of the table is left out
   * where it cannot be a row.
   *
   * @param text already {@link Characters#plain}
   * @param saved whether it is a file's, which may have headings if its cells are numbers
   * @param gaps whether a line that has places without a dial is no heading
   * @param scanner takes the cells, and where its warnings go
   * @param fits whether a row can hold these whole numbers
   */
  <T> T read(
      String text,
      boolean saved,
      boolean gaps,
      BiFunction<String, Consumer<String>, T> scanner,
      Predicate<List<String>> fits) {
    Table table = table(text, saved, gaps);
    String first = table.sizeLine();
    if (first == null) {
      return scanner.apply(table.cells(), warnings);
    }
    String line = "the first line of %s, %s, ".formatted(role, Quoting.quote(first));
    String rest = table.cells().substring(table.cells().indexOf(first) + first.length());
    if (fits.test(SizeLine.counts(first))
        && (isReadable(table.cells(), scanner) || !isReadable(rest, scanner))) {
      if (saved) {
        warnings.accept(
            line + "was read as data, but may give the size of the table; if so, remove it");
      }
      return scanner.apply(table.cells(), warnings);
    }
    warnings.accept(line + "cannot be a row, and was taken for the size of the table");
    return scanner.apply(rest, warnings);
  }

  private static boolean isReadable(String cells, BiFunction<String, Consumer<String>, ?> scanner) {
    try {
      return scanner.apply(cells, warning -> {}) != null;
    } catch (InvalidInputException e) {
      return false;
    }
  }

  /** The cells alone, and their first line if it may be a {@link SizeLine}. */
  private record Table(String cells, @Nullable String sizeLine) {}

  private Table table(String text, boolean saved, boolean gaps) {
    // Above numbers, comments are among the headings.
    boolean comments = saved && !symbols.areNumbers() && !symbols.usesAny("#=");
    String rows = comments ? Comments.without(text) : text;
    String bare = symbols.usesAny("[]()=") ? rows : Printouts.bare(rows);
    if (!TextLines.areSeveral(bare) || symbols.usesAny(",;|\"")) {
      return new Table(bare, null);
    }
    Optional<MarkdownTable> markdown =
        symbols.uses('-') ? Optional.empty() : MarkdownTable.find(bare);
    if (markdown.isPresent()) {
      return new Table(rowsOf(markdown.get()), null);
    }
    int from = symbols.areNumbers() ? Headings.end(gaps ? bare.replace('_', '0') : bare) : 0;
    List<String> headings = TextLines.top(bare.substring(0, from), 0);
    List<String> lines = TextLines.top(bare, from);
    RowNumbers.check(headings, lines, role, saved ? warnings : warning -> {});
    if (saved && headings.isEmpty() && beginWithColumnNumbers(lines)) {
      warnings.accept(
          ("the first line of %s, %s, was read as data, but is also how pandas names columns; if"
                  + " it came from there, save it with header=False and index=False")
              .formatted(role, Quoting.quote(lines.get(0))));
    }
    String table = saved ? bare.substring(from) : bare;
    boolean sized = (saved || from == 0) && SizeLine.begins(table, headings, lines);
    return new Table(table, sized ? lines.get(0) : null);
  }

  /** Markdown demands a header, so people without names for their columns put a row there. */
  private String rowsOf(MarkdownTable table) {
    RowNumbers.check(List.of(table.header()), TextLines.top(table.body(), 0), role, warnings);
    List<String> names = TableLine.of(table.header(), '|').filled();
    if (names.stream().noneMatch(this::isValue)
        || names.stream().filter(name -> !isValue(name)).count() > (symbols.areNumbers() ? 1 : 0)) {
      return table.body();
    }
    String header = Quoting.quote(table.header());
    if (TableLine.countFrom(0, names)) {
      warnings.accept(
          "the header of %s, %s, was taken for column names; if it is a row, remove the rule below it"
              .formatted(role, header));
      return table.body();
    }
    warnings.accept(
        "the header of %s, %s, was read as a row; if it names the columns, remove it and its rule"
            .formatted(role, header));
    return table.header() + "\n" + table.body();
  }

  private boolean isValue(String cell) {
    return symbols.areNumbers()
        ? Headings.isNumber(cell.replace(',', '.'))
        : symbols.value(cell) >= 0;
  }

  /** Pandas calls columns 0, 1, 2 unless it is told otherwise, and saves those names. */
  private static boolean beginWithColumnNumbers(List<String> lines) {
    if (lines.size() < 2 || !lines.get(0).stripLeading().matches("(?s)\"?0.*")) {
      return false;
    }
    List<String> names = TableLine.of(lines.get(0)).cells();
    // Many a list begins with 0. In one from pandas, all other values have a point or none has.
    return TableLine.countFrom(0, names)
        && (names.size() > 1
            || lines.stream().skip(1).map(line -> line.contains(".")).distinct().count() == 1);
  }
}
