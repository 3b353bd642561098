package dev.lockstep.core.internal.explain;

import com.google.common.math.LongMath;
import dev.lockstep.core.Certificate;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Knob;
import dev.lockstep.core.PriceTable;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Prices;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.boxes.Boxes;
import dev.lockstep.core.internal.boxes.TableView;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The argument from prices: in full where they are small whole weights, and else in outline. */
public final class PriceExplanation {
  /** The largest weight, and the largest divisor, that a reader is asked to work with. */
  private static final long HEAVIEST = 12;

  private PriceExplanation() {}

  /** Why the bound of a checked certificate holds. */
  public static Explanation of(Problem problem, Certificate certificate) {
    return asWeights(problem, certificate).orElseGet(() -> outline(certificate));
  }

  private static Explanation outline(Certificate certificate) {
    boolean dialsOnly =
        certificate.prices().tables().stream()
            .allMatch(table -> table.axes().stream().allMatch(View.DIALS::equals));
    return Explanation.of(
            "This proof takes too much arithmetic to do by hand. The solver put a price on each"
                + " step that a dial can make"
                + (dialsOnly ? "" : ", alone or against its neighbours")
                + ". A rotation collects the prices of the steps that it makes.")
        .then(
            ("An exact check shows that no rotation collects more than it costs, and that any plan"
                    + " that opens the lock collects more than %s. Costs are whole numbers. %s")
                .formatted(certificate.bound() - 1, Terms.share(certificate.bound(), 1)))
        .then("The option --certificate prints the prices, and lockstep verify checks them.");
  }

  /**
   * Without wrap-around each entry moves one known way, so one of its two prices is enough. The
   * prices are then linear, and add up to a weight for each dial.
   */
  private static Optional<Explanation> asWeights(Problem problem, Certificate certificate) {
    Shape shape = problem.shape();
    Prices prices = certificate.prices();
    if (problem.lock().wraps() || shape.size() > Tables.MOST_NUMBERS) {
      return Optional.empty();
    }
    long[] weights = new long[shape.size()];
    long unit = prices.scale();
    try {
      prices.tables().forEach(table -> addWeights(problem, table, weights));
      for (long weight : weights) {
        unit = LongMath.gcd(unit, Math.absExact(weight));
      }
    } catch (ArithmeticException tooHeavy) {
      return Optional.empty();
    }
    long common = unit;
    Arrays.setAll(weights, dial -> weights[dial] / common);
    return ofWeights(problem, weights, prices.scale() / unit, certificate.bound());
  }

  /**
   * The argument from a weight for each dial of a lock without wrap-around; empty unless the
   * weights are few and small, and reach the bound.
   *
   * @param each the most that a rotation of cost 1 adds to the weighted sum, as the caller checked
   */
  private static Optional<Explanation> ofWeights(
      Problem problem, long[] weights, long each, long bound) {
    Shape shape = problem.shape();
    if (weights.length > Tables.MOST_NUMBERS
        || shape.axes() > 2
        || each < 1
        || each > HEAVIEST
        || Arrays.stream(weights).anyMatch(weight -> Math.abs(weight) > HEAVIEST)) {
      return Optional.empty();
    }
    long sum =
        IntStream.range(0, weights.length)
            .mapToLong(at -> weights[at] * problem.difference(at))
            .sum();
    if (LongMath.divide(sum, each, RoundingMode.CEILING) != bound) {
      return Optional.empty();
    }
    String perCost = Boxes.of(problem.family()).isPresent() ? "" : " for each unit of its cost";
    return Optional.of(
        Explanation.of(
                "Multiply each dial by the weight that the solver chose for it, and add them up.",
                Tables.rows("weights", weights, shape.length(shape.axes() - 1)))
            .then(
                "From start to target this sum must grow by %s. Try any legal rotation: none adds more than %s%s. %s"
                    .formatted(sum, each, perCost, Terms.share(sum, each))));
  }

  private static void addWeights(Problem problem, PriceTable table, long[] weights) {
    TableView view = new TableView(problem.shape(), table.axes());
    long[] wanted = view.wanted(problem);
    for (int dial = 0; dial < weights.length; dial++) {
      int at = dial;
      view.show(
          Knob.of(DialSet.box(dial, dial)),
          (entry, sign) -> {
            long price = wanted[entry] > 0 ? table.up().get(entry) : -table.down().get(entry);
            weights[at] = Math.addExact(weights[at], Math.multiplyExact(sign, price));
          });
    }
  }
}
