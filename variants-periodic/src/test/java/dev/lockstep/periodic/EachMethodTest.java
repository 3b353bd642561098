package dev.lockstep.periodic;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Families;
import dev.lockstep.core.Feature;
import dev.lockstep.core.Knob;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.core.Status;
import dev.lockstep.core.internal.algebra.Elimination;
import dev.lockstep.core.internal.auto.AutoSolver;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Portfolio;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import dev.lockstep.grid.CustomSets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each general method alone against {@link Truth}. In {@code auto}, exhaustive search would settle
 * these locks before any other had run.
 */
class EachMethodTest {
  private static final List<Long> MAX_STEPS = List.of(1L, 1L, 1L, 2L, Rules.ANY_STEPS);

  /** A lock and its least cost. */
  private record Case(Problem problem, OptionalLong least) {}

  /** Any plan to start from, or the proof that there is none. */
  private record FirstPlan() implements Stepwise {
    @Override
    public String name() {
      return "first";
    }

    @Override
    public Set<Feature> features() {
      return Portfolio.ALL_FEATURES;
    }

    @Override
    public void open(Problem problem, Agenda agenda) {
      Elimination.decide(agenda.model(), agenda.attempt());
    }
  }

  /**
   * On how many of the locks, in per cent, a method must bring its plan or its bound to the least
   * cost. It must never contradict the truth.
   */
  @ParameterizedTest
  @CsvSource({
    "leftover, 8, plan, 85",
    "basis, 8, plan, 90",
    "prices, 64, bound, 20",
    "parts, 100000, both, 100",
    "program, 100000, both, 100",
    "elimination, 8, both, 100"
  })
  void aMethodAloneAgreesWithTheTruth(String method, long millis, String exact, int percent) {
    int ran = 0;
    int met = 0;
    for (int seed = 0; seed < 120; seed++) {
      Case lock = random(new SplittableRandom(seed), method.equals("parts"));
      long work = millis * Step.MILLI;
      Iterable<Solver> solvers =
          Iterables.filter(
              AutoSolver.withGeneral("alone", List.of()).general(),
              solver -> !solver.name().equals("search"));
      Solution solution =
          lock.problem()
              .solve(
                  Portfolio.of("alone", List.of(new FirstPlan()))
                      .withGeneral(solvers)
                      .upTo(Locks.only(method, work)),
                  Locks.AMPLE.withLog().withThreads(1));
      if (lock.least().isEmpty()) {
        assertThat(solution.status()).as("seed %s", seed).isEqualTo(Status.INFEASIBLE);
        continue;
      }
      long least = lock.least().getAsLong();
      assertThat(least).as("seed %s", seed).isBetween(solution.lowerBound(), solution.cost());
      if (solution.log().times().containsKey(method)) {
        ran++;
        boolean plan = exact.equals("bound") || solution.cost() == least;
        boolean bound = exact.equals("plan") || solution.lowerBound() == least;
        met += plan && bound ? 1 : 0;
      }
    }
    assertThat(ran).isGreaterThan(20);
    assertThat(100 * met / ran).isGreaterThanOrEqualTo(percent);
  }

  @Property(tries = 300, seed = "1")
  void everyLockWithoutAPlanHasAnInvariant(@ForAll long seed) {
    Case lock = random(new SplittableRandom(seed), seed % 2 == 0);
    Solution solution = lock.problem().solve(Locks.AMPLE.withCertificate());
    assertThat(solution.invariant().isPresent()).isEqualTo(lock.least().isEmpty());
  }

  /**
   * Few sets on many dials, of which elimination takes a sample; N is too large to try each plan.
   */
  @Property(tries = 40, seed = "2")
  void rowsAndColumnsCostWhatTheBestShiftOfAnyPlanDoes(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int side = 40;
    int modulus = random.nextBoolean() ? 1_000_000_000 : 12;
    Direction direction = List.of(Direction.values()).get(random.nextInt(3));
    int[] turns = random.ints(2L * side, 0, modulus).toArray();
    List<DialSet> lines = new ArrayList<>();
    for (int line = 0; line < side; line++) {
      lines.add(DialSet.box(line * side, line * side + side - 1));
      lines.add(DialSet.box(line, (side - 1) * side + line));
    }

    Lock lock = Lock.grid(side, side, modulus);
    int[] target =
        IntStream.range(0, side * side)
            .map(dial -> (turns[dial / side] + turns[side + dial % side]) % modulus)
            .toArray();
    Rules rules = Rules.none().withDirection(direction);
    LongUnaryOperator way =
        up ->
            direction == Direction.UP
                ? up
                : direction == Direction.DOWN
                    ? (modulus - up) % modulus
                    : Math.min(up, modulus - up);
    // Rows and columns are equally many, so the best shift brings some line to 0.
    long least =
        IntStream.range(0, turns.length)
            .map(line -> line < side ? -turns[line] : turns[line])
            .mapToLong(
                shift ->
                    IntStream.range(0, turns.length)
                        .mapToLong(
                            line ->
                                way.applyAsLong(
                                    Math.floorMod(
                                        turns[line] + (line < side ? shift : -shift), modulus)))
                        .sum())
            .min()
            .orElseThrow();
    RotationFamily family = random.nextBoolean() ? CustomSets.of(lines) : withIdleGear(lines);
    assertThat(Locks.least(Locks.fromZeros(lock, family, rules, target))).isEqualTo(least);
    target[random.nextInt(target.length)] ^= 1;
    assertThat(Locks.fromZeros(lock, family, rules, target).solve(Locks.AMPLE).invariant())
        .isPresent();
  }

