package dev.lockstep.periodic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Families;
import dev.lockstep.core.Knob;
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
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.grid.CustomSets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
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

  private static final List<Long> MAX_STEPS = List.of(1L, 1L, 2L, 3L, Rules.ANY_STEPS);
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

  @Property(tries = 150, seed = "4")
  void flicksAndMixedSizesAgreeWithTheTruth(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    String family = pick(FAMILIES, random);
    Shape shape =
        Locks.shape(
            pick(
                SHAPES.get(family).stream().filter(s -> Locks.shape(s).size() <= 6).toList(),
                random));
    int[] moduli = moduli(shape.size(), random);
    Rules rules = rules(random).withMaxSteps(pick(MAX_STEPS, random));
    Truth truth = new Truth(shape.lengths());
    check(
        Families.named(family),
        shape,
        moduli,
        rules,
        truth.moves(truth.sets(family, rules.maxWidth())),
        random);
  }

  @Property(tries = 150, seed = "5")
  void gearsAgreeWithTheTruth(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int dials = random.nextInt(1, 5);
    Rules rules = rules(random).withMaxSteps(pick(MAX_STEPS, random));
    List<Truth.Move> moves = new ArrayList<>();
    RotationFamily family = gears(dials, dials + 3, rules, moves, random);
    check(family, Shape.of(dials), moduli(dials, random), rules, moves, random);
  }

  @Property(tries = 40, seed = "6")
  void gearsAndFlicksOnPlainIntegersAgreeWithTheTruth(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Rules rules = rules(random).withMaxSteps(pick(MAX_STEPS, random));
    List<Truth.Move> moves = new ArrayList<>();
    RotationFamily family = gears(2, 4, rules, moves, random);
    int[] target = random.ints(2, -3, 4).toArray();
    OptionalLong least = Truth.withoutWrap(moves, rules.direction(), rules.maxSteps(), target);
    check(Locks.fromZeros(Lock.withoutWrap(Shape.of(2)), family, rules, target), least);
  }

  /** Random named gears; those within the width are added to {@code moves} for the truth. */
  private static RotationFamily gears(
      int dials, int bound, Rules rules, List<Truth.Move> moves, SplittableRandom random) {
    Truth truth = new Truth(dials);
    List<Knob> knobs = new ArrayList<>();
    for (int count = random.nextInt(1, bound); count > 0; count--) {
      int mask = random.nextInt(1, 1 << dials);
      int[] members = truth.members(mask);
      List<Integer> steps =
          IntStream.range(0, dials)
              .mapToObj(dial -> (mask >> dial & 1) * random.nextInt(-2, 4))
              .toList();
      long cost = random.nextLong(1, 4);
      knobs.add(
          Knob.geared(members, Arrays.stream(members).map(steps::get).toArray())
              .withCost(cost)
              .withName("knob " + count));
      if (truth.width(mask, false) <= rules.maxWidth()) {
        moves.add(new Truth.Move(steps, cost));
      }
    }
    return CustomSets.ofKnobs(knobs);
  }

  private static int[] moduli(int dials, SplittableRandom random) {
    int bound = 2 + (int) Math.min(11, Math.pow(800, 1.0 / dials));
    int same = random.nextInt(2, bound);
    return random.nextBoolean()
        ? random.ints(dials, 1, bound).toArray()
        : IntStream.range(0, dials).map(dial -> same).toArray();
  }

  private static void check(
      RotationFamily family,
      Shape shape,
      int[] moduli,
      Rules rules,
      List<Truth.Move> moves,
      SplittableRandom random) {
    Problem problem =
        Problem.of(
            Lock.withModuli(Combination.of(shape, moduli)),
            family,
            rules,
            Combination.generate(shape, dial -> random.nextInt(moduli[dial])),
            Combination.generate(shape, dial -> random.nextInt(moduli[dial])));
    Optional<Truth.Least> least =
        new Truth(shape.lengths())
            .least(moves, moduli, rules.direction(), rules.maxSteps(), Locks.difference(problem));
    check(problem, least.stream().mapToLong(Truth.Least::cost).findAny());
    List<Solver> preferShortTurns = new ArrayList<>(List.of(Solvers.auto(), Solvers.search()));
    family.solvers().stream()
        .filter(
            solver ->
                solver.name().equals("window")
                    || (solver.name().equals("groups")
                        && !family.isPeriodic()
                        && rules.maxSteps() == Rules.ANY_STEPS))
        .forEach(preferShortTurns::add);
    if (family instanceof CustomSets) {
      preferShortTurns.add(new Elimination());
    }
    for (Solver solver : preferShortTurns) {
      if (problem.objectionOf(solver).isEmpty()) {
        Solution solution = problem.solve(solver, Locks.AMPLE);
        assertThat(solution.status())
            .as("%s on %s", solver.name(), problem)
            .isEqualTo(least.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        least.ifPresent(best -> assertThat(solution.cost()).isEqualTo(best.cost()));
        if (least.isPresent() && rules.maxSteps() > 1) {
          assertThat(Turns.total(solution.plan().moves()))
              .as("%s on %s", solver.name(), problem)
              .isEqualTo(least.get().turns());
        }
      }
    }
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
    Solution auto = problem.solve(Locks.AMPLE.withCertificate());
    checkCertificate(problem, auto, least);
    assertThat(auto.status())
        .as("%s", problem)
        .isEqualTo(least.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
    least.ifPresent(cost -> assertThat(auto.cost()).as("%s", problem).isEqualTo(cost));
    for (Solver solver : Solvers.of(problem.family())) {
      if (problem.objectionOf(solver).isPresent()) {
        continue;
      }
      // Chosen by name, these go on with the general solvers, which would answer for them.
      boolean handsOver = List.of("corners", "anneal", "row").contains(solver.name());
      Solution solution =
          problem.solve(handsOver ? Solvers.alone(solver, least) : solver, Locks.AMPLE);
      String who = solver.name() + " on " + problem;
      if (problem.features().isEmpty()) {
        assertThat(problem.check(solution.prices()))
            .as(who)
            .isLessThanOrEqualTo(solution.lowerBound());
      }
      assertThat(solution.explanation().steps()).as(who).isNotEmpty();
      if (least.isEmpty()) {
        assertThat(solution.status() == Status.INFEASIBLE || (handsOver && !solution.hasPlan()))
            .as(who)
            .isTrue();
        continue;
      }
      assertThat(least.getAsLong()).as(who).isBetween(solution.lowerBound(), solution.cost());
      boolean onRow = !problem.family().isPeriodic();
      boolean anySteps = problem.rules().maxSteps() == Rules.ANY_STEPS;
      boolean exact =
          switch (solver.name()) {
            case "sweep", "beam", "tiles", "bands", "ring", "flicks" -> false;
            case "groups" -> onRow && anySteps;
            case "lifts" -> onRow;
            case "unique" -> !problem.lock().hasMixedSizes();
            default -> !handsOver;
          };
      if (exact) {
        assertThat(solution.status()).as(who).isEqualTo(Status.OPTIMAL);
      }
    }
  }

  private static void checkCertificate(Problem problem, Solution solution, OptionalLong least) {
    boolean priced = !problem.lock().hasMixedSizes() && problem.rules().maxSteps() == 1;
    assertThat(solution.certificate().isPresent())
        .as("%s", problem)
        .isEqualTo(priced && least.isPresent());
    solution
        .certificate()
        .ifPresent(
            certificate -> {
              PriceJudge.accept(problem, certificate);
              assertThat(certificate.bound())
                  .as("%s", problem)
                  .isLessThanOrEqualTo(least.getAsLong());
            });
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
