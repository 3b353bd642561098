package dev.lockstep.periodic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.DialSet;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.grid.Rectangles;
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
