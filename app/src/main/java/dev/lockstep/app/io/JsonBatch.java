package dev.lockstep.app.io;

import static dev.lockstep.core.internal.Input.refusal;

import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/** A batch with one JSON request on each line. */
final class JsonBatch implements Batch {
  private static final int SHORT_LINE = 1000;

  private final Lines lines;
  private final LineParser parser;
  private final Queue<Long> passed;
  private final AnswerLines answers;
  private boolean waiting;
  private long line;

  /**
   * Carries on from the lines that were read to tell the format.
   *
   * @param passed the numbers of those that are no JSON
   * @param waiting whether {@code lines} stands on a request
   */
  JsonBatch(Lines lines, List<Long> passed, boolean waiting, Output output) throws IOException {
    this.lines = lines;
    this.parser = new LineParser(lines);
    this.passed = new ArrayDeque<>(passed);
    this.waiting = waiting;
    this.answers = new AnswerLines(output);
  }

  @Override
  public boolean advance() throws IOException {
    if (!passed.isEmpty()) {
      line = passed.remove();
      return true;
    }
    while (!waiting) {
      if (!lines.advance()) {
        return false;
      }
      waiting = !lines.isBlank();
    }
    waiting = false;
    line = lines.number();
    return true;
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public void read(Request into) {
    if (line != lines.number()) {
      throw refusal("a request must be a JSON object in { }");
    }
    if (lines.isTooLong()) {
      throw tooLong();
    }
    if (lines.buffer()[lines.start()] == '[' || lines.length() == 1) {
      throw refusal("each line must be one whole JSON object in { }, with no list round them");
    }
    if (lines.length() > SHORT_LINE || !parser.tryRead(into)) {
      JsonRequests.read(lines.buffer(), lines.start(), lines.length(), into);
    }
  }

  static InvalidInputException tooLong() {
    return refusal(
        "the request has more than %s characters; give so large a lock to solve as @FILE",
        InputLimits.LINE_CHARACTERS.max());
  }

  @Override
  public void answer(Request request, Shape shape, Solution solution) throws IOException {
    answers.answer(request.id(), shape, solution, Map.of());
  }

  @Override
  public void refuse(Request request, String message) throws IOException {
    answers.refuse(request.id(), message, Map.of());
  }

  @Override
  public void flush() throws IOException {
    answers.flush();
  }
}
