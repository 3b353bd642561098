package dev.lockstep.formats.internal.batch;

import static dev.lockstep.core.internal.input.Input.refusal;
import static dev.lockstep.core.internal.input.Input.require;

import dev.lockstep.formats.internal.files.Sources;
import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/** Tells the form of a batch by its first lines. */
final class BatchOpener {
  private static final int MOST_TITLE_LINES = 50;
  private static final int FARTHEST = 1 << 22;

  private final Lookahead text;

  private BatchOpener(Lookahead text) {
    this.text = text;
  }

  static Batch open(Reader reader, String name, Batch.Output output, Consumer<String> notes)
      throws IOException {
    Lookahead text = new Lookahead(reader, FARTHEST);
    BatchOpener opener = new BatchOpener(text);
    int at = text.skipBlanks(0);
    if (opener.beginsDocument(at)) {
      return new JsonDocumentBatch(text, output);
    }
    if (text.peek(at) == Lookahead.END || isNamedJson(name)) {
      return new JsonBatch(text, output);
    }
    for (int titles = 0; titles < MOST_TITLE_LINES && text.peek(at) != Lookahead.END; titles++) {
      if (text.peek(at) == '{') {
        return new JsonBatch(text, output);
      }
      int end = opener.endOfRecord(at);
      String record = text.text(opener.withEmptyCells(at), end);
      Optional<CsvHeader> header = CsvHeader.find(record, text.lineAt(at));
      if (header.isPresent()) {
        require(!text.isTooFar(end), "the header has more than %s characters", FARTHEST);
        header.get().suspectColumns().forEach(notes);
        // The parser takes the header's line end for an empty row.
        text.startAt(end);
        return new CsvBatch(text, text.lineAt(end), header.get(), output, notes);
      }
      if (text.isTooFar(end) || record.matches("(?s)\\s*\\[\\s*([{\\d]|$).*")) {
        return new JsonBatch(text, output);
      }
      at = text.skipBlanks(end);
    }
    throw refusal(
        "%s is neither JSON Lines nor CSV under a header with the columns start and target",
        Sources.describe(name));
  }

  private static boolean isNamedJson(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.endsWith(".json") || lower.endsWith(".jsonl") || lower.endsWith(".ndjson");
  }

  /** Whether a list of requests begins here, or a request that goes on over the next lines. */
  private boolean beginsDocument(int from) throws IOException {
    if (text.peek(from) == '[') {
      int first = text.peek(text.skipBlanks(from + 1));
      return first == '{' || first == ']';
    }
    if (text.peek(from) != '{') {
      return false;
    }
    int end = text.endOfLine(from);
    String line = text.text(from, end).strip();
    if (text.isTooFar(end) || "{[,:".indexOf(line.charAt(line.length() - 1)) < 0) {
      return false;
    }
    // Below a line that was cut short stands the next request, at the margin.
    int next = text.skipBlanks(end);
    boolean indented = !Lookahead.endsLine(text.peek(next - 1));
    return text.peek(next) == '{'
        ? indented && !line.endsWith("{")
        : indented || text.peek(next) == '"';
  }

  /** Steps back over the tabs before an index, which separate empty cells. */
  private int withEmptyCells(int from) throws IOException {
    int first = from;
    for (int at = from - 1; at >= 0 && LineReader.isPadding(text.peek(at)); at--) {
      first = text.peek(at) == '\t' ? at : first;
    }
    return first;
  }

  /**
   * Where the CSV record that begins here ends: past any line ends inside quoted cells. A quote
   * that does not close at a cell's end is a stray one, as in a title, and holds no line end.
   */
  private int endOfRecord(int from) throws IOException {
    boolean cellStart = true;
    int at = from;
    for (; !Lookahead.endsLine(text.peek(at)); at++) {
      int c = text.peek(at);
      if (c == '"' && cellStart) {
        at = closingQuote(at);
      }
      cellStart = CsvHeader.isDelimiter(c) || (cellStart && c == ' ');
    }
    return at;
  }

  /** The quote that ends the cell which this one opens; itself if there is none. */
  private int closingQuote(int opening) throws IOException {
    int at = opening + 1;
    while (text.peek(at) != '"' || text.peek(at + 1) == '"') {
      if (text.peek(at) == Lookahead.END) {
        return opening;
      }
      at += text.peek(at) == '"' ? 2 : 1;
    }
    int after = at + 1;
    while (text.peek(after) == ' ') {
      after++;
    }
    int c = text.peek(after);
    return CsvHeader.isDelimiter(c) || Lookahead.endsLine(c) ? at : opening;
  }
}
