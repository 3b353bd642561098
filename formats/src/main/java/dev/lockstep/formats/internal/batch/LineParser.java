package dev.lockstep.formats.internal.batch;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.formats.internal.json.Json;
import dev.lockstep.formats.internal.request.JsonRequests;
import dev.lockstep.formats.internal.request.RequestDraft;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * One JSON parser for line after line, because a new one costs as much as a short line does. It is
 * fed a line at a time, so a broken request cannot run on into the next.
 */
final class LineParser extends Reader {
  private final LineReader lines;
  private @Nullable JsonParser json;
  private int served;
  private long servedInAll;

  LineParser(LineReader lines) {
    this.lines = lines;
  }

  /** Reads the current line; false if anything is amiss, which a parser of its own can place. */
  boolean tryRead(RequestDraft into) {
    served = 0;
    try {
      if (json == null) {
        json = Json.FACTORY.createParser(this);
        servedInAll = 0;
      }
      if (json.nextToken() == JsonToken.START_OBJECT) {
        JsonRequests.readObject(json, into);
        if (served == lines.length() && json.currentLocation().getCharOffset() == servedInAll) {
          return true;
        }
      }
    } catch (IOException | InvalidInputException e) {
      json = null;
      return false;
    }
    json = null;
    return false;
  }

  @Override
  public int read(char[] into, int offset, int length) {
    int count = Math.min(length, lines.length() - served);
    System.arraycopy(lines.buffer(), lines.start() + served, into, offset, count);
    served += count;
    servedInAll += count;
    return count == 0 ? -1 : count;
  }

  @Override
  public void close() {}
}
