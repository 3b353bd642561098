package dev.lockstep.formats.internal.batch;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.core.Solution;
import dev.lockstep.formats.Request;
import dev.lockstep.formats.internal.json.Json;
import dev.lockstep.formats.internal.json.JsonAnswers;
import dev.lockstep.formats.internal.json.JsonMoves;
import dev.lockstep.formats.internal.json.MoveForm;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Answers as JSON Lines. */
final class AnswerLines {
  private final JsonGenerator json;
  private final @Nullable JsonMoves moves;

  AnswerLines(Batch.Output output) throws IOException {
    this.json = Json.FACTORY.createGenerator(output.writer()).setRootValueSeparator(null);
    this.moves = output.moves() ? new JsonMoves(json) : null;
  }

  void answer(Request request, Solution solution, Map<String, String> columns) throws IOException {
    json.writeStartObject();
    JsonAnswers.writeSummary(json, request.id(), solution);
    MoveForm form = moves == null ? MoveForm.PLAIN : MoveForm.of(request, solution);
    if (moves != null && solution.hasPlan()) {
      moves.write(request.problem().shape(), solution.plan(), form);
    }
    JsonAnswers.writePlans(json, request.problem().shape(), solution, moves == null ? null : form);
    JsonAnswers.writeRemarks(json, request, solution, form.note(request, solution));
    endLine(columns);
  }

  void refuse(@Nullable String id, String message, Map<String, String> columns) throws IOException {
    json.writeStartObject();
    JsonAnswers.writeErrorFields(json, id, message);
    endLine(columns);
  }

  private void endLine(Map<String, String> columns) throws IOException {
    if (!columns.isEmpty()) {
      json.writeObjectFieldStart("columns");
      for (Map.Entry<String, String> column : columns.entrySet()) {
        json.writeStringField(column.getKey(), column.getValue());
      }
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeRaw('\n');
  }

  void flush() throws IOException {
    json.flush();
  }
}
