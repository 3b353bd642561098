package dev.lockstep.app.compare;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.analysis.CrossCheck;
import dev.lockstep.analysis.Survey;
import dev.lockstep.app.terminal.NumberText;
import dev.lockstep.app.terminal.Terminal;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Status;
import dev.lockstep.formats.internal.json.JsonAnswers;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The result of {@code compare} for programs. */
final class CompareJson {
  private CompareJson() {}

  static void print(Terminal terminal, CrossCheck check, String rerun) {
    JsonAnswers.write(
        terminal.out(),
        json -> {
          json.writeBooleanField("agree", check.agree());
          json.writeBooleanField("confirmed", check.isConfirmed());
          json.writeArrayFieldStart("solvers");
          for (CrossCheck.Run run : check.runs()) {
            write(json, run);
          }
          json.writeEndArray();
          writeSkipped(json, check.skipped());
          writeDisagreements(json, check, rerun);
        });
    terminal.out().println();
  }

  /** The figures of all shapes together, and then each shape's: as a list, if there may be many. */
  static void print(
      Terminal terminal, List<ShapeSurvey> shapes, boolean many, long planned, String rerun) {
    JsonAnswers.write(
        terminal.out(),
        json -> {
          writeTotals(json, shapes, planned);
          if (many) {
            json.writeArrayFieldStart("shapes");
            for (ShapeSurvey each : shapes) {
              json.writeStartObject();
              writeTotals(json, List.of(each), each.planned());
              writeSolvers(json, each);
              json.writeEndObject();
            }
            json.writeEndArray();
          } else {
            writeSolvers(json, shapes.get(0));
          }
          Optional<CrossCheck> disagreement = ShapeSurvey.disagreement(shapes);
          if (disagreement.isPresent()) {
            writeDisagreements(json, disagreement.get(), rerun);
          }
        });
    terminal.out().println();
  }

  private static void writeTotals(JsonGenerator json, List<ShapeSurvey> shapes, long planned)
      throws IOException {
    json.writeBooleanField("agree", ShapeSurvey.disagreement(shapes).isEmpty());
    json.writeNumberField("planned", planned);
    json.writeNumberField("locks", ShapeSurvey.locks(shapes));
    json.writeNumberField("confirmed_locks", ShapeSurvey.confirmed(shapes));
  }

  private static void writeSolvers(JsonGenerator json, ShapeSurvey each) throws IOException {
    json.writeFieldName("shape");
    json.writeArray(each.shape().lengths(), 0, each.shape().axes());
    json.writeArrayFieldStart("solvers");
    for (Survey.Tally tally : each.survey().tallies()) {
      write(json, tally);
    }
    json.writeEndArray();
    writeSkipped(json, each.survey().skipped());
  }

  private static void write(JsonGenerator json, CrossCheck.Run run) throws IOException {
    Solution solution = run.solution();
    json.writeStartObject();
    json.writeStringField("solver", run.solver());
    json.writeStringField("status", JsonAnswers.name(solution.status()));
    if (solution.hasPlan()) {
      json.writeNumberField("cost", solution.cost());
    }
    if (solution.status() != Status.INFEASIBLE) {
      json.writeNumberField("lower_bound", solution.lowerBound());
    }
    json.writeNumberField("seconds", solution.elapsed().toNanos() / 1e9);
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, Survey.Tally tally) throws IOException {
    json.writeStartObject();
    json.writeStringField("solver", tally.solver());
    json.writeNumberField("locks", tally.locks());
    json.writeNumberField("proved", tally.proved());
    json.writeNumberField("plans", tally.plans());
    NumberText.write(json, "mean_cost", tally.totalCost() / tally.plans());
    NumberText.write(json, "mean_lower_bound", tally.totalBound() / tally.plans());
    json.writeNumberField("seconds", tally.time().toNanos() / 1e9);
    json.writeEndObject();
  }

  private static void writeSkipped(JsonGenerator json, List<CrossCheck.Skipped> skipped)
      throws IOException {
    json.writeArrayFieldStart("skipped");
    for (CrossCheck.Skipped skip : skipped) {
      json.writeStartObject();
      json.writeStringField("solver", skip.solver());
      json.writeStringField("objection", skip.objection());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeDisagreements(JsonGenerator json, CrossCheck check, String rerun)
      throws IOException {
    if (!check.agree()) {
      json.writeArrayFieldStart("disagreements");
      for (String line : check.disagreements()) {
        json.writeString(line);
      }
      json.writeEndArray();
      json.writeStringField("rerun", rerun);
    }
  }
}
