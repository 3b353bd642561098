package dev.lockstep.formats.internal.notation;

import static dev.lockstep.core.internal.input.Input.refusal;

import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Shape;
import dev.lockstep.formats.internal.text.Quoting;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Cuts text into cells: rows on lines or between slashes, or lists in brackets. What a cell means
 * is up to a subclass. Linear in the text.
 */
abstract class CellScanner {
  /** The job of a character. */
  enum Kind {
    CELL,
    SPACE,
    QUOTE,
    SEPARATOR,
    ROW_END,
    OPEN,
    CLOSE
  }

  final String text;
  final String role;
  final ShapeTracker layout;
  private final String items;
  private final RowBreaks breaks = new RowBreaks();
  private int indent = -1;

  /** Two things that part the cells of one row, if there are any. */
  private @Nullable String mixture;

  CellScanner(String text, String role, String items) {
    this.text = text;
    this.role = role;
    this.items = items;
    this.layout = new ShapeTracker(role, items);
  }

  /**
   * Takes a cell, and tells the {@link #layout} of each value in it.
   *
   * @param alone whether it is a whole row, with no separator
   */
  abstract void cell(int from, int to, boolean alone);

  /** Whether a cell that is alone in its brackets is a whole row, and not one value. */
  boolean fillsBrackets(int from, int to) {
    return false;
  }

  /** Where the cell that begins at {@code from} ends. */
  int endOfCell(int from, int limit) {
    int at = from;
    while (at < limit && kind(at) == Kind.CELL) {
      at++;
    }
    return at;
  }

  Kind kind(int at) {
    return switch (text.charAt(at)) {
      case ' ', 0x1A, '\f' -> Kind.SPACE;
      case '"', '\'' -> Kind.QUOTE;
      case ',', ';', '\t', '|' -> Kind.SEPARATOR;
      case '\n', '\r', '/' -> Kind.ROW_END;
      case '[', '(', '{' -> Kind.OPEN;
      case ']', ')', '}' -> Kind.CLOSE;
      default -> Kind.CELL;
    };
  }

  /** Reads the whole text, and warns where it is drawn unlike the shape that it gets. */
  final Shape scan(Consumer<String> warnings) {
    int first = nextContent(0);
    if (first == text.length()) {
      throw refusal("%s is empty", role);
    }
    boolean lists = kind(first) == Kind.OPEN;
    boolean several = lists && nextContent(endOfList(first)) < text.length();
    if (lists) {
      scanLists(first, several);
    } else {
      scanRows(first);
    }
    Shape shape = layout.shape();
    if (shape.axes() == 1 && mixture != null) {
      warnings.accept(
          "%s was read as one row, though it has %s; for a grid, put / between rows"
              .formatted(role, mixture));
    } else if (shape.axes() == 2 && lists && shape.length(1) == 1) {
      checkBoxes(several, warnings);
    } else if (shape.axes() == 2 && (several || !lists) && breaks.makeGroups()) {
      warnings.accept(
          ("%s was read as one grid of %s, though its rows come in groups; part all rows alike,"
                  + " or write layers as [[[1,2],[3,4]],[[5,6],[7,8]]]")
              .formatted(role, shape));
    }
    return shape;
  }

  /** People draw a box round each cell of a board, as in {@code [1][0][1]}, and mean no column. */
  private void checkBoxes(boolean several, Consumer<String> warnings) {
    String advice =
        "brackets hold a whole row, as in [1,0,1], so leave out those round single " + items;
    boolean abreast = breaks.areAbreast();
    if (several && abreast && breaks.differ()) {
      throw refusal("%s has several pairs of brackets on a line; %s", role, advice);
    }
    if (abreast && (several || breaks.differ())) {
      warnings.accept("%s was read as a column; %s".formatted(role, advice));
    }
  }

  /** Whether the text has one row, if it has no brackets. */
  final boolean isOneRow() {
    return nextContent(endOfRow(nextContent(0))) == text.length();
  }

  private void scanRows(int first) {
    boolean grid = !isOneRow();
    if (grid) {
      layout.open();
    }
    for (int at = first, end = first; at < text.length(); at = nextContent(at)) {
      int from = at;
      while (from > 0 && kind(from - 1) != Kind.ROW_END) {
        from--;
      }
      if (at > first) {
        breaks.add(text.substring(end, at));
      }
      at = endOfRow(at);
      end = at;
      layout.open();
      scanRow(from, at, false);
      layout.close();
    }
    if (grid) {
      layout.close();
    }
  }

