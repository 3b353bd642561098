package dev.lockstep.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.analysis.internal.compare.SetAudit;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.grid.AnchoredBoxes;
import dev.lockstep.grid.ConvexSets;
import dev.lockstep.grid.Rectangles;
import dev.lockstep.line.Intervals;
import dev.lockstep.periodic.Arcs;
import dev.lockstep.periodic.Torus;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SetAuditTest {
  /** A built-in family as a plug-in, with a change to its list. */
  private record Edited(RotationFamily family, UnaryOperator<Stream<DialSet>> edit)
      implements RotationFamily {
    @Override
    public String name() {
      return "edited";
    }

    @Override
    public Stream<DialSet> sets(Shape shape, int maxWidth) {
      return edit.apply(family.sets(shape, maxWidth));
    }

    @Override
    public OptionalLong cost(Shape shape, DialSet set) {
      return family.cost(shape, set);
    }
  }

  private static RotationFamily without(RotationFamily family, DialSet... gone) {
    return new Edited(family, sets -> sets.filter(set -> !List.of(gone).contains(set)));
  }

  private static List<String> audit(RotationFamily family, Rules rules, int... lengths) {
    Combination zeros = Combination.zeros(Shape.of(lengths));
    return SetAudit.differences(Problem.of(Lock.of(zeros.shape(), 3), family, rules, zeros, zeros));
  }

  @Test
  void aFalseOptimumOnWhichAllSolversAgreeIsNotConfirmed() {
    RotationFamily family = without(Intervals.all(), DialSet.box(0, 2));
    Problem ones =
        Problem.of(Lock.row(3, 10), family, Combination.of(1, 1, 1), Combination.of(0, 0, 0));
    CrossCheck check = CrossCheck.of(ones, Budget.standard());

    assertThat(check.runs()).allMatch(run -> run.solution().cost() == 2);
    assertThat(check.isConfirmed()).isFalse();
    assertThat(check.disagreements())
        .containsExactly(
            "on shape 3, family edited has a cost for the set {1, 2, 3}, which its sets leave out");
    Population rows = Population.of(ones.lock(), family, Rules.none());
    assertThat(Survey.ofRandom(rows, 5, Budget.standard(), Progress.NONE).disagreement())
        .isPresent();
  }

  @Test
  void theSmallestMissingSetIsNamedOnUpTo16Dials() {
    RotationFamily family = without(Rectangles.all(), DialSet.box(0, 10), DialSet.box(14, 15));

    assertThat(audit(family, Rules.none(), 4, 4))
        .singleElement()
        .asString()
        .contains("{(4,3), (4,4)}", "likewise 1 more");
    assertThat(audit(without(Intervals.all(), DialSet.box(0, 1)), Rules.none(), 17)).isEmpty();
  }

  @Test
  void aSetThatHasACostOnlyAsABoxIsFound() {
    RotationFamily boxesOnly =
        new RotationFamily() {
          @Override
          public String name() {
            return "boxes";
          }

          @Override
          public Stream<DialSet> sets(Shape shape, int maxWidth) {
            return Stream.of(DialSet.box(0, 0), DialSet.box(1, 1));
          }

          @Override
          public OptionalLong cost(Shape shape, DialSet set) {
            return set instanceof DialSet.Box ? OptionalLong.of(1) : OptionalLong.empty();
          }
        };

    assertThat(audit(boxesOnly, Rules.none(), 2)).singleElement().asString().contains("{1, 2}");
  }

  @Test
  void aListedSetWithoutACostIsNamed() {
    RotationFamily family =
        new Edited(Intervals.all(), sets -> Stream.concat(sets, Stream.of(DialSet.of(0, 2))));

    assertThat(audit(family, Rules.none(), 3))
        .containsExactly(
            "on shape 3, family edited lists the set {1, 3}, for which it has no cost");
  }

  @Test
  void honestFamiliesPassUnderAnyWidth() {
    for (Rules rules : List.of(Rules.none(), Rules.none().withMaxWidth(2))) {
      for (RotationFamily row : List.of(Intervals.all(), Arcs.all())) {
        assertThat(audit(without(row), rules, 7)).as(row.name()).isEmpty();
      }
      for (RotationFamily grid :
          List.of(Rectangles.all(), Torus.all(), ConvexSets.all(), AnchoredBoxes.all())) {
        assertThat(audit(without(grid), rules, 3, 4)).as(grid.name()).isEmpty();
      }
    }
  }
}
