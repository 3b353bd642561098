package dev.lockstep.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import com.google.common.base.Splitter;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solvers;
import dev.lockstep.core.Status;
import dev.lockstep.grid.AnchoredBoxes;
import dev.lockstep.grid.ConvexSets;
import dev.lockstep.grid.CustomSets;
import dev.lockstep.grid.Rectangles;
import dev.lockstep.line.Intervals;
import dev.lockstep.periodic.Arcs;
import dev.lockstep.periodic.Torus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** GLPK solves what is exported. Its tests are skipped where {@code glpsol} is not installed. */
class ExportTest {
  private static final Pattern MOVE = Pattern.compile("\\d+ (up|down)_(\\S+)\\s+\\*\\s+(\\d+)");

  @TempDir Path folder;

  static List<Problem> problems() {
    RotationFamily pairs =
        CustomSets.of(Map.of(DialSet.of(0, 1), 3L, DialSet.of(1, 2), 1L, DialSet.of(0, 2), 2L));
    List<Map.Entry<RotationFamily, Shape>> kinds =
        List.of(
            Map.entry(Intervals.all(), Shape.of(4)),
            Map.entry(Arcs.all(), Shape.of(4)),
            Map.entry(Rectangles.all(), Shape.of(2, 3)),
            Map.entry(Rectangles.all(), Shape.of(2, 1, 2)),
            Map.entry(Torus.all(), Shape.of(3, 2)),
            Map.entry(ConvexSets.all(), Shape.of(2, 2)),
            Map.entry(AnchoredBoxes.all(), Shape.of(2, 3)),
            Map.entry(pairs, Shape.of(3)));
    SplittableRandom random = new SplittableRandom(1);
    List<Problem> problems = new ArrayList<>();
    for (Map.Entry<RotationFamily, Shape> kind : kinds) {
      Shape shape = kind.getValue();
      for (int modulus = 0; modulus <= 5; modulus++) {
        Lock lock = modulus == 0 ? Lock.withoutWrap(shape) : Lock.of(shape, modulus);
        Rules rules =
            Rules.none()
                .withDirection(List.of(Direction.values()).get(random.nextInt(5) % 3))
                .withMaxWidth(random.nextInt(1, 6));
        int values = modulus == 0 ? 4 : modulus;
        Combination start = Combination.generate(shape, dial -> random.nextInt(1 + values / 3));
        Combination target = Combination.generate(shape, dial -> random.nextInt(values));
        problems.add(Problem.of(lock, kind.getKey(), rules, start, target));
      }
    }
    Combination none = Combination.of(0, 0, 0, 0);
    Combination code = Combination.of(9, -1, 6, 7);
    problems.add(Problem.of(Lock.withoutWrap(code.shape()), Intervals.all(), none, code));
    problems.add(Problem.of(Lock.row(4, 10), Intervals.all(), none, Combination.of(4, 8, 2, 6)));
    return problems;
  }

  @ParameterizedTest
  @MethodSource("problems")
  void glpkFindsOurCostAndItsVariablesSpellAPlan(Problem problem) throws Exception {
    Solution ours = problem.solve();
    StringBuilder lp = new StringBuilder();
    StringBuilder mps = new StringBuilder();
    Export.lp(problem, lp);
    Export.mps(problem, mps);

    for (String report : List.of(glpk("--lp", lp), glpk("--freemps", mps))) {
      if (ours.status() == Status.INFEASIBLE) {
        assertThat(report).contains("INTEGER EMPTY");
      } else {
        assertThat(report).contains("INTEGER OPTIMAL", "cost = " + ours.cost() + " (MIN");
        assertThat(problem.replay(plan(report, problem.shape()))).isEqualTo(ours.cost());
      }
    }
  }

  @Test
  void glpkFindsOurCostWithGearsSizesAndLongRotations() throws Exception {
    for (int seed = 0; seed < 30; seed++) {
      Population locks = RealLocks.random(seed);
      Problem problem = locks.problem(locks.draw(seed, 0));
      Solution ours = problem.solve(Solvers.search(), Budget.standard());
      StringBuilder lp = new StringBuilder();
      Export.lp(problem, lp);
      assertThat(glpk("--lp", lp))
          .as("%s", problem)
          .contains(ours.hasPlan() ? "cost = " + ours.cost() + " (MIN" : "INTEGER EMPTY");
    }
  }

  @Test
  void aMoveOfManyDialsIsListedInTheHeader() throws Exception {
    Shape shape = Shape.of(300);
    RotationFamily all = CustomSets.of(List.of(DialSet.of(IntStream.range(0, 300).toArray())));
    Combination threes = Combination.generate(shape, dial -> 3);
    StringBuilder lp = new StringBuilder();
    Export.lp(Problem.of(Lock.of(shape, 10), all, Combination.zeros(shape), threes), lp);

    assertThat(lp).contains("set1 is 1 and 2 and", " 300\n");
    assertThat(lp.toString().lines()).allMatch(line -> line.length() < 255);
    assertThat(glpk("--lp", lp)).containsPattern("up_set1\\s+\\*\\s+3 ");
  }

  @Test
  void tooLargeAModelIsRefusedBeforeAnythingIsWritten() {
    Combination zeros = Combination.zeros(Shape.of(40, 40));
    Problem large = Problem.of(Lock.grid(40, 40, 10), Rectangles.all(), zeros, zeros);
    StringBuilder out = new StringBuilder();

    assertThatThrownBy(() -> Export.mps(large, out))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("150000 sets");
    assertThat(out).isEmpty();
  }

  /** Reads the variables as the header says to. */
  private static Plan plan(String report, Shape shape) {
    Plan.Builder plan = Plan.builder();
    for (Matcher move = MOVE.matcher(report); move.find(); ) {
      int[] dials =
          Splitter.onPattern("_to_|_and_")
              .splitToStream(move.group(2))
              .map(dial -> Splitter.on('.').splitToStream(dial))
              .mapToInt(axes -> shape.dial(axes.mapToInt(c -> Integer.parseInt(c) - 1).toArray()))
              .toArray();
      plan.add(
          move.group(2).contains("_to_") ? DialSet.box(dials[0], dials[1]) : DialSet.of(dials),
          (move.group(1).equals("up") ? 1 : -1) * Long.parseLong(move.group(3)));
    }
    return plan.build();
  }

  private String glpk(String format, CharSequence model) throws IOException, InterruptedException {
    Path input = Files.writeString(folder.resolve("model"), model);
    Path report = folder.resolve("report");
    Path log = folder.resolve("log");
    Process glpsol;
    try {
      glpsol =
          new ProcessBuilder("glpsol", format, input.toString(), "-o", report.toString())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
    } catch (IOException e) {
      return abort("glpsol is not installed");
    }
    int exit = glpsol.waitFor();
    assertThat(Files.readString(log)).doesNotContainIgnoringCase("warning");
    assertThat(exit).as(Files.readString(log)).isZero();
    return Files.readString(report);
  }
}
