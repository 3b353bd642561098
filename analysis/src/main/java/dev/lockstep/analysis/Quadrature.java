package dev.lockstep.analysis;

import static dev.lockstep.core.internal.input.Input.require;

import dev.lockstep.core.InvalidInputException;
import java.util.stream.IntStream;

/**
 * A quasi-Monte Carlo estimate of an integral, with both sides of the Koksma–Hlawka inequality.
 *
 * @param estimate the mean of the function at the points
 * @param integral its integral over the unit cube
 * @param star the star discrepancy of the points
 * @param hardyKrause the Hardy–Krause variation of the function
 */
public record Quadrature(double estimate, double integral, double star, double hardyKrause) {
  /**
   * Integrates a function with equal weights at the points.
   *
   * @throws InvalidInputException if their dimensions differ, or {@link Discrepancy#star} refuses
   */
  public static Quadrature of(StepFunction function, Points points, Progress progress) {
    require(
        function.shape().axes() == points.dimension(),
        "the points have dimension %s, but the function, of shape %s, has dimension %s",
        points.dimension(),
        function.shape(),
        function.shape().axes());
    double star = Discrepancy.star(points, progress);
    // Rounding must not leave an error where the bound is 0, so a constant is taken out first.
    double base = function.at(points, 0);
    double estimate =
        IntStream.range(0, points.size()).mapToDouble(p -> function.at(points, p) - base).sum();
    return new Quadrature(
        base + estimate / points.size(),
        function.integral(),
        star,
        Variation.hardyKrause(function));
  }

  /** How far the estimate is from the integral. */
  public double error() {
    return Math.abs(estimate - integral);
  }

  /** The Koksma–Hlawka bound on the error: discrepancy times variation. */
  public double bound() {
    return star * hardyKrause;
  }
}
