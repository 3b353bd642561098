package dev.lockstep.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Direction;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solvers;
import dev.lockstep.line.Intervals;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratorTest {
  private static final Combination TARGET = Combination.of(1, 0, 2);

  private static Problem from(Combination start, Lock lock, Rules rules) {
    return Problem.of(lock, Intervals.all(), rules, start, TARGET);
  }

  private static long searched(Problem problem) {
    return problem.solve(Solvers.search(), Budget.standard()).cost();
  }

  @ParameterizedTest
  @EnumSource(Direction.class)
  void aScrambleCostsNoMoreThanItsRotations(Direction direction) {
    Lock lock = Lock.row(3, 7);
    Rules rules = Rules.none().withDirection(direction).withMaxWidth(2);
    Generator generator = Generator.of(from(TARGET, lock, rules), 1);
    for (int rotations = 0; rotations <= 3; rotations++) {
      long dearest = 0;
      for (int draw = 0; draw < 20; draw++) {
        dearest = Math.max(dearest, searched(from(generator.scrambled(rotations), lock, rules)));
      }
      assertThat(dearest).isEqualTo(rotations);
    }
  }

  @Test
  void randomStartsReachEveryCombinationAndTheHardestCostsMost() {
    Lock lock = Lock.row(3, 3);
    Rules up = Rules.none().withDirection(Direction.UP);
    Generator generator = Generator.of(from(TARGET, lock, up), 2);
    List<Combination> all = Stream.generate(generator::random).limit(500).distinct().toList();
    long worst = all.stream().mapToLong(s -> searched(from(s, lock, up))).max().orElseThrow();
    Generator.HardStart hardest = generator.hardest(Budget.standard());

    assertThat(all).hasSize(27);
    assertThat(hardest.proved()).isTrue();
    assertThat(searched(from(hardest.start(), lock, up)))
        .isEqualTo(hardest.cost())
        .isEqualTo(worst);
  }

  @Test
  void theSeedFixesTheDraws() {
    Problem problem = from(TARGET, Lock.row(3, 1000), Rules.none());
    assertThat(Generator.of(problem, 3).random())
        .isEqualTo(Generator.of(problem, 3).random())
        .isNotEqualTo(Generator.of(problem, 4).random());
  }

  @Test
  void whatCannotBeDrawnIsRefused() {
    Generator generator =
        Generator.of(from(TARGET, Lock.withoutWrap(Shape.of(3)), Rules.none()), 5);
    assertThatThrownBy(() -> generator.hardest(Budget.standard()))
        .hasMessageContaining("wrap-around");
    assertThatThrownBy(() -> generator.scrambled(-1)).isInstanceOf(InvalidInputException.class);
  }
}
