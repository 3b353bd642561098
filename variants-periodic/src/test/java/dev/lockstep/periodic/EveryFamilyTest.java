package dev.lockstep.periodic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Families;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.core.Solvers;
import dev.lockstep.core.Status;
import dev.lockstep.core.internal.algebra.Elimination;
import dev.lockstep.grid.CustomSets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every family under every rule, by every solver that applies, against {@link Truth}. */
class EveryFamilyTest {
  private static final Map<String, List<String>> SHAPES =
      Map.of(
          "interval", List.of("1", "2", "3", "5", "6"),
          "arc", List.of("1", "2", "3", "4", "5", "6"),
          "rectangle", List.of("4", "1x4", "2x2", "2x3", "3x3", "2x2x2", "2x1x3"),
          "torus", List.of("4", "4x1", "2x2", "2x3", "3x3", "2x2x2", "3x1x2"),
          "anchored", List.of("4", "2x3", "2x2x2"),
          "convex", List.of("4", "2x2", "2x3", "3x3"));

  private static final List<String> FAMILIES = SHAPES.keySet().stream().sorted().toList();

  @Property(tries = 600, seed = "1")
  void everySolverAgreesWithTheTruth(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    String family = pick(FAMILIES, random);
    Shape shape = Locks.shape(pick(SHAPES.get(family), random));
    int modulus = random.nextInt(1, 1 + (int) Math.min(13, Math.pow(20_000, 1.0 / shape.size())));
    Rules rules = rules(random);
    Problem problem = Locks.random(Families.named(family), shape, modulus, rules, seed);
    Truth truth = new Truth(shape.lengths());
    Map<Integer, Long> sets = truth.sets(family, rules.maxWidth());
    check(problem, truth.cost(sets, modulus, rules.direction(), Locks.difference(problem)));
  }

  /** With small values and a large modulus, going round never pays. */
  @Property(tries = 150, seed = "2")
  void plainIntegersCostWhatTheyDoOnLargeDials(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    String family = pick(FAMILIES, random);
    Shape shape =
        Locks.shape(
            pick(
                SHAPES.get(family).stream().filter(s -> Locks.shape(s).size() <= 4).toList(),
                random));
    Rules rules = rules(random);
    int[] target =
        random
            .ints(shape.size(), rules.direction() == Direction.UP ? 0 : -2, 3)
            .map(value -> rules.direction() == Direction.DOWN ? -Math.abs(value) : value)
            .toArray();
    Truth truth = new Truth(shape.lengths());
    OptionalLong cost =
        truth.cost(truth.sets(family, rules.maxWidth()), 19, rules.direction(), target);
    // One way, a plan that needs to go round costs at least 17, and no other more than 8.
    boolean wentRound = rules.direction() != Direction.BOTH && cost.orElse(0) > 8;
    check(
        Locks.fromZeros(Lock.withoutWrap(shape), Families.named(family), rules, target),
        wentRound ? OptionalLong.empty() : cost);
  }

  @Property(tries = 300, seed = "3")
  void customSetsAgreeWithTheTruthForAnyModulus(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int dials = random.nextInt(1, 6);
    int modulus = pick(List.of(2, 3, 4, 6, 8, dials < 5 ? 12 : 5), random);
    Rules rules = rules(random);
    Truth truth = new Truth(dials);
    Map<Integer, Long> sets = new TreeMap<>();
    for (int count = random.nextInt(1, dials + 4); count > 0; count--) {
      sets.put(random.nextInt(1, 1 << dials), random.nextLong(1, 4));
    }
    Map<DialSet, Long> given = new LinkedHashMap<>();
    sets.forEach((mask, cost) -> given.put(DialSet.of(truth.members(mask)), cost));
    sets.keySet().removeIf(mask -> truth.width(mask, false) > rules.maxWidth());
    Problem problem = Locks.random(CustomSets.of(given), Shape.of(dials), modulus, rules, seed);
    OptionalLong least = truth.cost(sets, modulus, rules.direction(), Locks.difference(problem));
    check(problem, least);
    Solution listed = problem.solve(new Elimination(), Locks.AMPLE);
    assertThat(listed.status()).isEqualTo(least.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
    least.ifPresent(cost -> assertThat(listed.cost()).isEqualTo(cost));
  }

  @ParameterizedTest
  @CsvSource({
    "interval, 7",
    "arc, 7",
    "arc, 1",
    "rectangle, 3x4",
    "rectangle, 2x3x2",
    "torus, 3x4",
    "torus, 2x3x2",
    "anchored, 3x4",
    "convex, 3x4",
    "convex, 5"
  })
  void listsAndAllowsExactlyItsSets(String name, String text) {
    RotationFamily family = Families.named(name);
    Shape shape = Locks.shape(text);
    Truth truth = new Truth(shape.lengths());
    for (int width : new int[] {1, 2, 3, Integer.MAX_VALUE}) {
      List<Integer> listed =
          family
              .sets(shape, width)
              .map(set -> set.listed(shape).dials().stream().map(dial -> 1 << dial).sum())
              .sorted()
              .toList();
      assertThat(listed).isEqualTo(List.copyOf(truth.sets(name, width).keySet()));
      assertThat(family.count(shape, width)).isGreaterThanOrEqualTo(listed.size());
    }
    Set<Integer> members = truth.sets(name, Integer.MAX_VALUE).keySet();
    for (int mask = 1; mask < 1 << shape.size(); mask++) {
      assertThat(family.cost(shape, DialSet.of(truth.members(mask))).isPresent())
          .isEqualTo(members.contains(mask));
    }
  }

  private static void check(Problem problem, OptionalLong least) {
    Solution auto = problem.solve(Locks.AMPLE);
    assertThat(auto.status())
        .as("%s", problem)
        .isEqualTo(least.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
    least.ifPresent(cost -> assertThat(auto.cost()).as("%s", problem).isEqualTo(cost));
    for (Solver solver : Solvers.of(problem.family())) {
      if (solver.objection(problem).isPresent()) {
        continue;
      }
      Solution solution = problem.solve(solver, Locks.AMPLE);
      String who = solver.name() + " on " + problem;
      assertThat(solution.explanation().steps()).as(who).isNotEmpty();
      if (least.isEmpty()) {
        assertThat(solution.status()).as(who).isEqualTo(Status.INFEASIBLE);
        continue;
      }
      assertThat(least.getAsLong()).as(who).isBetween(solution.lowerBound(), solution.cost());
      if (!Set.of("sweep", "tiles", "bands", "ring").contains(solver.name())) {
        assertThat(solution.status()).as(who).isEqualTo(Status.OPTIMAL);
      }
    }
  }

  private static Rules rules(SplittableRandom random) {
    Rules rules = Rules.none();
    if (random.nextInt(3) == 0) {
      rules = rules.withDirection(random.nextBoolean() ? Direction.UP : Direction.DOWN);
    }
    return random.nextInt(3) == 0 ? rules.withMaxWidth(random.nextInt(1, 4)) : rules;
  }

  private static <T> T pick(List<T> choices, SplittableRandom random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
