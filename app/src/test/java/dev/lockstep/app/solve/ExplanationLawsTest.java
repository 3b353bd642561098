package dev.lockstep.app.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.prices.PriceSolver;
import dev.lockstep.formats.Answer;
import dev.lockstep.formats.Request;
import dev.lockstep.formats.Requests;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Explanations are short, give one proof, define each term once, and show true numbers. */
class ExplanationLawsTest {
  private static final Pattern CONCLUSION =
      Pattern.compile("no plan costs less than (?:[^.]*[=:] )?(\\d+)\\.");

  private final Random random = new Random(24);

  private String dials(int rows, int columns, int modulus) {
    return IntStream.range(0, rows)
        .mapToObj(
            row ->
                random
                    .ints(columns, 0, modulus)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(",")))
        .collect(Collectors.joining("/"));
  }

  private static Request request(String start, String options) {
    return Requests.fromJson("{'start': '%s', %s}".formatted(start, options).replace('\'', '"'));
  }

  private static List<String> output(Problem problem, Solution solution) {
    return Answer.of(problem, solution).withExplanation().toTable().lines().toList();
  }

  @Test
  void everyLockOfFourDialsTakesThirtyLines() {
    for (int code = 1; code < 10_000; code++) {
      checkClassic(Requests.read("0000", "%04d".formatted(code)));
    }
  }

  @ParameterizedTest
  @CsvSource({"3, 10", "5, 10", "6, 10", "6, 6", "5, 26", "6, 40", "6, 100"})
  void soDoOtherBikeLocks(int dials, int modulus) {
    for (int lock = 0; lock < 200; lock++) {
      checkClassic(request(dials(1, dials, modulus), "'modulus': " + modulus));
    }
  }

  private static void checkClassic(Request request) {
    Solution solution = request.solve();
    List<String> lines = output(request.problem(), solution);
    assertThat(lines).as("%s", request).hasSizeLessThanOrEqualTo(30);
    if (solution.cost() > 0) {
      Explanation why = solution.explanation();
      long[] differences = differences(request.problem());
      long[] jumps = new long[differences.length + 1];
      for (int dial = 0; dial < differences.length; dial++) {
        jumps[dial] += differences[dial];
        jumps[dial + 1] -= differences[dial];
      }
      assertThat(table(why, "differences")).isEqualTo(differences);
      assertThat(table(why, "jumps")).isEqualTo(jumps);
      assertThat(size(jumps) / 2 - size(table(why, "saved"))).isEqualTo(solution.cost());
      assertThat(why.toString()).contains("Theorem 1").endsWith("= " + solution.cost() + ".");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          3 | 4 | 10 | 'modulus': 10
          2 | 2 | 10 | 'modulus': 10
          4 | 4 |  3 | 'modulus': 3
          6 | 6 |  2 | 'modulus': 2
          3 | 4 | 10 | 'no_wrap': true
          3 | 3 |  5 | 'modulus': 5, 'direction': 'up'
          3 | 3 |  5 | 'modulus': 5, 'max_width': 2
          2 | 3 | 10 | 'max_steps': 2
          3 | 4 |  5 | 'modulus': 5, 'family': 'torus'
          3 | 3 |  4 | 'modulus': 4, 'family': 'convex'
          3 | 4 | 10 | 'family': 'anchored'
          1 | 6 | 10 | 'family': 'arc'
          1 | 3 | 10 | 'family': 'arc'
          1 | 6 | 10 | 'direction': 'down'
          1 | 6 | 10 | 'max_width': 2
          1 | 6 | 10 | 'max_width': 2, 'no_wrap': true
          1 | 5 | 10 | 'max_steps': 'any'
          1 | 5 | 10 | 'max_steps': 2
          1 | 3 | 10 | 'modulus': [31, 12, 10]
          """)
  void anyOtherSmallLockTakesFifty(int rows, int columns, int values, String options) {
    for (int lock = 0; lock < 8; lock++) {
      Request request = request(dials(rows, columns, values), options);
      Problem problem = request.problem();
      Solution solution = problem.solve(Budget.seconds(1));
      List<String> lines = output(problem, solution);
      String all = request + "\n" + String.join("\n", lines);
      Explanation why = solution.explanation();
      String text =
          why.steps().stream().map(Explanation.Step::text).collect(Collectors.joining(" "));

      assertThat(lines).as(all).hasSizeLessThanOrEqualTo(50);
      assertThat(text)
          .as(all)
          .doesNotContain("The solver proved that")
          .doesNotContainPattern("/ \\d{3}");
      if (solution.lowerBound() > 0) {
        assertThat(CONCLUSION.matcher(text).results().map(found -> found.group(1)))
            .as(all)
            .hasSize(text.contains("an ordinary lock") ? 2 : 1)
            .endsWith(Long.toString(solution.lowerBound()));
      }
      checkTerms(why, text, all);
      if (!text.contains("smaller grid") && !text.contains("an ordinary lock")) {
        checkCorners(problem, why, solution.lowerBound());
      }
      checkWeights(problem, why, text);
      long[] totals = table(why, "totals");
      if (totals.length == problem.shape().size()) {
        assertThat(Arrays.stream(totals).map(problem.lock()::reduce).toArray())
            .as(all)
            .isEqualTo(differences(problem));
      }
    }
  }

  @Test
  void pricesAreLeftToTheCertificate() {
    Request request = request("069/984/619", "'direction': 'up'");
    Solution solution =
        request.problem().solve(new PriceSolver(), Budget.standard().withCertificate());
    assertThat(solution.certificate().orElseThrow().bound()).isEqualTo(15);
    assertThat(lines(solution.explanation())).isEmpty();
    assertThat(solution.explanation().toString())
        .contains("collects more than 14.", "--certificate");
  }

  private static void checkTerms(Explanation why, String text, String all) {
    for (String term : List.of("difference", "jump", "corner", "total")) {
      List<Integer> definitions =
          Pattern.compile("(?<=A |A dial's )" + term + " is ")
              .matcher(text)
              .results()
              .map(MatchResult::start)
              .toList();
      assertThat(definitions)
          .as("%s in %s", term, all)
          .isEqualTo(text.contains(term) ? List.of(text.indexOf(term)) : List.of());
    }
    assertThat(lines(why).stream().map(Explanation.Line::label).filter(label -> !label.isEmpty()))
        .as(all)
        .doesNotHaveDuplicates();
  }

  /** Works out each corner from its four dials, as the text tells the reader to. */
  private static void checkCorners(Problem problem, Explanation why, long bound) {
    long[] shown = table(why, "corners");
    if (shown.length == 0) {
      return;
    }
    int rows = problem.shape().length(0);
    int columns = problem.shape().length(1);
    int edge = problem.family().isPeriodic() ? 0 : 1;
    long[] missed = shown.clone();
    for (int dial = 0; dial < rows * columns; dial++) {
      for (int side = 0; side < 4; side++) {
        int row = (dial / columns + side / 2) % (rows + edge);
        int column = (dial % columns + side % 2) % (columns + edge);
        missed[row * (columns + edge) + column] -=
            (side % 3 == 0 ? 1 : -1) * problem.difference(dial);
      }
    }
    assertThat(Arrays.stream(missed).map(problem.lock()::reduce).toArray()).containsOnly(0);
    long needed = Arrays.stream(shown).map(problem.rules()::rotations).sum();
    assertThat((needed + 3) / 4).isEqualTo(bound);
  }

  /** Tries every legal rotation against the weights. */
  private static void checkWeights(Problem problem, Explanation why, String text) {
    long[] weights = table(why, "weights");
    if (weights.length == 0) {
      return;
    }
    long sum =
        IntStream.range(0, weights.length)
            .mapToLong(at -> weights[at] * problem.difference(at))
            .sum();
    long most =
        problem
            .family()
            .sets(problem.shape(), problem.rules().maxWidth())
            .mapToLong(
                set ->
                    set.listed(problem.shape()).dials().stream().mapToLong(at -> weights[at]).sum())
            .map(Math::abs)
            .max()
            .orElseThrow();
    assertThat(text).contains("must grow by " + sum + ".", "none adds more than " + most + ".");
  }

  private static long[] differences(Problem problem) {
    return IntStream.range(0, problem.shape().size())
        .mapToLong(
            dial ->
                Math.floorMod(
                    problem.target().get(dial) - problem.start().get(dial),
                    problem.lock().modulus()))
        .toArray();
  }

  private static long size(long[] values) {
    return Arrays.stream(values).map(Math::abs).sum();
  }

  private static List<Explanation.Line> lines(Explanation why) {
    return why.steps().stream().flatMap(step -> step.lines().stream()).toList();
  }

  /** The numbers of the line with a label, and of the lines without one below it. */
  private static long[] table(Explanation why, String label) {
    List<Long> values = new ArrayList<>();
    String current = "";
    for (Explanation.Line line : lines(why)) {
      current = line.label().isEmpty() ? current : line.label();
      if (current.equals(label)) {
        values.addAll(line.values().asList());
      }
    }
    return values.stream().mapToLong(Long::longValue).toArray();
  }
}
