package dev.lockstep.formats.internal.request;

import static dev.lockstep.core.internal.input.Input.refusal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import dev.lockstep.core.Combination;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Shape;
import dev.lockstep.formats.internal.json.Json;
import dev.lockstep.formats.internal.json.UserSets;
import dev.lockstep.formats.internal.notation.CombinationInput;
import dev.lockstep.formats.internal.notation.Notation;
import dev.lockstep.formats.internal.notation.ShapeTracker;
import dev.lockstep.formats.internal.notation.SymbolTable;
import dev.lockstep.formats.internal.notation.Wheels;
import dev.lockstep.formats.internal.text.InputLimits;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Reads a {@link RequestDraft} from a JSON object. Nothing in one can name a file. */
public final class JsonRequests {
  private JsonRequests() {}

  /**
   * Reads one object into a request. The request gets its id even if another key is refused.
   *
   * @throws InvalidInputException at the first fault
   */
  public static void read(String text, RequestDraft into) {
    read(text.toCharArray(), 0, text.length(), into);
  }

  public static void read(char[] text, int from, int length, RequestDraft into) {
    try (JsonParser json = Json.FACTORY.createParser(text, from, length)) {
      json.nextToken();
      Json.expect(json, JsonToken.START_OBJECT, "the request");
      readObject(json, into);
      Json.expectEnd(json, "the request");
    } catch (IOException e) {
      throw Json.broken(e);
    }
  }

  public static void readObject(JsonParser json, RequestDraft into) throws IOException {
    JsonStreamContext object = json.getParsingContext();
    InvalidInputException fault = null;
    int seen = 0;
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      json.nextToken();
      Key key = Key.named(name);
      try {
        if (key == null) {
          throw Key.unknown(name);
        }
        if ((seen & bit(key)) != 0) {
          throw Json.twice(key);
        }
        seen |= bit(key);
        readValue(json, key, into);
      } catch (InvalidInputException e) {
        fault = fault == null ? e : fault;
        while (json.getParsingContext().getNestingDepth() > object.getNestingDepth()) {
          json.nextToken();
        }
      }
    }
    if (fault != null) {
      throw fault;
    }
  }

  @SuppressWarnings("EnumOrdinal") // The bits live for one object only.
  private static int bit(Key key) {
    return 1 << key.ordinal();
  }

  private static void readValue(JsonParser json, Key key, RequestDraft into) throws IOException {
    JsonToken token = json.currentToken();
    if (key == Key.ID) {
      into.setId(token == JsonToken.VALUE_NUMBER_INT ? json.getText() : copy(json));
    } else if (token == JsonToken.VALUE_NULL) {
      if (key == Key.MODULUS) {
        into.dialOptions().setWraps(false);
      }
    } else if (key == Key.SETS) {
      into.setSets(UserSets.read(json));
    } else if (token == JsonToken.START_ARRAY && (key == Key.START || key == Key.TARGET)) {
      into.setDials(key, readDials(json, key == Key.START ? "start" : "target"));
    } else if (token == JsonToken.START_ARRAY && key == Key.SYMBOLS) {
      into.dialOptions().setSymbols(SymbolTable.of(readWords(json, key)));
    } else if (token == JsonToken.START_ARRAY && key == Key.FACES) {
      into.dialOptions().setSymbols(readFaces(json));
    } else if (token == JsonToken.START_ARRAY && key == Key.MODULUS) {
      into.dialOptions().setModuli(readDials(json, "modulus"));
    } else if (token == JsonToken.START_ARRAY && key == Key.SHAPE) {
      StringJoiner shape = new StringJoiner("x");
      readWords(json, key).forEach(shape::add);
      into.set(key, shape.toString());
    } else if (token.isStructStart()
        || (token.isBoolean() && key != Key.NO_WRAP && key != Key.CERTIFICATE)) {
      throw refusal("%s cannot be %s", key, Json.describe(json));
    } else if (token == JsonToken.VALUE_NUMBER_FLOAT && (key == Key.START || key == Key.TARGET)) {
      String whole = Json.text(json) + ".0";
      boolean exact = CombinationInput.Decimal.matches(whole);
      into.setDials(
          key,
          exact ? new CombinationInput.Decimal(whole) : new CombinationInput.Text(json.getText()));
    } else {
      into.set(key, Json.text(json));
    }
  }

  /** The value at the parser as JSON text, with its numbers digit for digit. */
  private static String copy(JsonParser json) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = Json.FACTORY.createGenerator(text)) {
      do {
        if (json.currentToken().isNumeric()) {
          out.writeNumber(json.getText());
        } else {
          out.copyCurrentEvent(json);
        }
      } while (!out.getOutputContext().inRoot() && json.nextToken() != null);
    }
    return Json.encodable(text.toString());
  }

  private static List<String> readWords(JsonParser json, Key key) throws IOException {
    List<String> words = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY && words.size() <= InputLimits.SYMBOLS.max()) {
      if (json.currentToken() != JsonToken.VALUE_STRING && !json.currentToken().isNumeric()) {
        throw refusal("entry %s of %s cannot be %s", words.size() + 1, key, Json.describe(json));
      }
      words.add((key == Key.SHAPE ? Json.text(json) : json.getText()).strip());
    }
    return words;
  }

  private static SymbolTable readFaces(JsonParser json) throws IOException {
    Wheels wheels = new Wheels();
    for (int dial = 1; json.nextToken() != JsonToken.END_ARRAY; dial++) {
      if (json.currentToken() == JsonToken.START_ARRAY) {
        wheels.add(readWords(json, Key.FACES));
      } else if (json.currentToken() == JsonToken.VALUE_STRING) {
        wheels.add(json.getText());
      } else {
        throw refusal(
            "the faces of dial %s are %s, but must be a text or a list of names",
            dial, Json.describe(json));
      }
    }
    return wheels.build();
  }

  private static CombinationInput readDials(JsonParser json, String role) throws IOException {
    ShapeTracker layout = new ShapeTracker(role, "dials");
    int[] numbers = new int[4];
    List<String> words = null;
    for (layout.open(); layout.depth() > 0; ) {
      JsonToken token = json.nextToken();
      if (token == JsonToken.VALUE_NUMBER_INT && words == null) {
        if (json.getNumberType() != JsonParser.NumberType.INT) {
          throw Notation.tooLarge(json.getText(), layout.next(), role);
        }
        int size = layout.size();
        layout.cell();
        if (size == numbers.length) {
          numbers = Arrays.copyOf(numbers, size + size / 2);
        }
        numbers[size] = json.getIntValue();
      } else if (token == JsonToken.START_ARRAY) {
        layout.open();
      } else if (token == JsonToken.END_ARRAY) {
        layout.close();
      } else if (token == JsonToken.VALUE_STRING || token.isNumeric()) {
        if (words == null) {
          words = new ArrayList<>();
          Arrays.stream(numbers, 0, layout.size()).mapToObj(Integer::toString).forEach(words::add);
        }
        layout.cell();
        words.add(Json.text(json));
      } else {
        throw refusal(
            "dial %s of %s is %s, but must be a whole number or a symbol",
            layout.next(), role, Json.describe(json));
      }
    }
    Shape shape = layout.shape();
    if (words != null) {
      return new CombinationInput.Words(shape, words);
    }
    int[] values = numbers;
    return new CombinationInput.Numbers(Combination.generate(shape, dial -> values[dial]));
  }
}