  /**
   * A gear that turns nothing keeps the equations on the dials, where they far outnumber the sets.
   */
  private static RotationFamily withIdleGear(List<DialSet> sets) {
    return CustomSets.ofKnobs(
        Stream.concat(
                sets.stream().map(Knob::of), Stream.of(Knob.geared(new int[] {0}, new int[] {0})))
            .toList());
  }

  /**
   * Without the help of a family's own solvers, and on locks too large for any truth but theirs.
   */
  @ParameterizedTest
  @CsvSource({
    "rectangle, 10x10, 10, BOTH, 1.05",
    "rectangle, 10x10, 0, BOTH, 1.05",
    "rectangle, 10x10, 2, BOTH, 1.1",
    "rectangle, 10x10, 1000000, BOTH, 1.2",
    "torus, 7x7, 10, BOTH, 1.1",
    "interval, 80, 10, DOWN, 1.05",
    "arc, 60, 26, BOTH, 1.05"
  })
  void aRestatedFamilyComesNearItsTwin(
      String name, String text, int modulus, Direction direction, double ratio) {
    Shape shape = Locks.shape(text);
    RotationFamily family = Families.named(name);
    Lock lock = modulus == 0 ? Lock.withoutWrap(shape) : Lock.of(shape, modulus);
    int[] target =
        new SplittableRandom(1).ints(shape.size(), 0, modulus == 0 ? 10 : modulus).toArray();
    Problem builtIn = Locks.fromZeros(lock, family, Rules.none().withDirection(direction), target);
    Problem twin =
        Locks.with(builtIn, CustomSets.of(family.sets(shape, Integer.MAX_VALUE).toList()));
    Portfolio search =
        AutoSolver.withGeneral("auto", List.of()).upTo(Locks.only("leftover", 128 * Step.MILLI));
    long least = Locks.least(builtIn);
    assertThat(twin.solve(search, Locks.AMPLE).cost()).isBetween(least, (long) (ratio * least));
  }

  /** Random sets with costs and perhaps gears, on dials of one size or several, under any rules. */
  private static Case random(SplittableRandom random, boolean inTwoParts) {
    int dials = random.nextInt(4, 7);
    int size = random.nextInt(2, dials < 6 ? 7 : 5);
    int[] moduli =
        random.nextInt(4) == 0
            ? random.ints(dials, 1, 6).toArray()
            : IntStream.range(0, dials).map(dial -> size).toArray();
    Rules rules =
        Rules.none()
            .withDirection(List.of(Direction.values()).get(random.nextInt(3)))
            .withMaxSteps(MAX_STEPS.get(random.nextInt(MAX_STEPS.size())));
    boolean geared = random.nextInt(3) == 0;
    Truth truth = new Truth(dials);
    List<Knob> knobs = new ArrayList<>();
    List<Truth.Move> moves = new ArrayList<>();
    for (int count = random.nextInt(dials, dials + 5); count > 0; count--) {
      int part = !inTwoParts ? -1 : random.nextBoolean() ? 0b010101 : 0b101010;
      int mask = Math.max(random.nextInt(1, 1 << dials) & part, Integer.lowestOneBit(part));
      List<Integer> steps =
          IntStream.range(0, dials)
              .mapToObj(dial -> (mask >> dial & 1) * (geared ? random.nextInt(-2, 4) : 1))
              .toList();
      int[] members = truth.members(mask);
      long cost = random.nextLong(1, 4);
      knobs.add(
          Knob.geared(members, Arrays.stream(members).map(steps::get).toArray()).withCost(cost));
      moves.add(new Truth.Move(steps, cost));
    }
    int[] target = Arrays.stream(moduli).map(random::nextInt).toArray();
    Problem problem =
        Locks.fromZeros(
            Lock.withModuli(Combination.of(moduli)), CustomSets.ofKnobs(knobs), rules, target);
    return new Case(
        problem,
        truth.least(moves, moduli, rules.direction(), rules.maxSteps(), target).stream()
            .mapToLong(Truth.Least::cost)
            .findAny());
  }
}
