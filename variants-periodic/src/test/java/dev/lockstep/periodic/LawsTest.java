package dev.lockstep.periodic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Combination;
import dev.lockstep.core.Families;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Shape;
import dev.lockstep.grid.AnchoredBoxes;
import dev.lockstep.grid.ConvexSets;
import dev.lockstep.grid.Rectangles;
import dev.lockstep.line.Intervals;
import java.util.List;
import java.util.function.IntUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** What must hold between locks, whatever their costs are. */
class LawsTest {
  @Property(tries = 200, seed = "1")
  void aRingNeverCostsMoreThanTheRow(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int n) {
    Problem row = Locks.random(Intervals.all(), "" + n, 26, seed);
    assertThat(Locks.least(Locks.with(row, Arcs.all()))).isLessThanOrEqualTo(Locks.least(row));
  }

  @Property(tries = 200, seed = "2")
  void turningTheRingChangesNothing(@ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int n) {
    Problem ring = Locks.random(Arcs.all(), "" + n, 1000, seed);
    assertThat(Locks.least(moved(ring, ring.shape(), dial -> (dial + 1) % n)))
        .isEqualTo(Locks.least(ring));
  }

  @Property(tries = 20, seed = "3")
  void transposingTheGridChangesNothing(@ForAll long seed) {
    Problem grid = Locks.random(Rectangles.all(), "3x4", 10, seed);
    assertThat(Locks.least(moved(grid, Shape.of(4, 3), dial -> dial % 3 * 4 + dial / 3)))
        .isEqualTo(Locks.least(grid));
  }

  @Property(tries = 30, seed = "4")
  void costsObeyTheTriangleInequality(@ForAll long seed) {
    for (String family : List.of("interval", "arc", "rectangle")) {
      String shape = family.equals("rectangle") ? "3x3" : "9";
      Problem ab = Locks.random(Families.named(family), shape, 7, seed);
      Combination c = Locks.random(ab.family(), shape, 7, seed + 1).start();
      assertThat(Locks.least(Problem.of(ab.lock(), ab.family(), ab.start(), c)))
          .isLessThanOrEqualTo(
              Locks.least(ab) + Locks.least(Problem.of(ab.lock(), ab.family(), ab.target(), c)));
    }
  }

  @Property(tries = 10, seed = "5")
  void moreSetsNeverCostMore(@ForAll long seed) {
    Problem grid = Locks.random(Rectangles.all(), "3x3", 4, seed);
    long rectangles = Locks.least(grid);
    assertThat(Locks.least(Locks.with(grid, Torus.all()))).isLessThanOrEqualTo(rectangles);
    assertThat(Locks.least(Locks.with(grid, ConvexSets.all()))).isLessThanOrEqualTo(rectangles);
    assertThat(Locks.least(Locks.with(grid, AnchoredBoxes.all())))
        .isGreaterThanOrEqualTo(rectangles);
  }

  private static Problem moved(Problem problem, Shape shape, IntUnaryOperator source) {
    return Problem.of(
        problem.lock().withShape(shape),
        problem.family(),
        Combination.generate(shape, dial -> problem.start().get(source.applyAsInt(dial))),
        Combination.generate(shape, dial -> problem.target().get(source.applyAsInt(dial))));
  }
}
