package dev.lockstep.app.released;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * What a saved reply promises of today's: every key, with the same value. There may be more keys, a
 * plan that was not proved may be better, and a free value need only keep its form.
 */
final class Promise {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final CSVFormat CSV = CSVFormat.RFC4180.builder().setHeader().get();

  /** Times, wording, pictures, and which solver did the work. */
  private static final Set<String> ALWAYS_FREE =
      Set.of(
          "seconds", "message", "objection", "note", "svg", "solver", "answer_solver", "skipped");

  /** Lists in no promised order, which may grow. */
  private static final Set<String> OPEN_LISTS =
      Set.of("families", "axes", "solvers", "runs", "hardest", "moves");

  /** As a free key, it makes a table such a list. */
  private static final String ROWS = "rows";

  private static final Set<String> IMPROVABLE = Set.of("status", "cost", "lower_bound");

  private final Set<String> free;

  Promise(Set<String> free) {
    this.free = Sets.union(ALWAYS_FREE, free);
  }

  /** How today's lines of JSON fall short of the saved ones. */
  List<String> breaches(String saved, String today) throws IOException {
    return compare("reply", "", lines(saved), lines(today));
  }

  /** The same for tables, whose columns must also stay in their places. */
  List<String> breachesInCsv(String saved, String today) throws IOException {
    try (CSVParser old = CSV.parse(new StringReader(saved));
        CSVParser now = CSV.parse(new StringReader(today))) {
      List<String> names = old.getHeaderNames();
      if (!now.getHeaderNames().stream().limit(names.size()).toList().equals(names)) {
        return List.of("the columns were " + names + ", and are " + now.getHeaderNames());
      }
      return free.contains(ROWS)
          ? findEach("table", rows(old), rows(now))
          : compare("table", "", rows(old), rows(now));
    }
  }

  private static JsonNode lines(String text) throws IOException {
    List<JsonNode> values = new ArrayList<>();
    for (String line : text.lines().toList()) {
      values.add(JSON.readTree(line));
    }
    return JSON.createArrayNode().addAll(values);
  }

  private static JsonNode rows(CSVParser table) {
    return JSON.valueToTree(table.stream().map(CSVRecord::toMap).toList());
  }

  private List<String> compare(String path, String key, JsonNode saved, JsonNode today) {
    if (today.isMissingNode()) {
      return List.of(path + " is missing");
    } else if (saved.getNodeType() != today.getNodeType()) {
      return changed(path, saved, today);
    } else if (free.contains(key)) {
      return keepsForm(key, saved, today)
          ? List.of()
          : changed("the form of " + path, saved, today);
    } else if (saved.isObject()) {
      return compareObjects(path, saved, today);
    } else if (saved.isArray()) {
      return OPEN_LISTS.contains(key)
          ? findEach(path, saved, today)
          : compareLists(path, saved, today);
    }
    boolean same =
        saved.isFloatingPointNumber()
            ? Math.abs(saved.asDouble() - today.asDouble()) < 1e-9
            : saved.equals(today);
    return same ? List.of() : changed(path, saved, today);
  }

  private List<String> compareObjects(String path, JsonNode saved, JsonNode today) {
    boolean unproved = saved.path("status").asText().equals("feasible");
    List<String> breaches = new ArrayList<>();
    if (unproved && !isAsGood(saved, today)) {
      breaches.addAll(changed("the unproved answer " + path, saved, today));
    }
    for (var field : saved.properties()) {
      String key = field.getKey();
      boolean improved =
          key.equals("note")
              ? unproved || isCertified(today)
              : unproved && IMPROVABLE.contains(key);
      if (!improved) {
        breaches.addAll(compare(path + "." + key, key, field.getValue(), today.path(key)));
      }
    }
    return breaches;
  }

  /** Then no note has to say what the certificate lacks. */
  private static boolean isCertified(JsonNode answer) {
    return answer.path("certificate").path("bound").equals(answer.get("lower_bound"));
  }

  private static boolean isAsGood(JsonNode saved, JsonNode today) {
    JsonNode cost = today.path("cost");
    JsonNode bound = today.path("lower_bound");
    return cost.isIntegralNumber()
        && bound.isIntegralNumber()
        && cost.asLong() <= saved.get("cost").asLong()
        && cost.asLong() >= Math.max(bound.asLong(), saved.get("lower_bound").asLong())
        && today.path("status").asText().equals(cost.equals(bound) ? "optimal" : "feasible");
  }

  private List<String> compareLists(String path, JsonNode saved, JsonNode today) {
    if (saved.size() != today.size()) {
      return changed(path, saved, today);
    }
    List<String> breaches = new ArrayList<>();
    for (int at = 0; at < saved.size(); at++) {
      breaches.addAll(compare(path + "[" + at + "]", "", saved.get(at), today.get(at)));
    }
    return breaches;
  }

  private List<String> findEach(String path, JsonNode saved, JsonNode today) {
    return Streams.stream(saved)
        .filter(
            entry ->
                Streams.stream(today)
                    .filter(other -> name(other).equals(name(entry)))
                    .noneMatch(other -> compare(path, "", entry, other).isEmpty()))
        .map(entry -> path + " no longer holds " + entry + ": " + today)
        .toList();
  }

  private static JsonNode name(JsonNode entry) {
    return entry.has("name") ? entry.get("name") : entry.path("solver");
  }

  private static boolean keepsForm(String key, JsonNode saved, JsonNode today) {
    if (key.equals("moves") && today.isArray()) {
      boolean hulls = saved.findValue("hull") != null;
      return saved.isEmpty() == today.isEmpty()
          && Streams.stream(today).allMatch(move -> isMove(move, hulls));
    } else if (key.equals("times")) {
      // Its keys are whichever methods ran.
      return !today.isEmpty() && Streams.stream(today).allMatch(JsonNode::isNumber);
    }
    return leaves("", today).containsAll(leaves("", saved));
  }

  private static boolean isMove(JsonNode move, boolean hulls) {
    return move.path("turns").isIntegralNumber()
        && (move.path("dials").isArray()
            || (hulls && move.path("hull").isArray())
            || (move.path("from").isArray() && move.path("to").isArray()));
  }

  /** The path and type of each value that is not empty, with the entries of a list taken as one. */
  private static Set<String> leaves(String path, JsonNode value) {
    Set<String> leaves = new HashSet<>();
    if (value.isArray()) {
      value.forEach(entry -> leaves.addAll(leaves(path + "[]", entry)));
    } else if (value.isObject()) {
      value
          .properties()
          .forEach(at -> leaves.addAll(leaves(path + "." + at.getKey(), at.getValue())));
    } else if (!value.asText().isEmpty()) {
      leaves.add(path + ":" + value.getNodeType());
    }
    return leaves;
  }

  private static List<String> changed(String what, JsonNode saved, JsonNode today) {
    return List.of(what + " was " + saved + ", and is " + today);
  }
}
