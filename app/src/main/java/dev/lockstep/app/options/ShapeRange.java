package dev.lockstep.app.options;

import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.base.Splitter;
import dev.lockstep.core.Shape;
import dev.lockstep.formats.internal.text.Quoting;
import dev.lockstep.formats.internal.text.ValueParser;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads several shapes: {@code 1..30}, {@code 2x2..5x5}, {@code 3x1..3x4}, {@code 10,100}. */
public final class ShapeRange {
  private static final int MOST_SHAPES = 1000;

  private ShapeRange() {}

  /** Whether the text has the form of a range or list, even if it holds just one shape. */
  public static boolean isRange(String text) {
    return text.contains("..") || text.contains(",");
  }

  /** One or more shapes with the same number of axes. */
  public static List<Shape> parse(String text) {
    List<Shape> shapes = new ArrayList<>();
    for (String part : Splitter.on(',').split(text)) {
      List<Shape> ends =
          Splitter.on("..").limit(2).splitToStream(part).map(ValueParser::shape).toList();
      Shape first = ends.get(0);
      Shape last = ends.get(ends.size() - 1);
      int axes = (shapes.isEmpty() ? first : shapes.get(0)).axes();
      require(
          first.axes() == axes && last.axes() == axes,
          "the shapes %s differ in their number of axes; a range of grids looks like 2x2..5x5",
          Quoting.quote(text));
      int[] growth = IntStream.range(0, axes).map(a -> last.length(a) - first.length(a)).toArray();
      int steps = IntStream.of(growth).map(Math::abs).max().orElse(0);
      require(
          IntStream.of(growth).allMatch(by -> by == 0 || by == steps),
          "the range %s must ascend, and by the same amount on every axis that grows",
          Quoting.quote(part));
      require(
          shapes.size() + steps < MOST_SHAPES,
          "%s holds more than %s shapes; list some instead, as in 10,100,1000",
          Quoting.quote(text),
          MOST_SHAPES);
      for (int step = 0; step <= steps; step++) {
        int[] lengths = first.lengths();
        for (int axis = 0; axis < axes; axis++) {
          lengths[axis] += growth[axis] == 0 ? 0 : step;
        }
        shapes.add(Shape.of(lengths));
      }
    }
    return shapes;
  }
}
