package dev.lockstep.line.internal.flicks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Status;
import dev.lockstep.line.Intervals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroupSolverTest {
  private static final Rules ANY = Rules.none().withMaxSteps(Rules.ANY_STEPS);

  /** The most groups, by trying every jump as the last one. */
  private static int mostGroups(
      List<Integer> jumps, int modulus, Map<List<Integer>, Integer> known) {
    if (!jumps.isEmpty() && !known.containsKey(jumps)) {
      int most = 0;
      for (Integer last : Set.copyOf(jumps)) {
        List<Integer> rest = new ArrayList<>(jumps);
        rest.remove(last);
        most = Math.max(most, mostGroups(rest, modulus, known));
      }
      known.put(jumps, most + (jumps.stream().mapToInt(jump -> jump).sum() % modulus == 0 ? 1 : 0));
    }
    return known.getOrDefault(jumps, 0);
  }

  private static Problem row(int modulus, Rules rules, int[] jumps) {
    int[] target = jumps.clone();
    Arrays.parallelPrefix(target, (sum, jump) -> (sum + jump) % modulus);
    return Problem.of(
        Lock.row(target.length, modulus),
        Intervals.all(),
        rules,
        Combination.zeros(Shape.of(target.length)),
        Combination.of(target));
  }

  @Property(tries = 50, seed = "1")
  void aRowCostsItsJumpsLessTheMostGroups(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int modulus = random.nextInt(2, 20);
    int[] jumps = random.ints(random.nextInt(8, 17), 0, modulus).toArray();
    IntStream last = IntStream.of(Math.floorMod(-Arrays.stream(jumps).sum(), modulus));
    List<Integer> all = IntStream.concat(Arrays.stream(jumps), last).sorted().boxed().toList();
    Solution solution = row(modulus, ANY, jumps).solve(new GroupSolver(), Budget.standard());
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.cost()).isEqualTo(all.size() - mostGroups(all, modulus, new HashMap<>()));
  }

  /** No jumps cancel in pairs, and the counts range from none to thousands. */
  @Property(tries = 60, seed = "2")
  void longRowsAreProvedUpToTwelveSymbols(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int modulus = random.nextInt(7, 13);
    IntStream.Builder jumps = IntStream.builder().add(1);
    for (int distance = 1; 2 * distance <= modulus; distance++) {
      int jump = random.nextBoolean() ? distance : modulus - distance;
      for (int count = random.nextInt(random.nextInt(4) == 0 ? 4 : 3000); count > 0; count--) {
        jumps.add(jump);
      }
    }
    Rules rules = ANY.withDirection(random.nextBoolean() ? Direction.BOTH : Direction.DOWN);
    assertThat(
            row(modulus, rules, jumps.build().toArray())
                .solve(new GroupSolver(), Budget.standard())
                .status())
        .isEqualTo(Status.OPTIMAL);
  }

  @Property(tries = 200, seed = "3")
  void theProgramsLimitIsNeverBelowTheMostGroups(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int modulus = random.nextInt(3, 40);
    long[] values = random.longs(4, 1, modulus).distinct().toArray();
    int[] counts = random.ints(values.length, 1, 6).toArray();
    List<Integer> all = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      all.addAll(Collections.nCopies(counts[i], (int) values[i]));
    }
    assertThat(GroupProgram.solve(modulus, values, counts).limit())
        .isGreaterThanOrEqualTo(mostGroups(all, modulus, new HashMap<>()));
  }

  @ParameterizedTest
  @ValueSource(ints = {26, 200, 5000, 1_000_000_000})
  void largerDialsGetAPlanWithinAHalfOfTheBound(int modulus) {
    int[] jumps = new SplittableRandom(modulus).ints(2000, 0, modulus).toArray();
    Solution solution = row(modulus, ANY, jumps).solve(new GroupSolver(), Budget.standard());
    assertThat(solution.cost()).isLessThanOrEqualTo(solution.lowerBound() * 3 / 2);
  }
}
