package dev.lockstep.app.stats;

import static dev.lockstep.core.internal.input.Input.require;

import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.input.Input;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The shapes of {@code stats}, with or without the flag. */
final class ShapesArgument {
  @Parameters(arity = "0..1", paramLabel = "SHAPE", description = "The same as --shape.")
  @Nullable String bare;

  @Option(
      names = "--shape",
      paramLabel = "SHAPE",
      description = "The dials: 4, 3x3, 2x2x2. Or several shapes: 1..30, 2x2..5x5, 10,100.")
  @Nullable String flagged;

  boolean areGiven() {
    return bare != null || flagged != null;
  }

  /** The shapes that were given, or else the one that faces or moduli for each dial imply. */
  String text(Optional<Shape> implied) {
    require(bare == null || flagged == null, "the shape is given twice; list several as in 4,6");
    String text =
        bare != null ? bare : flagged != null ? flagged : implied.map(Shape::toString).orElse(null);
    if (text == null) {
      throw Input.refusal("the shape is missing, as in: lockstep stats --shape 4");
    }
    return text;
  }
}
