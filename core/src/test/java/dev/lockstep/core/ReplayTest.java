package dev.lockstep.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ReplayTest {
  private static final Lock ROW = Lock.row(4, 10);

  @Property(tries = 300, seed = "1")
  void agreesWithTurningTheDialsOneByOneAndRejectsDamage(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Shape shape = Shape.of(random.ints(random.nextInt(1, 4), 1, 5).toArray());
    Lock lock =
        random.nextBoolean() ? Lock.of(shape, random.nextInt(2, 12)) : Lock.withoutWrap(shape);
    int[] shown = new int[shape.size()];
    List<Rotation> moves = new ArrayList<>();
    long cost = 0;
    for (int count = random.nextInt(1, 8); count > 0; count--) {
      DialSet box = DialSet.box(random.nextInt(shape.size()), random.nextInt(shape.size()));
      int turns = random.nextInt(1, 30) * (random.nextBoolean() ? 1 : -1);
      boolean listed = random.nextBoolean();
      moves.add(new Rotation(listed ? box.listed(shape) : box, turns));
      cost += Math.abs(turns) * (listed ? 2L : 1L);
      box.listed(shape)
          .dials()
          .forEach(dial -> shown[dial] = (int) lock.reduce(shown[dial] + turns));
    }
    Problem problem =
        Problem.of(lock, new AnySet(), Combination.zeros(shape), Combination.of(shape, shown));
    assertThat(problem.replay(Plan.of(moves))).isEqualTo(cost);
    assertThat(Plan.of(moves).reversed().moves()).isEqualTo(Lists.reverse(moves));

    Rotation last = moves.remove(moves.size() - 1);
    moves.add(new Rotation(last.set(), last.turns() + Long.signum(last.turns())));
    assertThatThrownBy(() -> problem.replay(Plan.of(moves)))
        .isInstanceOf(InvalidPlanException.class)
        .hasMessageStartingWith("the moves leave dial");
  }

  @Test
  void namesTheIllegalMove() {
    Rotation fine = new Rotation(DialSet.box(0, 0), 1);
    Problem problem = row(new AnySet(), Rules.none().withDirection(Direction.UP).withMaxWidth(2));
    assertThatThrownBy(() -> problem.replay(Plan.of(fine, new Rotation(DialSet.box(2, 4), 1))))
        .hasMessage("move 2 lies outside the lock");
    assertThatThrownBy(() -> problem.replay(Plan.of(new Rotation(DialSet.of(1), -1))))
        .hasMessage("move 1 turns down, which the rules forbid");
    assertThatThrownBy(() -> problem.replay(Plan.of(fine, new Rotation(DialSet.box(3, 1), 1))))
        .hasMessage("move 2 spans 4 dials; the limit is 2");
  }

  @Test
  void aCostPastALongIsRefused() {
    Rotation huge = new Rotation(DialSet.box(0, 0), Long.MAX_VALUE);
    assertThatThrownBy(() -> row(new AnySet(), Rules.none()).replay(Plan.of(huge, huge)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("too large");
  }

  private static Problem row(RotationFamily family, Rules rules) {
    return Problem.of(
        ROW, family, rules, Combination.zeros(ROW.shape()), Combination.of(1, 0, 0, 0));
  }
}
