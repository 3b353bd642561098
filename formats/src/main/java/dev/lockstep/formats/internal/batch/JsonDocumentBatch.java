package dev.lockstep.formats.internal.batch;

import static dev.lockstep.core.internal.input.Input.refusal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Solution;
import dev.lockstep.formats.Request;
import dev.lockstep.formats.internal.json.Json;
import dev.lockstep.formats.internal.request.JsonRequests;
import dev.lockstep.formats.internal.request.RequestDraft;
import dev.lockstep.formats.internal.text.InputLimits;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A batch of JSON requests that do not keep to a line each: indented, or in a list. Only the syntax
 * tells one from the next, so broken JSON ends the batch.
 */
final class JsonDocumentBatch implements Batch {
  private final Metered input;
  private final JsonParser json;
  private final AnswerLines answers;
  private @Nullable IOException broken;
  private boolean lost;
  private long line;

  JsonDocumentBatch(Reader reader, Output output) throws IOException {
    this.input = new Metered(reader);
    this.json = Json.FACTORY.createParser(input);
    this.answers = new AnswerLines(output);
  }

  @Override
  public boolean advance() {
    if (lost) {
      return false;
    }
    input.characters = 0;
    try {
      JsonToken token = json.nextToken();
      while (token == JsonToken.END_ARRAY
          || (token == JsonToken.START_ARRAY && json.getParsingContext().getNestingDepth() == 1)) {
        token = json.nextToken();
      }
      line = json.currentTokenLocation().getLineNr();
      return token != null;
    } catch (IOException e) {
      broken = e;
      line = json.currentLocation().getLineNr();
      return true;
    }
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public void read(RequestDraft into) {
    lost = true;
    try {
      if (broken != null) {
        throw broken;
      }
      if (json.currentToken() != JsonToken.START_OBJECT) {
        json.skipChildren();
        throw JsonBatch.noObject();
      }
      JsonRequests.readObject(json, into);
      lost = false;
    } catch (InvalidInputException e) {
      lost = false;
      throw e;
    } catch (IOException e) {
      InvalidInputException cause = input.isOver() ? JsonBatch.tooLong() : Json.broken(e);
      throw refusal("%s; the rest of the file was not read", cause.getMessage());
    }
  }

  @Override
  public void answer(Request request, Solution solution) throws IOException {
    answers.answer(request, solution, Map.of());
  }

  @Override
  public void refuse(RequestDraft draft, String message) throws IOException {
    answers.refuse(draft.id(), message, Map.of());
  }

  @Override
  public void flush() throws IOException {
    answers.flush();
  }

  /** Holds a request to the length of a line, and makes spaces of padding before the first. */
  private static final class Metered extends FilterReader {
    private long characters;
    private boolean begun;

    Metered(Reader reader) {
      super(reader);
    }

    boolean isOver() {
      return characters > InputLimits.LINE_CHARACTERS.max();
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      int count = in.read(into, offset, length);
      for (int at = offset; !begun && at < offset + count; at++) {
        begun = into[at] == '[' || into[at] == '{';
        into[at] = LineReader.isPadding(into[at]) ? ' ' : into[at];
      }
      characters += count;
      if (isOver()) {
        throw new IOException("the request is too long");
      }
      return count;
    }
  }
}
