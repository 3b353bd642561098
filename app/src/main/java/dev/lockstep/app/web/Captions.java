package dev.lockstep.app.web;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.core.Knob;
import dev.lockstep.core.Knobs;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.moves.LegalSets;
import dev.lockstep.core.internal.moves.SetList;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.formats.internal.table.MoveNames;
import dev.lockstep.formats.internal.table.PressMap.Press;
import java.io.IOException;
import java.util.Optional;

/** What the page shows beside a move: its name on the command line, and one rotation's cost. */
final class Captions {
  private Captions() {}

  /** Writes the field {@code captions}, with one for each move of a plan. */
  static void ofPlan(JsonGenerator json, Problem problem, Plan plan) throws IOException {
    json.writeArrayFieldStart("captions");
    for (int move = 0; move < plan.size(); move++) {
      long cost =
          problem.family().hasOutlines()
              ? 1
              : LegalSets.find(problem, Turns.knob(plan, move)).orElseThrow().cost();
      json.writeStartObject();
      write(json, MoveNames.of(problem, plan, move, MoveNames.FEW_CORNERS), cost);
      writePress(json, plan.knob(move).flatMap(named -> Press.of(problem.shape(), named)));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Writes the field {@code sets}: the user's own that the rules allow, in the user's order. */
  static void ofOwnSets(JsonGenerator json, Problem problem) throws IOException {
    Shape shape = problem.shape();
    json.writeArrayFieldStart("sets");
    for (Knob listed :
        SetList.stream(shape, problem.family(), problem.rules().maxWidth()).toList()) {
      Knob knob = LegalSets.find(problem, listed).orElse(null);
      if (knob != null) {
        writeSet(json, shape, knob);
      }
    }
    json.writeEndArray();
  }

  /** Writes the field {@code presses} if there is one stamp: each dial's set, or null. */
  static void ofPresses(JsonGenerator json, Problem problem) throws IOException {
    Shape shape = problem.shape();
    Knobs knobs = problem.family().knobs(shape).orElse(null);
    if (knobs == null
        || !knobs.list().stream()
            .allMatch(knob -> Press.of(shape, knob).filter(at -> at.stamp() == 0).isPresent())) {
      return;
    }
    json.writeArrayFieldStart("presses");
    for (int dial = 0; dial < shape.size(); dial++) {
      Optional<Knob> press =
          knobs.named("press " + shape.label(dial)).flatMap(knob -> LegalSets.find(problem, knob));
      if (press.isPresent()) {
        writeSet(json, shape, press.get());
      } else {
        json.writeNull();
      }
    }
    json.writeEndArray();
  }

  private static void writeSet(JsonGenerator json, Shape shape, Knob knob) throws IOException {
    json.writeStartObject();
    int[] dials = knob.set().listed(shape).dials().stream().map(dial -> dial + 1).toArray();
    Replies.numbers(json, "dials", dials);
    if (knob.isGeared()) {
      Replies.numbers(json, "steps", knob.steps().orElseThrow().toArray());
    }
    write(json, MoveNames.of(shape, knob), knob.cost());
    writePress(json, Press.of(shape, knob));
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, String label, long cost) throws IOException {
    json.writeStringField("label", label);
    json.writeNumberField("cost", cost);
    // Release 1.1.0 has the cost under this key.
    json.writeNumberField("price", cost);
  }

  private static void writePress(JsonGenerator json, Optional<Press> press) throws IOException {
    if (press.isPresent()) {
      json.writeNumberField("pressed", press.get().dial() + 1);
      if (press.get().stamp() > 0) {
        json.writeNumberField("stamp", press.get().stamp());
      }
    }
  }
}
