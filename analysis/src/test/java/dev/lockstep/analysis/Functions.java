package dev.lockstep.analysis;

import dev.lockstep.core.Shape;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Random step functions, with ties and zeros among their values. */
final class Functions {
  private Functions() {}

  static Arbitrary<StepFunction> upTo(int axes, int length) {
    Arbitrary<Double> value =
        Arbitraries.oneOf(
            Arbitraries.doubles().between(-9, 9),
            Arbitraries.integers().between(-2, 2).map(Integer::doubleValue));
    return Arbitraries.integers()
        .between(1, length)
        .array(int[].class)
        .ofMinSize(1)
        .ofMaxSize(axes)
        .map(Shape::of)
        .flatMap(
            shape ->
                value
                    .array(double[].class)
                    .ofSize(shape.size())
                    .map(v -> StepFunction.of(shape, v)));
  }
}
