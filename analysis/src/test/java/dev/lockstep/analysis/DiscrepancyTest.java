package dev.lockstep.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import dev.lockstep.core.Budget;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.grid.AnchoredBoxes;
import dev.lockstep.grid.ConvexSets;
import dev.lockstep.grid.CustomSets;
import dev.lockstep.grid.Rectangles;
import dev.lockstep.line.Intervals;
import dev.lockstep.periodic.Arcs;
import dev.lockstep.periodic.Torus;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DiscrepancyTest {
  @Provide
  Arbitrary<StepFunction> functions() {
    return Functions.upTo(3, 4);
  }

  private static double star(Points points) {
    return Discrepancy.star(points, Progress.NONE);
  }

  /** Coarse points share coordinates, and lie on the faces of the cube and the edges of cells. */
  private static Points random(int count, int dimension, boolean coarse, long seed) {
    return Points.of(
        dimension,
        new SplittableRandom(seed)
            .doubles((long) count * dimension)
            .map(x -> coarse ? Math.round(4 * x) / 4.0 : x)
            .toArray());
  }

  private static double bruteForce(Points points) {
    List<List<Double>> stops =
        IntStream.range(0, points.dimension())
            .mapToObj(
                axis ->
                    IntStream.rangeClosed(0, points.size())
                        .mapToObj(p -> p < points.size() ? points.coordinate(p, axis) : 1)
                        .toList())
            .toList();
    double largest = 0;
    for (List<Double> corner : Lists.cartesianProduct(stops)) {
      double volume = corner.stream().reduce(1.0, (a, b) -> a * b);
      double open = 0;
      double closed = 0;
      for (int point = 0; point < points.size(); point++) {
        double beyond = -1;
        for (int axis = 0; axis < points.dimension(); axis++) {
          beyond = Math.max(beyond, points.coordinate(point, axis) - corner.get(axis));
        }
        open += beyond < 0 ? 1 : 0;
        closed += beyond <= 0 ? 1 : 0;
      }
      largest = Math.max(largest, Math.abs(volume - open / points.size()));
      largest = Math.max(largest, Math.abs(volume - closed / points.size()));
    }
    return largest;
  }

  @Property(seed = "1", tries = 400)
  void equalsTheLargestGapOverAllCorners(
      @ForAll @IntRange(min = 1, max = 8) int count,
      @ForAll @IntRange(min = 1, max = 4) int dimension,
      @ForAll boolean coarse,
      @ForAll long seed) {
    Points points = random(count, dimension, coarse, seed);

    assertThat(star(points)).isCloseTo(bruteForce(points), within(1e-12));
  }

  /** Every interval between two stops of one axis, open and closed, as its length and test. */
  private static List<Map.Entry<Double, DoublePredicate>> sides(
      Points points, int axis, boolean periodic) {
    double[] stops =
        DoubleStream.concat(
                DoubleStream.of(0, 1),
                IntStream.range(0, points.size()).mapToDouble(p -> points.coordinate(p, axis)))
            .distinct()
            .toArray();
    List<Map.Entry<Double, DoublePredicate>> sides = new ArrayList<>();
    for (double a : stops) {
      for (double b : stops) {
        if (a <= b) {
          sides.add(Map.entry(b - a, x -> a <= x && x <= b));
          sides.add(Map.entry(b - a, x -> a < x && x < b));
        }
        if (a >= b && periodic) {
          sides.add(Map.entry(1 + b - a, x -> a <= x || x <= b));
          sides.add(Map.entry(1 + b - a, x -> a < x || x < b));
        }
      }
    }
    return sides;
  }

  @Property(seed = "4", tries = 300)
  void extremeAndPeriodicEqualTheLargestGapOverAllBoxes(
      @ForAll @IntRange(min = 1, max = 3) int dimension,
      @ForAll boolean periodic,
      @ForAll boolean coarse,
      @ForAll long seed) {
    int count = 1 + Math.floorMod(seed, dimension == 3 ? 3 : 18 / dimension);
    Points points = random(count, dimension, coarse, seed);
    double largest = 0;
    for (List<Map.Entry<Double, DoublePredicate>> box :
        Lists.cartesianProduct(
            IntStream.range(0, dimension).mapToObj(a -> sides(points, a, periodic)).toList())) {
      double volume = 1;
      int inside = (1 << count) - 1;
      for (int axis = 0; axis < dimension; axis++) {
        volume *= box.get(axis).getKey();
        for (int point = 0; point < count; point++) {
          inside &=
              box.get(axis).getValue().test(points.coordinate(point, axis)) ? -1 : ~(1 << point);
        }
      }
      largest = Math.max(largest, Math.abs(volume - (double) Integer.bitCount(inside) / count));
    }

    assertThat(Discrepancy.of(points, periodic ? Torus.all() : Rectangles.all(), Progress.NONE))
        .isCloseTo(largest, within(1e-12));
  }

  @Property(seed = "5", tries = 100)
  void eachFamilysDiscrepancyTimesItsVariationBoundsTheError(
      @ForAll("functions") StepFunction f,
      @ForAll @IntRange(min = 1, max = 12) int count,
      @ForAll boolean coarse,
      @ForAll long seed) {
    Points points = random(count, f.shape().axes(), coarse, seed);
    double error = Quadrature.of(f, points, Progress.NONE).error();
    List<RotationFamily> families =
        f.shape().axes() == 1
            ? List.of(Intervals.all(), Arcs.all(), ConvexSets.all())
            : List.of(Rectangles.all(), Torus.all(), AnchoredBoxes.all());

    for (RotationFamily family : families) {
      double variation =
          Variation.dVariation(f, family, Rules.none(), Budget.standard()).orElseThrow();
      assertThat(error)
          .isLessThanOrEqualTo(Discrepancy.of(points, family, Progress.NONE) * variation + 1e-6);
    }
  }

  @Test
  void aFamilyWithoutADiscrepancyIsRefusedWithTheReason() {
    Points plane = random(3, 2, false, 1);

    assertThatThrownBy(() -> Discrepancy.of(plane, ConvexSets.all(), Progress.NONE))
        .hasMessageContaining("isotropic");
    assertThatThrownBy(() -> Discrepancy.of(plane, Arcs.all(), Progress.NONE))
        .hasMessageEndingWith("use family torus");
    assertThatThrownBy(() -> Discrepancy.of(plane, new CustomSets(), Progress.NONE))
        .hasMessageContaining("none in the unit cube");
    assertThatThrownBy(() -> Discrepancy.of(random(5000, 2, false, 1), Torus.all(), Progress.NONE))
        .hasMessageMatching(".* periodic discrepancy in dimension 2 stops at 1\\d\\d\\d");
  }

  @Property(seed = "2", tries = 50)
  void midpointsHaveHalfTheirSpacing(@ForAll @IntRange(min = 1, max = 5000) int count) {
    double[] midpoints = IntStream.range(0, count).mapToDouble(i -> (i + 0.5) / count).toArray();

    assertThat(star(Points.of(1, midpoints))).isCloseTo(0.5 / count, within(1e-12));
  }

  @Property(seed = "3", tries = 400)
  void koksmaHlawkaHolds(
      @ForAll("functions") StepFunction f,
      @ForAll @IntRange(min = 1, max = 30) int count,
      @ForAll boolean coarse,
      @ForAll long seed) {
    Quadrature rule =
        Quadrature.of(f, random(count, f.shape().axes(), coarse, seed), Progress.NONE);

    assertThat(rule.error()).isLessThanOrEqualTo(rule.bound() * (1 + 1e-12));
  }

  @Test
  void koksmaHlawkaIsSharp() {
    Quadrature rule = Quadrature.of(StepFunction.of(1, 1, 1, 0), Points.of(1, 0.75), Progress.NONE);

    assertThat(rule).isEqualTo(new Quadrature(0, 0.75, 0.75, 1));
    assertThat(rule.error()).isEqualTo(rule.bound());
  }

  @Test
  void aPointOnAnEdgeLiesInTheCellAbove() {
    StepFunction index = StepFunction.of(IntStream.range(0, 100).asDoubleStream().toArray());

    for (int edge = 0; edge <= 100; edge++) {
      assertThat(index.at(Points.of(1, edge / 100.0), 0)).isEqualTo(Math.min(edge, 99));
    }
  }

  @Test
  void badPointsAreRefused() {
    assertThatThrownBy(() -> Points.of(2, 0, 0, 0.5, 1.5))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("coordinate 2 of point 2 is 1.5");
    assertThatThrownBy(() -> Points.of(1, Double.NaN)).hasMessageContaining("is NaN");
    assertThatThrownBy(() -> Points.of(2, 0.5)).hasMessageContaining("has 1 of 2 coordinates");
    assertThatThrownBy(() -> star(random(Discrepancy.limit(3) + 1, 3, false, 1)))
        .hasMessageEndingWith("in dimension 3 stops at " + Discrepancy.limit(3));
    assertThatThrownBy(() -> Quadrature.of(StepFunction.of(1), Points.of(2, 0, 0), Progress.NONE))
        .hasMessageContaining("points have dimension 2");
  }

  @Test
  void anInterruptionEndsTheSweep() {
    Points points = random(100, 2, false, 1);

    assertThatThrownBy(
            () -> Discrepancy.star(points, (done, total) -> Thread.currentThread().interrupt()))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
