package dev.lockstep.periodic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Budget;
import dev.lockstep.core.CheapestPlans;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Families;
import dev.lockstep.core.Knob;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Status;
import dev.lockstep.grid.CustomSets;
import dev.lockstep.line.Intervals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheapestPlansTest {
  private static final Budget ALL = Locks.AMPLE.withPlans(100_000);

  @ParameterizedTest
  @CsvSource({
    "interval, 3, 10",
    "interval, 5, 5",
    "arc, 5, 4",
    "rectangle, 2x3, 4",
    "rectangle, 3x3, 2",
    "torus, 2x3, 3",
    "convex, 2x3, 3",
    "anchored, 2x2, 6",
    "rectangle, 2x2x2, 2",
    "rectangle, 3x3, 3",
    "arc, 6, 4"
  })
  void theCountIsTheTruthsUnderEveryRule(String family, String lengths, int modulus) {
    Shape shape = Locks.shape(lengths);
    Truth truth = new Truth(shape.lengths());
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 10; round++) {
      Rules rules = rules(random);
      rules = family.equals("anchored") || round % 3 > 0 ? rules : rules.withMaxWidth(2);
      Problem problem = Locks.random(Families.named(family), shape, modulus, rules, round);
      check(problem, truth.moves(truth.sets(family, rules.maxWidth())));
    }
  }

  @Test
  void theCountIsTheTruthsWithGearsCostsAndSizes() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 40; round++) {
      Map<List<Integer>, Truth.Move> moves = new HashMap<>();
      List<Knob> knobs = new ArrayList<>();
      for (int count = random.nextInt(2, 16); count > 0; count--) {
        int[] steps = random.ints(3, -1, 3).toArray();
        int[] dials = IntStream.range(0, 3).filter(dial -> steps[dial] != 0).toArray();
        Truth.Move move =
            new Truth.Move(Arrays.stream(steps).boxed().toList(), random.nextInt(1, 3));
        if (dials.length > 0 && moves.putIfAbsent(move.steps(), move) == null) {
          int[] own = Arrays.stream(dials).map(dial -> steps[dial]).toArray();
          knobs.add(Knob.geared(dials, own).withCost(move.cost()));
        }
      }
      Lock lock = round % 2 == 0 ? Lock.row(3, 6) : Lock.withModuli(Combination.of(4, 5, 6));
      int[] target = random.ints(3, 0, 4).toArray();
      check(
          Locks.fromZeros(lock, CustomSets.ofKnobs(knobs), rules(random), target),
          List.copyOf(moves.values()));
    }
  }

  /** On dials so large that no cheap plan goes round, wrap-around changes nothing. */
  @Test
  void withoutWrapTheCountIsThatOfLargeDials() {
    SplittableRandom random = new SplittableRandom(1);
    Truth truth = new Truth(3);
    for (int round = 0; round < 12; round++) {
      Rules rules = Rules.none().withMaxSteps(round % 3 == 2 ? Rules.ANY_STEPS : round % 3 + 1);
      int[] target = random.ints(3, -2, 3).toArray();
      Problem problem =
          Locks.fromZeros(Lock.withoutWrap(Shape.of(3)), Intervals.all(), rules, target);
      CheapestPlans listed = problem.solve(ALL).cheapestPlans().orElseThrow();
      assertThat(listed.complete()).as("%s", problem).isTrue();
      assertThat(listed.plans())
          .as("%s", problem)
          .hasSize(
              count(truth.moves(truth.sets("interval", 3)), new int[] {13, 13, 13}, rules, target));
    }
  }

  /** 2x + 3y = 1 has endlessly many solutions, of two flicks each. */
  @Test
  void endlesslyManyPlansAreNeverAll() {
    List<Knob> gears =
        List.of(
            Knob.geared(new int[] {0}, new int[] {2}), Knob.geared(new int[] {0}, new int[] {3}));
    Rules flicks = Rules.none().withMaxSteps(Rules.ANY_STEPS);
    Solution solution =
        Locks.fromZeros(Lock.withoutWrap(Shape.of(1)), CustomSets.ofKnobs(gears), flicks, 1)
            .solve(ALL);
    assertThat(solution.cheapestPlans().orElseThrow().plans()).hasSizeGreaterThan(2);
    assertThat(solution.cheapestPlans().orElseThrow().complete()).isFalse();
  }

  @Test
  void aLongRowFillsItsList() {
    Problem problem = Locks.random(Intervals.all(), "200", 10, 1);
    Solution solution = problem.solve(Locks.AMPLE.withPlans(50));
    assertThat(solution.cheapestPlans().orElseThrow().plans())
        .hasSize(50)
        .doesNotHaveDuplicates()
        .allMatch(plan -> problem.replay(plan) == solution.cost());
    assertThat(solution.note()).contains("There are more than 50 cheapest plans.");
  }

  @Test
  void anInterruptKeepsThePlan() {
    Problem problem = Locks.random(Intervals.all(), "30", 10, 1);
    Thread.currentThread().interrupt();
    Solution solution = problem.solve(ALL);
    assertThat(solution.cheapestPlans())
        .contains(new CheapestPlans(List.of(solution.plan()), false));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(solution.note().orElseThrow()).contains("interrupted");
  }

  private static Rules rules(SplittableRandom random) {
    Direction direction =
        List.of(Direction.BOTH, Direction.BOTH, Direction.UP, Direction.DOWN)
            .get(random.nextInt(4));
    return Rules.none()
        .withDirection(direction)
        .withMaxSteps(List.of(1L, 1L, 2L, Rules.ANY_STEPS).get(random.nextInt(4)));
  }

  private static void check(Problem problem, List<Truth.Move> moves) {
    int[] moduli =
        IntStream.range(0, problem.shape().size()).map(problem.lock()::modulus).toArray();
    Solution solution = problem.solve(ALL);
    CheapestPlans listed = solution.cheapestPlans().orElseThrow();
    assertThat(listed.complete()).as("%s: %s", problem, solution.note()).isTrue();
    assertThat(listed.plans())
        .as("%s", problem)
        .hasSize(count(moves, moduli, problem.rules(), Locks.difference(problem)))
        .allMatch(plan -> problem.replay(plan) == solution.cost());
    if (solution.status() == Status.OPTIMAL) {
      assertThat(listed.plans().get(0)).isEqualTo(solution.plan());
    }
  }

  /**
   * A dynamic program over the moves: for each combination its least cost, and in how many ways.
   */
  private static int count(List<Truth.Move> moves, int[] moduli, Rules rules, int[] target) {
    int size = Arrays.stream(moduli).reduce(1, (a, b) -> a * b);
    long[] costs = new long[size];
    int[] ways = new int[size];
    Arrays.fill(costs, 1, size, Integer.MAX_VALUE);
    ways[0] = 1;
    for (Truth.Move move : moves) {
      int[] next =
          IntStream.range(0, size).map(from -> turned(from, move.steps(), moduli)).toArray();
      int order = 1 + (int) IntStream.iterate(next[0], at -> at != 0, at -> next[at]).count();
      long[] costsBefore = costs.clone();
      int[] waysBefore = ways.clone();
      for (int from = 0; from < size; from++) {
        for (int turns = 1, to = next[from]; turns < order; turns++, to = next[to]) {
          int up = rules.direction() == Direction.DOWN ? order : turns;
          int down = rules.direction() == Direction.UP ? order : order - turns;
          long cost =
              costsBefore[from] + move.cost() * (1 + (Math.min(up, down) - 1) / rules.maxSteps());
          ways[to] = (cost < costs[to] ? 0 : ways[to]) + (cost <= costs[to] ? waysBefore[from] : 0);
          costs[to] = Math.min(costs[to], cost);
        }
      }
    }
    return ways[turned(0, Arrays.stream(target).boxed().toList(), moduli)];
  }

  private static int turned(int combination, List<Integer> steps, int[] moduli) {
    int result = 0;
    for (int dial = 0, place = 1; dial < moduli.length; place *= moduli[dial++]) {
      result += place * Math.floorMod(combination / place + steps.get(dial), moduli[dial]);
    }
    return result;
  }
}
