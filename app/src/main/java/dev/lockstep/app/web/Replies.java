package dev.lockstep.app.web;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.Ascii;
import dev.lockstep.analysis.CrossCheck;
import dev.lockstep.core.Families;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.core.Solvers;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.formats.Answer;
import dev.lockstep.formats.Request;
import dev.lockstep.formats.Symbols;
import dev.lockstep.formats.internal.json.JsonAnswers;
import dev.lockstep.formats.internal.json.MoveForm;
import dev.lockstep.formats.internal.request.RequestDraft;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The JSON of every reply but a plain answer. */
final class Replies {
  private Replies() {}

  static String families() {
    List<RotationFamily> families =
        Families.all().stream().sorted(Comparator.comparing(RotationFamily::name)).toList();
    return JsonAnswers.object(
        json -> {
          json.writeArrayFieldStart("families");
          for (RotationFamily family : families) {
            boolean takesSets = RequestDraft.takesSets(family);
            json.writeStartObject();
            json.writeStringField("name", family.name());
            json.writeStringField("description", family.description());
            json.writeBooleanField("periodic", family.isPeriodic());
            json.writeBooleanField("takes_sets", takesSets);
            numbers(json, "axes", axesWhere(shape -> takesSets || takes(family, shape)));
            numbers(json, "default_for", axesWhere(shape -> isDefault(family, shape)));
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  static String lock(Request request) {
    return JsonAnswers.object(
        json -> {
          writeLock(json, request.problem(), request.symbols());
          if (RequestDraft.takesSets(request.problem().family())) {
            Captions.ofOwnSets(json, request.problem());
            Captions.ofPresses(json, request.problem());
          }
        });
  }

  static String drawn(Request request, Draw draw) {
    return JsonAnswers.object(
        json -> {
          writeLock(json, draw.problem(), request.symbols());
          json.writeStringField("note", draw.note());
        });
  }

  static String turnCost(Request request, PickedDials picked) {
    OptionalLong cost = picked.cost();
    return JsonAnswers.object(
        json -> {
          writeLock(json, request.problem(), request.symbols());
          json.writeObjectField("turn_cost", cost.isPresent() ? cost.getAsLong() : null);
          if (cost.isEmpty()) {
            json.writeStringField("turn_objection", picked.objection());
          }
        });
  }

  /** An answer, followed by all that the page shows of it. */
  static String detailed(Problem problem, Answer answer) {
    String plain = answer.withExplanation().withPicture().toJson();
    Solution solution = answer.solution();
    String more =
        JsonAnswers.object(
            json -> {
              json.writeStringField("ending", Ascii.toLowerCase(solution.ending().name()));
              if (solution.hasPlan()) {
                Captions.ofPlan(json, problem, solution.plan());
              }
            });
    // The two objects become one.
    return plain.substring(0, plain.length() - 1) + "," + more.substring(1);
  }

  static String progress(Jobs.Best best, boolean moves) {
    Solution solution = best.solution();
    return JsonAnswers.object(
        json -> {
          if (moves && solution.hasPlan()) {
            writeAnswer(json, best.request(), solution);
            Captions.ofPlan(json, best.request().problem(), solution.plan());
          } else {
            JsonAnswers.writeSummary(json, null, solution);
          }
        });
  }

  private static void writeAnswer(JsonGenerator json, Request request, Solution solution)
      throws IOException {
    JsonAnswers.writeFields(
        json, null, request.problem().shape(), solution, MoveForm.of(request, solution));
  }

  static String comparison(Request request, CrossCheck check, boolean cutShort) {
    return JsonAnswers.object(
        json -> {
          json.writeArrayFieldStart("runs");
          for (CrossCheck.Run run : check.runs()) {
            json.writeStartObject();
            json.writeStringField("name", run.solver());
            json.writeNumberField("seconds", run.solution().elapsed().toNanos() / 1e9);
            writeAnswer(json, request, run.solution());
            json.writeEndObject();
          }
          json.writeEndArray();
          json.writeArrayFieldStart("skipped");
          for (CrossCheck.Skipped skipped : check.skipped()) {
            json.writeStartObject();
            json.writeStringField("name", skipped.solver());
            json.writeStringField("objection", skipped.objection());
            json.writeEndObject();
          }
          json.writeEndArray();
          words(json, "disagreements", check.disagreements());
          json.writeBooleanField("confirmed", check.isConfirmed());
          json.writeBooleanField("cut_short", cutShort);
        });
  }

  private static void writeLock(JsonGenerator json, Problem problem, Symbols symbols)
      throws IOException {
    Lock lock = problem.lock();
    numbers(json, "shape", lock.shape().lengths());
    json.writeObjectField("modulus", lock.wraps() ? Turns.largestModulus(lock) : null);
    if (lock.hasMixedSizes()) {
      numbers(json, "moduli", IntStream.range(0, lock.shape().size()).map(lock::modulus).toArray());
    }
    if (symbols.areNumbers() || symbols.differByDial()) {
      json.writeNullField("symbols");
    } else {
      words(json, "symbols", symbols.names(0));
    }
    if (symbols.differByDial()) {
      json.writeArrayFieldStart("faces");
      for (int dial = 0; dial < lock.shape().size(); dial++) {
        json.writeArray(symbols.names(dial).toArray(String[]::new), 0, lock.modulus(dial));
      }
      json.writeEndArray();
    }
    int[] start = problem.start().toArray();
    int[] gaps = IntStream.range(0, start.length).filter(dial -> !symbols.hasDial(dial)).toArray();
    if (gaps.length > 0) {
      // A random draw fills every place.
      IntStream.of(gaps).forEach(gap -> start[gap] = 0);
      numbers(json, "gaps", IntStream.of(gaps).map(gap -> gap + 1).toArray());
    }
    numbers(json, "start", start);
    numbers(json, "target", problem.target().toArray());
    json.writeStringField("start_text", symbols.format(lock, problem.start()));
    json.writeStringField("target_text", symbols.format(lock, problem.target()));
    json.writeStringField("family", problem.family().name());
    json.writeBooleanField("periodic", problem.family().isPeriodic());
    Stream<Solver> solvers =
        Stream.concat(Stream.of(Solvers.auto()), Solvers.of(problem.family()).stream());
    words(json, "solvers", solvers.map(Solver::name).toList());
  }

  /** A family does not list the shapes it takes, so a small row and a small grid are tried. */
  private static int[] axesWhere(Predicate<Shape> holds) {
    return Stream.of(Shape.of(4), Shape.of(3, 3)).filter(holds).mapToInt(Shape::axes).toArray();
  }

  private static boolean takes(RotationFamily family, Shape shape) {
    return passes(() -> family.check(Lock.of(shape, 10), Rules.none()));
  }

  private static boolean isDefault(RotationFamily family, Shape shape) {
    return new RequestDraft().familyFor(shape).name().equals(family.name());
  }

  private static boolean passes(Runnable check) {
    try {
      check.run();
      return true;
    } catch (InvalidInputException e) {
      return false;
    }
  }

  static void numbers(JsonGenerator json, String name, int[] values) throws IOException {
    json.writeFieldName(name);
    json.writeArray(values, 0, values.length);
  }

  private static void words(JsonGenerator json, String name, List<String> words)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(words.toArray(String[]::new), 0, words.size());
  }
}
