package dev.lockstep.formats.internal.batch;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;

/** The lines of a text, one at a time in one buffer, with any line end. */
public final class LineReader {
  private final Reader reader;
  private final int longest;
  private char[] buffer = new char[1 << 16];
  private int filled;
  private int next;
  private int start;
  private int end;
  private long number;
  private boolean afterReturn;
  private boolean tooLong;

  LineReader(Reader reader, int longest) {
    this.reader = reader;
    this.longest = longest;
  }

  /** Moves to the next line, reading no further than its end; false if there is none. */
  boolean advance() throws IOException {
    start = next;
    tooLong = false;
    if (afterReturn && (next < filled || fill()) && buffer[next] == '\n') {
      start = ++next;
    }
    while (true) {
      char[] text = buffer;
      int at = next;
      while (at < filled && (text[at] > '\r' || (text[at] != '\n' && text[at] != '\r'))) {
        at++;
      }
      next = at;
      if (at - start > longest) {
        tooLong = true;
        start = at;
      }
      if (at < filled) {
        afterReturn = text[at] == '\r';
        end = next++;
        break;
      }
      if (tooLong) {
        start = at;
      }
      if (!fill()) {
        afterReturn = false;
        end = next;
        if (start == end && !tooLong) {
          return false;
        }
        break;
      }
    }
    number++;
    while (start < end && isPadding(buffer[start]) && buffer[start] != '\t') {
      start++;
    }
    while (start < end && isPadding(buffer[end - 1])) {
      end--;
    }
    return true;
  }

  private boolean fill() throws IOException {
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, filled - start);
      filled -= start;
      next -= start;
      start = 0;
    } else if (filled == buffer.length) {
      buffer = Arrays.copyOf(buffer, (int) Math.min(2L * filled, longest + 2L));
    }
    int count = reader.read(buffer, filled, buffer.length - filled);
    filled += Math.max(count, 0);
    return count >= 0;
  }

  /** Joined files have a byte-order mark in the middle, and DOS ends a file with Ctrl-Z. */
  static boolean isPadding(int c) {
    return c == ' ' || c == '\t' || c == 0xA0 || c == 0xFEFF || c == 0x1A;
  }

  /** Whether the line passed the limit. Its text is then lost. */
  boolean isTooLong() {
    return tooLong;
  }

  boolean isBlank() {
    return start == end && !tooLong;
  }

  /** The number of the line, from 1. */
  long number() {
    return number;
  }

  char[] buffer() {
    return buffer;
  }

  int start() {
    return start;
  }

  int length() {
    return end - start;
  }
}
