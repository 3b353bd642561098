package dev.lockstep.formats.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.lockstep.core.CheapestPlans;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.SolveLog;
import dev.lockstep.core.Status;
import dev.lockstep.formats.Request;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes answers as JSON. An id is JSON text, as {@link Request#id} gives it. */
public final class JsonAnswers {
  /** Writes some fields of an object. */
  @FunctionalInterface
  public interface Fields {
    /** Writes them. */
    void writeTo(JsonGenerator json) throws IOException;
  }

  // A batch writes these millions of times, so they are quoted once.
  private static final SerializedString ID = new SerializedString("id");
  private static final SerializedString STATUS = new SerializedString("status");
  private static final SerializedString COST = new SerializedString("cost");
  private static final SerializedString LOWER_BOUND = new SerializedString("lower_bound");
  private static final SerializedString SOLVER = new SerializedString("solver");

  private JsonAnswers() {}

  /** The answer to a request that was refused, on one line. */
  public static String error(@Nullable String id, String message) {
    return object(json -> writeErrorFields(json, id, message));
  }

  /** An object with any fields, on one line. */
  public static String object(Fields fields) {
    StringWriter text = new StringWriter();
    write(text, fields);
    return text.toString();
  }

  /** Streams an object with any fields, without a line end. */
  public static void write(Writer out, Fields fields) {
    try (JsonGenerator json = Json.FACTORY.createGenerator(out)) {
      json.writeStartObject();
      fields.writeTo(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes the fields of an answer into an open object, so that a caller can add its own. */
  public static void writeFields(
      JsonGenerator json, @Nullable String id, Shape shape, Solution solution, MoveForm form)
      throws IOException {
    writeSummary(json, id, solution);
    if (solution.hasPlan()) {
      new JsonMoves(json).write(shape, solution.plan(), form);
    }
  }

  /** Writes the fields of an answer but for its moves. */
  public static void writeSummary(JsonGenerator json, @Nullable String id, Solution solution)
      throws IOException {
    writeId(json, id);
    json.writeFieldName(STATUS);
    json.writeString(name(solution.status()));
    if (solution.hasPlan()) {
      json.writeFieldName(COST);
      json.writeNumber(solution.cost());
    }
    if (solution.status() != Status.INFEASIBLE) {
      json.writeFieldName(LOWER_BOUND);
      json.writeNumber(solution.lowerBound());
    }
    json.writeFieldName(SOLVER);
    json.writeString(solution.solver());
  }

  /**
   * Writes the cheapest plans, if they were asked for.
   *
   * @param form null to write only their number
   */
  public static void writePlans(
      JsonGenerator json, Shape shape, Solution solution, @Nullable MoveForm form)
      throws IOException {
    CheapestPlans cheapest = solution.cheapestPlans().orElse(null);
    if (cheapest == null) {
      return;
    }
    if (form == null) {
      json.writeNumberField("plan_count", cheapest.plans().size());
    } else {
      new JsonMoves(json).writePlans(shape, cheapest.plans(), form);
    }
    json.writeBooleanField("all_plans", cheapest.complete());
  }

  /** Writes what follows the moves in every answer: the note, the certificate and the log. */
  public static void writeRemarks(JsonGenerator json, Request request, Solution solution, Note note)
      throws IOException {
    note.write(json);
    JsonCertificates.write(json, solution);
    if (request.budget().wantsCertificate() && solution.invariant().isPresent()) {
      JsonCertificates.write(json, solution.invariant().get());
    }
    if (request.budget().wantsLog() || !solution.log().entries().isEmpty()) {
      writeLog(json, solution.log());
    }
  }

  private static void writeLog(JsonGenerator json, SolveLog log) throws IOException {
    json.writeArrayFieldStart("log");
    for (SolveLog.Entry entry : log.entries()) {
      json.writeStartObject();
      json.writeNumberField("seconds", entry.elapsed().toMillis() / 1e3);
      json.writeStringField("method", entry.method());
      json.writeObjectField("cost", entry.cost().isPresent() ? entry.cost().getAsLong() : null);
      json.writeNumberField("lower_bound", entry.lowerBound());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeObjectFieldStart("times");
    for (Map.Entry<String, Duration> time : log.times().entrySet()) {
      json.writeNumberField(time.getKey(), time.getValue().toMillis() / 1e3);
    }
    json.writeEndObject();
  }

  /** Writes the field {@code explanation} into an open object. */
  public static void writeExplanation(JsonGenerator json, Explanation explanation)
      throws IOException {
    json.writeArrayFieldStart("explanation");
    for (Explanation.Step step : explanation.steps()) {
      json.writeStartObject();
      json.writeStringField("text", step.text());
      json.writeArrayFieldStart("lines");
      for (Explanation.Line line : step.lines()) {
        json.writeStartObject();
        json.writeStringField("label", line.label());
        json.writeFieldName("values");
        json.writeArray(line.values().toArray(), 0, line.values().length());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** A status as JSON and CSV spell it. */
  public static String name(Status status) {
    return switch (status) {
      case OPTIMAL -> "optimal";
      case FEASIBLE -> "feasible";
      case INFEASIBLE -> "infeasible";
      case UNKNOWN -> "unknown";
    };
  }

  public static void writeErrorFields(JsonGenerator json, @Nullable String id, String message)
      throws IOException {
    writeId(json, id);
    json.writeFieldName(STATUS);
    json.writeString("error");
    json.writeStringField("message", message);
  }

  private static void writeId(JsonGenerator json, @Nullable String id) throws IOException {
    if (id != null) {
      json.writeFieldName(ID);
      json.writeRawValue(id);
    }
  }
}