  /** Nested lists; several at the top, such as one on each line, are the rows of a grid. */
  private void scanLists(int first, boolean several) {
    int floor = several ? 1 : 0;
    if (several) {
      layout.open();
    }
    for (int at = first, closed = 0; at < text.length(); at = nextContent(at)) {
      Kind kind = kind(at);
      if (kind == Kind.OPEN) {
        if (closed > 0) {
          breaks.add(text.substring(closed, at));
          closed = 0;
        }
        layout.open();
        at++;
      } else if (layout.depth() == floor) {
        throw refusal("%s has %s outside its brackets", role, excerpt(at));
      } else if (kind == Kind.CLOSE) {
        layout.close();
        closed = ++at;
      } else {
        int from = at;
        while (at < text.length() && kind(at) != Kind.OPEN && kind(at) != Kind.CLOSE) {
          at++;
        }
        scanRow(from, at, true);
      }
    }
    if (layout.depth() > floor) {
      throw refusal("%s has a bracket that is never closed", role);
    }
    if (several) {
      layout.close();
    }
  }

  private int endOfList(int from) {
    int at = from;
    int depth = 0;
    do {
      Kind kind = kind(at++);
      depth += kind == Kind.OPEN ? 1 : kind == Kind.CLOSE ? -1 : 0;
    } while (depth > 0 && at < text.length());
    return at;
  }

  /** Empty cells may end a row, and may begin it if they begin every row: spreadsheets add both. */
  private void scanRow(int from, int to, boolean bracketed) {
    int cells = 0;
    int separators = 0;
    char separator = 0;
    char usual = 0;
    int quotes = 0;
    // Bit q is set if q quotes stood between two cells.
    int quoting = 0;
    for (int at = from; at < to; ) {
      Kind kind = kind(at);
      if (kind != Kind.CELL) {
        char c = text.charAt(at);
        if (kind == Kind.OPEN || kind == Kind.CLOSE || (kind == Kind.ROW_END && c == '/')) {
          throw refusal("%s has a stray %s; write a grid as 12/34 or [[1,2],[3,4]]", role, c);
        }
        // A tab beside another separator is only spacing.
        if (kind == Kind.SEPARATOR && (c != '\t' || separators == 0 || separator == '\t')) {
          separators = separator == '\t' && c != '\t' ? 1 : separators + 1;
          separator = c;
        }
        quotes += kind == Kind.QUOTE ? 1 : 0;
        at++;
        continue;
      }
      if (cells == 0) {
        checkIndent(bracketed ? 0 : separators);
      } else if (separators > 1 && !(bracketed && separator == '\t')) {
        throw refusal("%s has an empty cell at %s", role, layout.next());
      } else {
        usual = checkSeparator(usual, separators == 0 ? ' ' : separator);
        quoting |= 1 << Math.min(quotes, 2);
      }
      int end = endOfCell(at, to);
      boolean whole = cells == 0 && (!bracketed || fillsBrackets(at, end));
      cell(at, end, whole && nextContent(end) >= to);
      cells++;
      separators = 0;
      separator = 0;
      quotes = 0;
      at = end;
    }
    if (quoting == 0b101) {
      mixture = "groups of " + items + " in quotes";
    }
  }

  private void checkIndent(int emptyCells) {
    if (indent >= 0 && indent != emptyCells) {
      throw refusal("%s has an empty cell at or above %s", role, layout.next());
    }
    indent = emptyCells;
  }

  /** In {@code 1 2; 3 4} or {@code 1,2 3,4} one of the two separators must mean something else. */
  private char checkSeparator(char usual, char found) {
    if (usual != 0 && usual != found) {
      if (usual == ';' || found == ';' || isStrict()) {
        throw mixed(usual, found);
      }
      mixture = "both " + separatorName(usual) + " and " + separatorName(found);
    }
    return found;
  }

  /** Whether a row must keep to one separator. */
  boolean isStrict() {
    return false;
  }

  private InvalidInputException mixed(char one, char other) {
    return refusal(
        "%s separates %s by both %s and %s, at %s; keep to one, and put / between rows",
        role, items, separatorName(one), separatorName(other), layout.next());
  }

  private static String separatorName(char c) {
    return c == ' ' ? "spaces" : c == '\t' ? "tabs" : "'" + c + "'";
  }

  private int nextContent(int from) {
    for (int at = from; at < text.length(); at++) {
      Kind kind = kind(at);
      if (kind == Kind.CELL || kind == Kind.OPEN || kind == Kind.CLOSE) {
        return at;
      }
    }
    return text.length();
  }

  private int endOfRow(int from) {
    int at = from;
    while (at < text.length() && kind(at) != Kind.ROW_END) {
      at++;
    }
    return at;
  }

  private String excerpt(int at) {
    return Quoting.quote(text.substring(at, Math.min(at + 10, text.length())));
  }
}
