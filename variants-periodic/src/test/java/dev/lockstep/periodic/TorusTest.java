package dev.lockstep.periodic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Budget;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solvers;
import dev.lockstep.grid.Rectangles;
import dev.lockstep.periodic.internal.torus.TorusSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TorusTest {
  @ParameterizedTest
  @CsvSource({"30x30, 10", "20x45, 3", "40x40, 2"})
  void aLargeTorusIsProvedWithoutListingIt(String shape, int modulus) {
    Problem torus = Locks.random(Torus.all(), shape, modulus, 1);
    assertThat(Locks.least(torus)).isLessThan(Locks.least(Locks.with(torus, Rectangles.all())));
  }

  @ParameterizedTest
  @CsvSource({"200x200, 10, 1", "200x200, 10, 2", "120x250, 26, 1"})
  void bandsAloneMeetTheBoundAmongManyLines(String shape, int modulus, long seed) {
    Solution solved =
        Locks.random(Torus.all(), shape, modulus, seed)
            .solve(new TorusSolver(), Budget.seconds(600));
    assertThat(solved.cost()).isEqualTo(solved.lowerBound());
  }

  @ParameterizedTest
  @CsvSource({"4x4, 10", "5x5, 10", "6x6, 10", "4x7, 5"})
  void aSmallTorusIsProved(String shape, int modulus) {
    Problem torus = Locks.random(Torus.all(), shape, modulus, 1);
    assertThat(Locks.least(torus))
        .isLessThanOrEqualTo(Locks.least(Locks.with(torus, Rectangles.all())));
  }

  @ParameterizedTest
  @CsvSource({"3x4, 3", "3x3, 4", "3x3, 5", "2x3, 10", "3x1x2, 7", "2x2, 40"})
  void branchAndBoundAloneProvesTheLeastCost(String shape, int modulus) {
    for (int seed = 0; seed < 15; seed++) {
      Problem problem = Locks.random(Torus.all(), shape, modulus, seed);
      assertThat(Locks.least(problem, Solvers.branch()))
          .as("%s", problem)
          .isEqualTo(Locks.least(problem, Solvers.search()));
    }
  }

  @Test
  void oneBoxRoundBothEdgesIsOneMove() {
    Shape shape = Shape.of(25, 25);
    int[] target = new int[shape.size()];
    DialSet box = DialSet.box(shape.dial(20, 18), shape.dial(3, 5));
    box.listed(shape).dials().forEach(dial -> target[dial] = 1);
    Problem problem = Locks.fromZeros(Lock.of(shape, 10), Torus.all(), Rules.none(), target);
    assertThat(problem.solve(Locks.AMPLE).plan()).isEqualTo(Plan.of(new Rotation(box, 1)));
  }
}
