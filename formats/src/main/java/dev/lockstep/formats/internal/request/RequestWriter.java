package dev.lockstep.formats.internal.request;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.formats.Request;
import dev.lockstep.formats.Symbols;
import dev.lockstep.formats.internal.json.Json;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes requests for one kind of lock, as {@link JsonRequests} reads them. */
public final class RequestWriter {
  private final LockSettings settings;
  private final @Nullable String sets;

  /**
   * A writer for these settings.
   *
   * @param sets the JSON from which the family got its sets, if it did
   */
  public RequestWriter(LockSettings settings, @Nullable String sets) {
    this.settings = settings;
    this.sets = sets == null ? null : onOneLine(sets);
  }

  /**
   * Writes the field {@code request}, from which the problem can be read back, into an open object.
   */
  public static void write(JsonGenerator json, Request request) throws IOException {
    Problem problem = request.problem();
    LockSettings settings = LockSettings.of(request);
    boolean custom = problem.family().name().equals("custom");
    json.writeObjectFieldStart("request");
    new RequestWriter(settings, custom ? SetsWriter.of(problem.family(), problem.shape()) : null)
        .writeFields(json, problem.start(), problem.target());
    json.writeEndObject();
  }

  /** Writes the fields of a request into an open object. The solver and budget are left out. */
  public void writeFields(JsonGenerator json, Combination start, Combination target)
      throws IOException {
    Lock lock = settings.lock();
    json.writeStringField(Key.FAMILY.toString(), settings.family().name());
    json.writeFieldName(Key.MODULUS.toString());
    writeModulus(json, lock);
    writeSymbols(json, settings.symbols());
    writeRules(json, settings.rules());
    writeCombination(json, Key.START, start);
    writeCombination(json, Key.TARGET, target);
    if (sets != null) {
      json.writeFieldName(Key.SETS.toString());
      json.writeRawValue(sets);
    }
  }

  /** Writes a number, null without wrap-around, or an array if the dials differ in size. */
  public static void writeModulus(JsonGenerator json, Lock lock) throws IOException {
    if (!lock.wraps()) {
      json.writeNull();
    } else if (lock.hasMixedSizes()) {
      writeDials(json, lock.shape(), lock::modulus);
    } else {
      json.writeNumber(lock.modulus());
    }
  }

  /** Writes a number for each dial, in arrays nested like the shape. */
  public static void writeDials(JsonGenerator json, Shape shape, IntUnaryOperator value)
      throws IOException {
    writeDials(json, shape, value::applyAsInt, 0, 0);
  }

  private static void writeDials(
      JsonGenerator json, Shape shape, IntFunction<@Nullable Integer> value, int axis, int first)
      throws IOException {
    if (axis == shape.axes()) {
      json.writeObject(value.apply(first));
      return;
    }
    json.writeStartArray();
    for (int i = 0; i < shape.length(axis); i++) {
      writeDials(json, shape, value, axis + 1, first + i * shape.stride(axis));
    }
    json.writeEndArray();
  }

  private void writeSymbols(JsonGenerator json, Symbols symbols) throws IOException {
    if (symbols.differByDial()) {
      json.writeArrayFieldStart(Key.FACES.toString());
      for (int dial = 0; dial < settings.lock().shape().size(); dial++) {
        writeNames(json, symbols.names(dial));
      }
      json.writeEndArray();
    } else if (!symbols.areNumbers()) {
      json.writeFieldName(Key.SYMBOLS.toString());
      writeNames(json, symbols.names(0));
    }
  }

  private static void writeNames(JsonGenerator json, List<String> names) throws IOException {
    json.writeArray(names.toArray(String[]::new), 0, names.size());
  }

  private static void writeRules(JsonGenerator json, Rules rules) throws IOException {
    if (rules.direction() != Direction.BOTH) {
      json.writeStringField(
          Key.DIRECTION.toString(), rules.direction().name().toLowerCase(Locale.ROOT));
    }
    if (rules.maxWidth() != Integer.MAX_VALUE) {
      json.writeNumberField(Key.MAX_WIDTH.toString(), rules.maxWidth());
    }
    if (rules.maxSteps() == Rules.ANY_STEPS) {
      json.writeStringField(Key.MAX_STEPS.toString(), "any");
    } else if (rules.maxSteps() > 1) {
      json.writeNumberField(Key.MAX_STEPS.toString(), rules.maxSteps());
    }
  }

  private void writeCombination(JsonGenerator json, Key key, Combination dials) throws IOException {
    json.writeFieldName(key.toString());
    if (settings.symbols().areNumbers()) {
      writeDials(
          json,
          dials.shape(),
          dial -> settings.symbols().hasDial(dial) ? dials.get(dial) : null,
          0,
          0);
    } else {
      json.writeString(settings.symbols().format(settings.lock(), dials));
    }
  }

  /** The list of sets, which a file may wrap in an object and spread over lines. */
  private static String onOneLine(String sets) {
    StringWriter line = new StringWriter();
    try (JsonParser from = Json.FACTORY.createParser(sets);
        JsonGenerator to = Json.FACTORY.createGenerator(line)) {
      if (from.nextToken() == JsonToken.START_OBJECT) {
        from.nextValue();
      }
      to.copyCurrentStructure(from);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Json.encodable(line.toString());
  }
}
