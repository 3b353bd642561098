package dev.lockstep.grid.internal.convex;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolygonTest {
  /** The truth is {@link Hull}, which counts the points in a hull that it builds from nothing. */
  @ParameterizedTest
  @CsvSource({"7, 7, 1500", "2, 128, 200", "128, 3, 200", "1, 9, 50", "128, 128, 12"})
  void onARandomWalkItAdmitsJustWhatKeepsItConvex(int columns, int rows, int steps) {
    Window window = new Window(0, 0, columns - 1, rows - 1);
    SplittableRandom random = new SplittableRandom(columns);
    Polygon set = new Polygon();
    set.add(window.randomPoint(new RandomDraws(random)));
    int[] fringe = new int[Polygon.MOST_CANDIDATES];
    for (int step = 0; step < steps; step++) {
      int[] points = set.points();
      assertThat(isConvex(points)).isTrue();
      int[] addable =
          IntStream.of(window.points())
              .filter(point -> !Ints.contains(points, point))
              .filter(point -> isConvex(Ints.concat(points, new int[] {point})))
              .toArray();
      assertThat(IntStream.of(window.points()).filter(point -> set.admits(point, 128)).toArray())
          .isEqualTo(addable);
      if (set.size() > 1) {
        int count = set.fringe(window, fringe);
        int[] offered = Arrays.copyOf(fringe, count);
        assertThat(Ints.asList(offered)).containsAll(Ints.asList(addable));
      }
      if (set.size() > 2 && (addable.length == 0 || random.nextInt(25) < 8 + set.size() / 2)) {
        set.drop(random.nextInt(set.corners()));
      } else {
        set.add(addable[random.nextInt(addable.length)]);
      }
    }
  }

  private static boolean isConvex(int[] points) {
    return Hull.isConvex(ImmutableIntArray.copyOf(IntStream.of(points).sorted()), Lattice.at(0, 1));
  }
}
