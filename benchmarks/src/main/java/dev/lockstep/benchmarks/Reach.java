package dev.lockstep.benchmarks;

import com.google.common.primitives.Ints;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Families;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import java.util.Collections;
import java.util.List;

/** How far each family is proved under each rule: sizes grow until a random lock is not. */
final class Reach {
  private static final int SECONDS = 10;
  private static final int SAMPLES = 3;
  private static final int[] ROWS = {10, 20, 30, 50, 100, 300, 1000, 10_000, 1_000_000};
  private static final int[] GRIDS = {2, 3, 4, 5, 6, 8, 10, 15, 20, 30, 100, 300, 1000};

  /** A house rule, on dials that show 0 to 9. */
  private record Rule(String name, boolean wraps, Rules rules) {}

  private static final Rule NONE = new Rule("none", true, Rules.none());
  private static final Rule PLAIN = new Rule("no wrap", false, Rules.none());
  private static final Rule UP = new Rule("up", true, Rules.none().withDirection(Direction.UP));
  private static final Rule NARROW = new Rule("width 3", true, Rules.none().withMaxWidth(3));
  private static final Rule WIDE = new Rule("width 10", true, Rules.none().withMaxWidth(10));

  private static final Rule PLAIN_NARROW = new Rule("no wrap, width 3", false, NARROW.rules());

  private Reach() {}

  static void report() {
    Markdown.heading("family", "rule", "3 of 3 proved in 10 s", "next size: plan / bound");
    report("interval", 1, NARROW, WIDE, PLAIN_NARROW);
    report("arc", 1, UP, NARROW, WIDE, PLAIN_NARROW);
    report("rectangle", 2, PLAIN, UP, NARROW);
    report("rectangle", 3, NONE);
    report("torus", 2, NONE, PLAIN, UP, NARROW);
    report("convex", 2, NONE, PLAIN, UP, NARROW);
  }

  private static void report(String family, int axes, Rule... rules) {
    for (Rule rule : rules) {
      String proved = "none";
      String next = "";
      for (int side : axes == 1 ? ROWS : GRIDS) {
        Shape shape = Shape.of(Ints.toArray(Collections.nCopies(axes, side)));
        next = firstUnproved(family, shape, rule);
        if (!next.isEmpty()) {
          break;
        }
        proved = shape.toString();
      }
      Markdown.row(List.of(family, rule.name(), proved, next));
    }
  }

  private static String firstUnproved(String family, Shape shape, Rule rule) {
    Lock lock = rule.wraps() ? Lock.of(shape, 10) : Lock.withoutWrap(shape);
    for (int seed = 0; seed < SAMPLES; seed++) {
      Combination target = Samples.uniform(lock, seed);
      Solution solution =
          Problem.of(lock, Families.named(family), rule.rules(), Combination.zeros(shape), target)
              .solve(Budget.seconds(SECONDS));
      if (!Grids.isProved(solution)) {
        return "%s: %,d / %,d".formatted(shape, solution.cost(), solution.lowerBound());
      }
    }
    return "";
  }
}
