package dev.lockstep.formats.internal.request;

import static dev.lockstep.core.internal.input.Input.refusal;
import static dev.lockstep.core.internal.input.Input.require;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Knob;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Stamps;
import dev.lockstep.core.Stamps.Edges;
import dev.lockstep.formats.internal.json.Json;
import dev.lockstep.formats.internal.json.UserSets;
import dev.lockstep.formats.internal.notation.CombinationInput;
import dev.lockstep.formats.internal.notation.Gaps;
import dev.lockstep.formats.internal.notation.JsonLists;
import dev.lockstep.formats.internal.notation.Notation;
import dev.lockstep.formats.internal.notation.SymbolTable;
import dev.lockstep.formats.internal.text.Characters;
import dev.lockstep.formats.internal.text.Quoting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The part of a request that makes a family of the user's own: sets, stamps, or both. Immutable.
 */
final class OwnMoves {
  static final OwnMoves NONE = new OwnMoves(null, List.of(), Edges.CLIP);

  private record Built(RotationFamily blank, Shape shape, Gaps gaps, RotationFamily family) {}

  private final @Nullable UserSets sets;
  private final List<Combination> stamps;
  private final Edges edges;

  /** A batch usually asks for the same family on every line. */
  private volatile @Nullable Built last;

  private OwnMoves(@Nullable UserSets sets, List<Combination> stamps, Edges edges) {
    this.sets = sets;
    this.stamps = stamps;
    this.edges = edges;
  }

  OwnMoves withSets(UserSets given) {
    return new OwnMoves(given, stamps, edges);
  }

  /** These with other stamps, as they are typed. */
  OwnMoves withStamps(List<String> texts) {
    List<Combination> read = new ArrayList<>();
    texts.forEach(text -> read.add(stamp(text, "stamp " + (read.size() + 1))));
    return new OwnMoves(sets, read, edges);
  }

  /** These with the stamps in the list at the parser. */
  OwnMoves withStamps(JsonParser json) throws IOException {
    List<Combination> read = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      String role = "stamp " + (read.size() + 1);
      if (json.currentToken() == JsonToken.START_ARRAY) {
        read.add(stamp(JsonLists.dials(json, role), role));
      } else if (json.currentToken() == JsonToken.VALUE_STRING) {
        read.add(stamp(json.getText(), role));
      } else {
        throw refusal(
            "%s is %s, but must be a text like \"010/111/010\" or a list",
            role, Json.describe(json));
      }
    }
    return new OwnMoves(sets, read, edges);
  }

  OwnMoves withEdges(String text) {
    Edges chosen =
        switch (Characters.keyword(text)) {
          case "clip" -> Edges.CLIP;
          case "wrap" -> Edges.WRAP;
          case "inside" -> Edges.INSIDE;
          default ->
              throw refusal("edges is %s, but must be clip, wrap or inside", Quoting.quote(text));
        };
    return new OwnMoves(sets, stamps, chosen);
  }

  /** Whether there are any, so that the lock may have places without a dial. */
  boolean areGiven() {
    return sets != null || !stamps.isEmpty();
  }

  boolean mayBePositions(Shape shape) {
    return sets != null && sets.mayBePositions(shape);
  }

  void checkEdges() {
    require(
        edges == Edges.CLIP || !stamps.isEmpty(),
        "edges is for stamps, but there is none; for moves that wrap, see the families arc and torus");
  }

  /** The family of these moves on a shape. A set that is given twice has the lower cost. */
  RotationFamily family(RotationFamily blank, Shape shape, Gaps gaps) {
    Built built = last;
    if (built == null
        || !built.blank().equals(blank)
        || !built.shape().equals(shape)
        || !built.gaps().equals(gaps)) {
      built = new Built(blank, shape, gaps, blank.withKnobs(knobs(shape, gaps)));
      last = built;
    }
    return built.family();
  }

  /** Writes the stamps and their edges into an open object, if there are any. */
  void writeStamps(JsonGenerator json) throws IOException {
    if (!stamps.isEmpty()) {
      json.writeArrayFieldStart(Key.STAMPS.toString());
      for (Combination stamp : stamps) {
        RequestWriter.writeDials(json, stamp.shape(), stamp::get);
      }
      json.writeEndArray();
      json.writeStringField(Key.EDGES.toString(), edges.name().toLowerCase(Locale.ROOT));
    }
  }

  private List<Knob> knobs(Shape shape, Gaps gaps) {
    List<Knob> knobs = new ArrayList<>(sets == null ? List.of() : sets.knobs(shape, gaps::has));
    if (!stamps.isEmpty()) {
      knobs.addAll(
          Stamps.of(stamps.toArray(Combination[]::new))
              .withEdges(edges)
              .withoutDials(gaps.places().toArray())
              .knobs(shape));
      require(
          !knobs.isEmpty(),
          "no stamp %s on this lock of shape %s",
          edges == Edges.INSIDE ? "fits whole" : "turns a dial",
          shape);
    }
    return knobs;
  }

  private static Combination stamp(String text, String role) {
    String plain = Characters.plain(text).strip();
    // Among the digits of a combination, a dash would only separate.
    require(
        !Pattern.compile("\\d-|(^|/)-\\d\\d+($|/)").matcher(plain).find(),
        "%s is %s; with a negative step, put commas between the steps, as in -1,2,-1",
        role,
        Quoting.quote(text));
    return stamp(new CombinationInput.Text(plain), role);
  }

  private static Combination stamp(CombinationInput written, String role) {
    return written.read(role, new Notation(SymbolTable.numbers(), 10, null, false), warning -> {});
  }
}
