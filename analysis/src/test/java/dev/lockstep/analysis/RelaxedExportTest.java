package dev.lockstep.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lockstep.core.Combination;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Shape;
import dev.lockstep.grid.Rectangles;
import dev.lockstep.line.Intervals;
import dev.lockstep.periodic.Arcs;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The export is written on jumps or corners, so even its relaxation pays for them. */
class RelaxedExportTest {
  @TempDir Path folder;

  @Test
  void aRowOfAnyLengthLosesNothing() throws Exception {
    Problem bike =
        Problem.of(
            Lock.row(4, 10),
            Intervals.all(),
            Combination.of(9, 1, 6, 7),
            Combination.of(4, 8, 2, 6));
    assertThat(OutsideSolver.relaxed(bike, folder)).isCloseTo(6, within(1e-6));

    SplittableRandom random = new SplittableRandom(1);
    for (int lock = 0; lock < 30; lock++) {
      Shape shape = Shape.of(1 + lock % 6);
      Combination code = Combination.generate(shape, dial -> random.nextInt(10));
      Problem row = Problem.of(Lock.of(shape, 10), Intervals.all(), Combination.zeros(shape), code);
      assertThat(OutsideSolver.relaxed(row, folder))
          .as("%s", row)
          .isCloseTo((double) row.solve().cost(), within(1e-6));
    }
  }

  /** Its four jumps are each 3 from a multiple of 10, and a rotation serves two. */
  @Test
  void aSmallRingPaysForItsJumps() throws Exception {
    Combination code = Combination.of(0, 3, 6, 3);
    Problem ring = Problem.of(Lock.row(4, 10), Arcs.all(), Combination.zeros(code.shape()), code);
    assertThat(OutsideSolver.relaxed(ring, folder)).isGreaterThan(6 - 1e-6);
  }

  /** Its corners are 26 from multiples of 10 in all, and a rotation serves four. */
  @Test
  void aSmallGridPaysForItsCorners() throws Exception {
    Shape shape = Shape.of(2, 2);
    Combination code = Combination.of(shape, new int[] {4, 1, 1, 4});
    Problem grid = Problem.of(Lock.of(shape, 10), Rectangles.all(), Combination.zeros(shape), code);
    assertThat(OutsideSolver.relaxed(grid, folder)).isGreaterThan(6.5 - 1e-6);
  }
}
