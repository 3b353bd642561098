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

  static void print(Terminal terminal, Survey survey, long planned, String rerun) {
    JsonAnswers.write(
        terminal.out(),
        json -> {
          json.writeBooleanField("agree", survey.disagreement().isEmpty());
          json.writeNumberField("planned", planned);
          json.writeNumberField("locks", survey.locks());
          json.writeNumberField("confirmed_locks", survey.confirmed());
          json.writeArrayFieldStart("solvers");
          for (Survey.Tally tally : survey.tallies()) {
            write(json, tally);
          }
          json.writeEndArray();
          writeSkipped(json, survey.skipped());
          if (survey.disagreement().isPresent()) {
            writeDisagreements(json, survey.disagreement().get(), rerun);
          }
        });
    terminal.out().println();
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
