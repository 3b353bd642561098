package dev.lockstep.formats.internal.batch;

import java.io.IOException;
import java.io.Reader;

/**
 * A text whose beginning can be looked at before it is read. It waits for no more than is asked.
 */
final class Lookahead extends Reader {
  static final int END = -1;

  private final Reader reader;
  private final int farthest;
  private final char[] piece = new char[1 << 13];
  private final StringBuilder held = new StringBuilder();
  private boolean ended;
  private int next;

  Lookahead(Reader reader, int farthest) {
    this.reader = reader;
    this.farthest = farthest;
  }

  /** The character at an index; {@link #END} past the text, or too far into it. */
  int peek(int at) throws IOException {
    while (at >= held.length() && at < farthest && !ended) {
      int count = reader.read(piece);
      ended = count < 0;
      held.append(piece, 0, Math.max(count, 0));
    }
    return at < held.length() && at < farthest ? held.charAt(at) : END;
  }

  /** Whether an index is too far to look at. */
  boolean isTooFar(int at) {
    return at >= farthest;
  }

  /** Text that has been looked at. */
  String text(int from, int to) {
    return held.substring(from, to);
  }

  static boolean endsLine(int c) {
    return c == '\n' || c == '\r' || c == END;
  }

  int endOfLine(int from) throws IOException {
    int at = from;
    while (!endsLine(peek(at))) {
      at++;
    }
    return at;
  }

  /** The first index from here that holds neither padding nor a line end. */
  int skipBlanks(int from) throws IOException {
    int at = from;
    while (LineReader.isPadding(peek(at)) || peek(at) == '\n' || peek(at) == '\r') {
      at++;
    }
    return at;
  }

  /** The number of the line, from 1, that holds an index which has been looked at. */
  long lineAt(int index) {
    long line = 1;
    for (int at = 0; at < index; at++) {
      char c = held.charAt(at);
      line += c == '\r' || (c == '\n' && (at == 0 || held.charAt(at - 1) != '\r')) ? 1 : 0;
    }
    return line;
  }

  /** Makes reading begin at an index that has been looked at. */
  void startAt(int index) {
    next = index;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (next == held.length()) {
      return ended ? END : reader.read(into, offset, length);
    }
    int count = Math.min(length, held.length() - next);
    held.getChars(next, next + count, into, offset);
    next += count;
    return count;
  }

  @Override
  public void close() {}
}
