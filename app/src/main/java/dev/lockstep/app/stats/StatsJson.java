package dev.lockstep.app.stats;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.analysis.Statistics;
import dev.lockstep.app.terminal.NumberText;
import dev.lockstep.app.terminal.Terminal;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Lock;
import dev.lockstep.formats.internal.json.JsonAnswers;
import dev.lockstep.formats.internal.request.RequestWriter;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;

/** The result of {@code stats} for programs. */
final class StatsJson {
  /** Dear sets can make the worst cost too large to be an index. */
  private static final long LONGEST_COUNTS = 1 << 25;

  private StatsJson() {}

  static void print(
      Terminal terminal, List<ShapeStatistics> results, boolean range, boolean families) {
    JsonAnswers.write(
        terminal.out(),
        json -> {
          if (!families) {
            write(json, results, range);
            return;
          }
          json.writeArrayFieldStart("families");
          for (List<ShapeStatistics> family : ShapeStatistics.byFamily(results).values()) {
            json.writeStartObject();
            if (range) {
              json.writeStringField("family", family.get(0).family());
            }
            write(json, family, range);
            json.writeEndObject();
          }
          json.writeEndArray();
        });
    terminal.out().println();
  }

  private static void write(JsonGenerator json, List<ShapeStatistics> results, boolean range)
      throws IOException {
    if (!range) {
      write(json, results.get(0));
      return;
    }
    json.writeArrayFieldStart("shapes");
    for (ShapeStatistics result : results) {
      json.writeStartObject();
      write(json, result);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void write(JsonGenerator json, ShapeStatistics result) throws IOException {
    Statistics statistics = result.statistics();
    writeLock(json, result);
    json.writeBooleanField("exact", statistics.isExact());
    json.writeStringField("method", statistics.method().name().toLowerCase(Locale.ROOT));
    NumberText.write(json, "mean", statistics.mean());
    NumberText.write(json, "standard_deviation", statistics.standardDeviation());
    json.writeFieldName("worst");
    if (statistics.worst().isPresent()) {
      json.writeNumber(statistics.worst().getAsLong());
    } else {
      json.writeNull();
    }
    json.writeBooleanField("worst_proved", statistics.isWorstProved());
    json.writeNumberField("unreachable", result.unreachable());
    if (result.part().isPresent()) {
      json.writeStringField("reachable", result.part().get().reachable().toString());
    }
    if (!statistics.isExact()) {
      json.writeNumberField("samples", statistics.size().longValue());
      NumberText.write(json, "standard_error", statistics.standardError());
      json.writeNumberField("unproved", statistics.unproved());
      json.writeNumberField("unanswered", statistics.unanswered());
      NumberText.write(json, "mean_lower_bound", statistics.meanLowerBound());
    }
    json.writeObjectFieldStart("formulas");
    for (Map.Entry<String, Double> formula : result.formulas().entrySet()) {
      json.writeNumberField(formula.getKey(), formula.getValue());
    }
    json.writeEndObject();
    writeCounts(json, statistics);
    json.writeArrayFieldStart(statistics.isWorstProved() ? "hardest" : "hardest_seen");
    for (Combination combination : statistics.hardest()) {
      RequestWriter.writeDials(json, combination.shape(), combination::get);
    }
    json.writeEndArray();
  }

  private static void writeLock(JsonGenerator json, ShapeStatistics result) throws IOException {
    Lock lock = result.settings().lock();
    json.writeFieldName("shape");
    json.writeArray(lock.shape().lengths(), 0, lock.shape().axes());
    json.writeStringField("family", result.family());
    json.writeFieldName("modulus");
    RequestWriter.writeModulus(json, lock);
    json.writeObjectField("max_width", result.maxWidth());
  }

  private static void writeCounts(JsonGenerator json, Statistics statistics) throws IOException {
    NavigableMap<Long, BigInteger> counts = statistics.counts();
    long worst = statistics.worst().orElse(-1);
    if (statistics.isExact() && worst < LONGEST_COUNTS) {
      json.writeArrayFieldStart("counts");
      for (long cost = 0; cost <= worst; cost++) {
        json.writeString(counts.getOrDefault(cost, BigInteger.ZERO).toString());
      }
      json.writeEndArray();
      return;
    }
    json.writeObjectFieldStart("counts_by_cost");
    for (Map.Entry<Long, BigInteger> bar : counts.entrySet()) {
      json.writeStringField(bar.getKey().toString(), bar.getValue().toString());
    }
    json.writeEndObject();
  }
}
