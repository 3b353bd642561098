package dev.lockstep.formats.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.io.SerializedString;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Knob;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.Shape;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * Writes the moves of an answer. They are most of its length and hold little but numbers, so they
 * are spelled out here in blocks, which is several times quicker than token by token.
 */
public final class JsonMoves {
  /** More than two positions of 16 axes, their keys and the turns can take. */
  private static final int LONGEST_PIECE = 400;

  private static final SerializedString MOVES = new SerializedString("moves");
  private static final char[] FROM = "{\"from\":".toCharArray();
  private static final char[] TO = ",\"to\":".toCharArray();
  private static final char[] DIALS = "{\"dials\":[".toCharArray();
  private static final char[] HULL = "{\"hull\":[".toCharArray();
  private static final char[] TURNS = ",\"turns\":".toCharArray();

  private final JsonGenerator json;
  private final char[] block = new char[5 * LONGEST_PIECE];
  private int length;

  public JsonMoves(JsonGenerator json) {
    this.json = json;
  }

  /** Writes the field {@code moves} into an open object. */
  public void write(Shape shape, Plan plan, MoveForm form) throws IOException {
    json.writeFieldName(MOVES);
    writeList(shape, plan, form);
  }

  /** Writes the field {@code plans} into an open object. */
  void writePlans(Shape shape, List<Plan> plans, MoveForm form) throws IOException {
    json.writeArrayFieldStart("plans");
    for (Plan plan : plans) {
      writeList(shape, plan, form);
    }
    json.writeEndArray();
  }

  private void writeList(Shape shape, Plan plan, MoveForm form) throws IOException {
    json.writeStartArray();
    List<Rotation> moves = plan.moves();
    for (int index = 0; index < moves.size(); index++) {
      if (index > 0) {
        block[length++] = ',';
      }
      if (form == MoveForm.PLAIN) {
        appendSet(shape, moves.get(index).set());
      } else {
        append(HULL);
        appendPositions(shape, plan.outline(index, shape).corners());
      }
      Optional<Knob> knob = plan.knob(index);
      if (knob.isPresent()) {
        appendStepsAndName(knob.get());
      }
      append(TURNS);
      length = NumberOutput.outputLong(plan.turns(index), block, length);
      block[length++] = '}';
      makeRoom();
    }
    drain();
    json.writeEndArray();
  }

  private void appendSet(Shape shape, DialSet set) throws IOException {
    if (set instanceof DialSet.Box box) {
      append(FROM);
      appendPosition(shape, box.first());
      append(TO);
      appendPosition(shape, box.last());
      return;
    }
    append(DIALS);
    appendPositions(shape, set.listed(shape).dials());
  }

  private void appendPositions(Shape shape, ImmutableIntArray dials) throws IOException {
    for (int dial : dials.toArray()) {
      makeRoom();
      appendPosition(shape, dial);
      block[length++] = ',';
    }
    block[length - 1] = ']';
  }

  private void appendStepsAndName(Knob knob) throws IOException {
    drain();
    if (knob.steps().isPresent()) {
      json.writeRaw(",\"steps\":[" + Ints.join(",", knob.steps().get().toArray()) + "]");
    }
    if (knob.name().isPresent()) {
      json.writeRaw(",\"name\":" + Json.encodable(Json.string(knob.name().get())));
    }
  }

  private void appendPosition(Shape shape, int dial) {
    for (int axis = 0; axis < shape.axes(); axis++) {
      block[length++] = axis == 0 ? '[' : ',';
      length = NumberOutput.outputInt(shape.coordinate(dial, axis) + 1, block, length);
    }
    block[length++] = ']';
  }

  private void append(char[] text) {
    System.arraycopy(text, 0, block, length, text.length);
    length += text.length;
  }

  private void makeRoom() throws IOException {
    if (length > block.length - LONGEST_PIECE) {
      drain();
    }
  }

  private void drain() throws IOException {
    // Jackson would hand an array straight to the writer, whose lock costs more than this copy.
    json.writeRaw(new String(block, 0, length));
    length = 0;
  }
}
