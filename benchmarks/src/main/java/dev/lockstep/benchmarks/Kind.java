package dev.lockstep.benchmarks;

import com.google.common.primitives.Ints;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Families;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A family under a rule, on dials that show 0 to 9 along so many axes of equal length. */
record Kind(String family, int axes, Rule rule) {
  /** A rule. */
  record Rule(String name, boolean wraps, Rules rules) {}

  static final Rule NONE = new Rule("none", true, Rules.none());
  private static final Rule PLAIN = new Rule("no wrap", false, Rules.none());
  private static final Rule UP = new Rule("up", true, Rules.none().withDirection(Direction.UP));
  private static final Rule NARROW = new Rule("width 3", true, Rules.none().withMaxWidth(3));
  private static final Rule WIDE = new Rule("width 10", true, Rules.none().withMaxWidth(10));
  private static final Rule PLAIN_NARROW = new Rule("no wrap, width 3", false, NARROW.rules());

  /** The kinds that no method always proves. */
  static final List<Kind> HARD =
      Stream.of(
              of("interval", 1, WIDE),
              of("arc", 1, UP, NARROW, WIDE, PLAIN_NARROW),
              ofEachRule("rectangle", 2),
              ofEachRule("torus", 2),
              ofEachRule("convex", 2),
              of("rectangle", 3, NONE))
          .flatMap(kinds -> kinds)
          .toList();

  /** A family without a rule, and under each single one but flicks. */
  static Stream<Kind> ofEachRule(String family, int axes) {
    return of(family, axes, NONE, PLAIN, UP, NARROW);
  }

  private static Stream<Kind> of(String family, int axes, Rule... rules) {
    return Stream.of(rules).map(rule -> new Kind(family, axes, rule));
  }

  static Shape cube(int axes, int side) {
    return Shape.of(Ints.toArray(Collections.nCopies(axes, side)));
  }

  /** A shape as the docs write it. */
  static String label(Shape shape) {
    return shape.axes() == 1 ? "%,d".formatted(shape.size()) : shape.toString().replace('x', '×');
  }

  Problem random(int side, long seed) {
    Shape shape = cube(axes, side);
    Lock lock = rule.wraps() ? Lock.of(shape, 10) : Lock.withoutWrap(shape);
    return Problem.of(
        lock,
        Families.named(family),
        rule.rules(),
        Combination.zeros(shape),
        Samples.uniform(lock, seed));
  }

  /** The first two cells of its row in a table. */
  Stream<String> cells() {
    return Stream.of("`" + family + "`", rule.name());
  }
}
