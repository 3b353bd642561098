package dev.lockstep.formats.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Families;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solver;
import dev.lockstep.formats.internal.svg.Drawing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanPictureTest {
  private static final String MOVES = "//g[@class='up' or @class='down']";

  private static Problem fromZeros(Lock lock, RotationFamily family, Rules rules, int... target) {
    Shape shape = lock.shape();
    return Problem.of(lock, family, rules, Combination.zeros(shape), Combination.of(shape, target));
  }

  private static Problem fromZeros(Lock lock, String family, int... target) {
    return fromZeros(lock, Families.named(family), Rules.none(), target);
  }

  private static Drawing draw(Problem problem, Solution solution) {
    return Drawing.parse(
        PlanPicture.svg(problem, solution, (dial, value) -> Integer.toString(value)));
  }

  private static Drawing draw(Problem problem) {
    return draw(problem, problem.solve());
  }

  /** The solution that holds just these moves, with nothing proved. */
  private static Solution given(Problem problem, Rotation... moves) {
    Solver solver =
        new Solver() {
          @Override
          public String name() {
            return "given";
          }

          @Override
          public Optional<String> objection(Problem any) {
            return Optional.empty();
          }

          @Override
          public void solve(Problem any, Attempt attempt) {
            if (moves.length > 0) {
              attempt.offer(Plan.of(moves));
            }
          }
        };
    return problem.solve(solver, Budget.standard());
  }

  @Test
  void theExampleOfThePaperHasFourteenBlocksAndIsTheOneInTheManual() throws IOException {
    Problem problem =
        fromZeros(Lock.row(15, 7), "interval", 2, 4, 6, 2, 3, 2, 2, 6, 5, 2, 1, 0, 5, 1, 6);
    String svg =
        PlanPicture.svg(problem, problem.solve(), (dial, value) -> Integer.toString(value));
    assertThat(Drawing.parse(svg).all(MOVES)).hasSize(14);
    assertThat(Drawing.parse(svg).texts()).contains("14 rotations (optimal)", "difference", "lift");
    assertThat(Files.readString(Path.of("../docs/img/plan.svg"))).isEqualToNormalizingNewlines(svg);
  }

  @Property(seed = "2", tries = 40)
  void theBlocksOverEachDialOpenItAndNoneHidesAnother(
      @ForAll @IntRange(min = 1, max = 8) int dials,
      @ForAll @IntRange(min = 1, max = 3) int width,
      @ForAll Direction direction,
      @ForAll long seed) {
    int[] target = new Random(seed).ints(dials, 1, 5).toArray();
    Rules rules =
        (width == 1 ? Rules.none() : Rules.none().withMaxWidth(width)).withDirection(direction);
    Problem problem = fromZeros(Lock.row(dials, 5), Families.named("interval"), rules, target);
    Solution solution = problem.solve();
    Drawing drawing = draw(problem, solution);
    List<Drawing> blocks = drawing.all(MOVES + "/rect");
    assertThat(blocks).hasSize((int) solution.cost());
    List<Drawing> numbers = drawing.all("//text[.='dial']/following-sibling::g[1]/text");
    for (int dial = 0; dial < dials; dial++) {
      double x = numbers.get(dial).number("x");
      List<Drawing> over =
          blocks.stream()
              .filter(b -> b.number("x") < x && x < b.number("x") + b.number("width"))
              .toList();
      int turns = over.stream().mapToInt(b -> b.get("fill").startsWith("url") ? -1 : 1).sum();
      assertThat(Math.floorMod(turns, 5)).isEqualTo(target[dial]);
      assertThat(over.stream().map(block -> block.get("y"))).doesNotHaveDuplicates();
    }
  }

  /** Two hundred nested squares, every other one turned down. */
  @Test
  void nestedConvexMovesAreContourLinesAtEvenSteps() {
    int side = 400;
    Shape shape = Shape.of(side, side);
    Rotation[] squares = new Rotation[side / 2];
    int[] target = new int[shape.size()];
    for (int ring = 0; ring < squares.length; ring++) {
      DialSet square = DialSet.box(ring * (side + 1), (side - 1 - ring) * (side + 1));
      int turns = ring % 2 == 0 ? 1 : -1;
      squares[ring] = new Rotation(square, turns);
      square.listed(shape).dials().forEach(dial -> target[dial] += turns);
    }
    Problem problem = fromZeros(Lock.withoutWrap(shape), "convex", target);
    Drawing drawing = draw(problem, given(problem, squares));
    assertThat(drawing.texts()).contains("100 rotations up", "100 rotations down");
    assertThat(drawing.texts()).anyMatch(text -> text.endsWith("a line for every 5 steps."));
    List<Drawing> lines = drawing.all("//g[@class='contours down'][@fill-opacity]/path");
    assertThat(lines).hasSize(20);
    // A dial is 0.85 wide, and the second line is the square that begins at dial 11.
    assertThat(lines.get(1).get("d")).matches("M9.7. 9.7.L330.2. 9.7.L330.2. 330.2.L9.7. 330.2.z");
    assertThat(drawing.all("//g[@class='contours up'][@fill='none']/path")).hasSize(5);
  }

  /** Each dial is a move of its own, which is the most that a plan needs. */
  @ParameterizedTest
  @CsvSource({"20, 20", "30, 30", "2, 450", "300, 3", "1, 900"})
  void aConvexPlanOnUpToNineHundredDialsShowsEveryMove(int rows, int columns) {
    Shape shape = rows == 1 ? Shape.of(columns) : Shape.of(rows, columns);
    int[] target = new Random(4).ints(shape.size(), 1, 5).toArray();
    Problem problem = fromZeros(Lock.of(shape, 10), "convex", target);
    Solution solution =
        given(
            problem,
            IntStream.range(0, shape.size())
                .mapToObj(dial -> new Rotation(DialSet.box(dial, dial), target[dial]))
                .toArray(Rotation[]::new));
    Drawing drawing = draw(problem, solution);
    Drawing frame = drawing.all("//g[@class='panel']/rect").get(0);
    List<Drawing> shapes = drawing.all("//g[@class='panel']/path");
    List<String> turns = drawing.texts("//g[@class='panel']/text[2]");
    int[] turned = new int[shape.size()];
    for (int move = 0; move < shapes.size(); move++) {
      String[] corner = shapes.get(move).get("d").split("[M h]", -1);
      double across = Double.parseDouble(corner[1]) / frame.number("width");
      double down = (Double.parseDouble(corner[2]) - frame.number("y")) / frame.number("height");
      int dial = (int) (Math.round(down * rows) * columns + Math.round(across * columns));
      turned[dial] += Integer.parseInt(turns.get(move));
    }
    assertThat(turned).isEqualTo(target);
  }

  @Test
  void hugeTurnsGetOneBlockForEachMove() {
    Lock lock = Lock.withoutWrap(Shape.of(2));
    Drawing drawing = draw(fromZeros(lock, "interval", 1_000_000_000, -1_000_000_000));
    assertThat(drawing.all(MOVES)).hasSize(2);
    assertThat(drawing.texts()).contains("2,000,000,000 rotations (optimal)").doesNotContain("k");
    assertThat(drawing.number("height")).isLessThan(1000);
  }

  @Test
  void aSetWithGapsIsJoinedUpAndItsCostIsStated() {
    RotationFamily family = Families.named("custom").withSets(Map.of(DialSet.of(0, 2), 3L));
    Problem problem = fromZeros(Lock.row(3, 10), family, Rules.none(), 2, 0, 2);
    Drawing drawing = draw(problem, given(problem, new Rotation(DialSet.of(0, 2), 2)));
    assertThat(drawing.all(MOVES + "/rect")).hasSize(4);
    assertThat(drawing.all(MOVES + "/line")).hasSize(2);
    assertThat(drawing.texts().get(0)).startsWith("Cost 6 in 2 rotations (not proved optimal");
  }

  @Test
  void anArcThroughTheLastDialIsOneArc() {
    Problem problem = fromZeros(Lock.row(6, 10), "arc", 2, 0, 9, 0, 2, 2);
    Rotation round = new Rotation(DialSet.box(4, 0), 2);
    Drawing drawing = draw(problem, given(problem, round, new Rotation(DialSet.box(2, 2), -1)));
    assertThat(drawing.all(MOVES + "/path")).hasSize(2);
    assertThat(drawing.texts("//g[@class='up']//text")).containsExactly("+2");
    assertThat(drawing.texts("//g[@class='down']//text")).containsExactly("−1");
  }

  @ParameterizedTest
  @CsvSource({"rectangle, 3, 4, 1", "torus, 4, 3, 1", "rectangle, 2, 3, 2", "convex, 3, 3, 1"})
  void eachPanelShadesJustTheDialsThatChanged(String name, int rows, int columns, int depth) {
    Shape shape = depth == 1 ? Shape.of(rows, columns) : Shape.of(rows, columns, depth);
    RotationFamily family = Families.named(name);
    List<DialSet> sets = family.sets(shape, Integer.MAX_VALUE).toList();
    Random random = new Random(3);
    int[] target = new int[shape.size()];
    List<Rotation> moves = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      Rotation move = new Rotation(sets.get(random.nextInt(sets.size())), i % 2 == 0 ? 30 : -7);
      moves.add(move);
      move.set()
          .listed(shape)
          .dials()
          .forEach(d -> target[d] = Math.floorMod(target[d] + move.turns(), 1000));
    }
    Problem problem = fromZeros(Lock.of(shape, 1000), family, Rules.none(), target);
    Solution solution = given(problem, moves.toArray(Rotation[]::new));
    List<Drawing> panels = draw(problem, solution).all("//g[@class='panel']");

    assertThat(panels).hasSize(solution.plan().size() + 1);
    String faces = "g[@class='faces']/text";
    for (int i = 1; i < panels.size(); i++) {
      List<String> before = panels.get(i - 1).texts(faces);
      List<String> after = panels.get(i).texts(faces);
      List<Drawing> shading = panels.get(i).all("g/rect");
      List<Drawing> shown = panels.get(i).all(faces);
      for (int dial = 0; dial < shape.size(); dial++) {
        Drawing face = shown.get(dial);
        assertThat(shading.stream().anyMatch(rect -> rect.covers(face)))
            .isEqualTo(!before.get(dial).equals(after.get(dial)));
      }
    }
    assertThat(panels.get(panels.size() - 1).texts(faces))
        .isEqualTo(IntStream.of(target).mapToObj(Integer::toString).toList());
  }

  @Test
  void anAnswerWithoutMovesSaysWhy() {
    assertThat(draw(fromZeros(Lock.row(1, 10), "arc", 0)).texts())
        .contains("0 rotations: the lock is already open");
    Rules up = Rules.none().withDirection(Direction.UP);
    Lock integers = Lock.withoutWrap(Shape.of(1, 2));
    assertThat(draw(fromZeros(integers, Families.named("rectangle"), up, -1, 0)).texts())
        .contains("No plan exists (proved)", "start", "target")
        .anyMatch(text -> text.contains("up only"));
    RotationFamily pair = Families.named("custom").withSets(Map.of(DialSet.of(0, 1), 1L));
    Problem open = fromZeros(Lock.row(2, 10), pair, Rules.none(), 1, 1);
    assertThat(draw(open, given(open)).texts())
        .contains("No plan was found, and none is ruled out");
  }

  @ParameterizedTest
  @CsvSource({"interval, 1", "arc, 1", "rectangle, 2"})
  void symbolsStayText(String family, int axes) {
    Problem problem = fromZeros(Lock.of(axes == 1 ? Shape.of(2) : Shape.of(1, 2), 2), family, 1, 1);
    Solution solution = given(problem, new Rotation(DialSet.box(0, 1), 1));
    String svg =
        PlanPicture.svg(problem, solution, (dial, value) -> value == 0 ? "<script>" : "&\"");
    assertThat(Drawing.parse(svg).texts()).contains("<script>", "&\"");
  }

  @Test
  void aLargePlanIsSummarisedAndSaysSo() {
    int[] target = IntStream.range(0, 300_000).map(dial -> dial % 3 == 0 ? 0 : 2).toArray();
    Drawing drawing = draw(fromZeros(Lock.row(target.length, 10), "interval", target));
    assertThat(drawing.texts())
        .contains("Too large to draw in full: a summary of 100,000 moves")
        .contains("200,000 rotations up", "0 rotations down", "2");
    assertThat(drawing.all("//*")).hasSizeLessThan(100);
  }
}
