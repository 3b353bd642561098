package dev.lockstep.core.internal.explain;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ObjectArrays;
import dev.lockstep.core.Certificate;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Lock;
import dev.lockstep.core.PriceTable;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Prices;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.boxes.TableView;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The argument from prices, in words and tables. */
public final class PriceExplanation {
  private final Problem problem;
  private final Prices prices;
  private Explanation text;

  private PriceExplanation(Problem problem, Prices prices, Explanation before) {
    this.problem = problem;
    this.prices = prices;
    this.text = before;
  }

  /** Continues an explanation with why the certificate's bound holds. */
  public static Explanation after(
      List<Explanation.Step> before, Problem problem, Certificate certificate) {
    return new PriceExplanation(
            problem, certificate.prices(), new Explanation(ImmutableList.copyOf(before)))
        .explain(certificate.bound());
  }

  private Explanation explain(long bound) {
    Shape shape = problem.shape();
    if (text.steps().isEmpty()) {
      TableView dials = TableView.along(shape, View.DIALS);
      text =
          text.then(
              "The difference, target minus start, is how far each dial has to go"
                  + (problem.lock().wraps() ? " when it turns up." : "."),
              rows("difference", dials.axes(), dials.wanted(problem)));
    } else {
      text = text.then("Prices prove the same bound, in a way that anyone can check.");
    }
    BigInteger total = BigInteger.ZERO;
    for (PriceTable table : prices.tables()) {
      total = total.add(explain(table, prices.tables().indexOf(table) == 0));
    }
    boolean even = total.mod(BigInteger.valueOf(prices.scale())).signum() == 0;
    return text.then(
        "Any plan that opens the lock must collect all this worth, %s. But no legal rotation collects more than %s for each unit of its cost. So no plan costs less than %s / %s%s %s."
            .formatted(
                total,
                prices.scale(),
                total,
                prices.scale(),
                even ? " =" : ", rounded up:",
                bound));
  }

  private BigInteger explain(PriceTable table, boolean first) {
    List<View> axes = table.axes();
    long[] wanted = new TableView(problem.shape(), axes).wanted(problem);
    Lock lock = problem.lock();
    long[] worth = new long[wanted.length];
    BigInteger total = BigInteger.ZERO;
    boolean fits = true;
    for (int entry = 0; entry < wanted.length; entry++) {
      BigInteger rising =
          BigInteger.valueOf(table.up().get(entry)).multiply(BigInteger.valueOf(wanted[entry]));
      BigInteger falling =
          BigInteger.valueOf(table.down().get(entry))
              .multiply(BigInteger.valueOf(lock.reduce(-wanted[entry])));
      BigInteger least = lock.wraps() ? rising.min(falling) : rising.max(falling);
      fits &= least.bitLength() < Long.SIZE;
      worth[entry] = least.longValue();
      total = total.add(least);
    }
    String noun = noun(axes);
    if (!noun.equals("dial")) {
      text = text.then(describe(axes, noun, first), rows(noun + "s", axes, wanted));
    }
    explainPrices(table, noun, first);
    String rule =
        lock.wraps()
            ? "A %s of r has to rise r steps, or fall %s − r. Its worth is the price of the cheaper way"
                .formatted(noun, lock.modulus())
            : "Each %s has to rise or fall by its amount. That times the price is its worth"
                .formatted(noun);
    text =
        text.then(
            (first ? rule : "The worth of each follows in the same way")
                + ". Together they are worth "
                + total
                + ".",
            fits ? rows("worth", axes, worth) : new Explanation.Line[0]);
    return total;
  }

  private void explainPrices(PriceTable table, String noun, boolean first) {
    String offer =
        first
            ? "Put a price on each step that a %s moves, and let a rotation collect the prices of the steps it makes."
                .formatted(noun)
            : "These %ss have prices too.".formatted(noun);
    long up = table.up().get(0);
    long down = table.down().get(0);
    if (table.up().stream().allMatch(price -> price == up)
        && table.down().stream().allMatch(price -> price == down)) {
      text =
          text.then(
              offer
                  + " Here every step up has the price %s, and every step down %s."
                      .formatted(up, down));
      return;
    }
    Explanation.Line[] shown =
        Tables.lines(
            ObjectArrays.concat(
                rows("price up", table.axes(), table.up().toArray()),
                rows("price down", table.axes(), table.down().toArray()),
                Explanation.Line.class));
    text =
        text.then(
            offer
                + (shown.length == 0
                    ? " There are too many to show here; the certificate lists them."
                    : ""),
            shown);
  }

  private static String noun(List<View> axes) {
    long differenced = axes.stream().filter(view -> view != View.DIALS).count();
    return differenced == 0 ? "dial" : differenced == 1 ? "jump" : "corner";
  }

  private String describe(List<View> axes, String noun, boolean first) {
    List<String> along = new ArrayList<>();
    for (int axis = 0; axis < axes.size(); axis++) {
      if (axes.get(axis) != View.DIALS) {
        along.add(axes.size() != 2 ? "axis " + (axis + 1) : axis == 0 ? "each column" : "each row");
      }
    }
    String where = axes.size() == 1 ? "" : " along " + String.join(", and then along ", along);
    String ends =
        axes.contains(View.CYCLIC)
            ? "the last dial comes before the first"
            : "beyond both ends stands a 0";
    String reduced =
        problem.lock().wraps() ? " Results count modulo " + problem.lock().modulus() + "." : "";
    if (!first) {
      return "Also take the jumps" + where + ".";
    }
    return "From each difference subtract the one before it%s; %s.%s Call these the %ss. A rotation changes them only at the edge of the dials that it turns."
        .formatted(where, ends, reduced, noun);
  }

  /** A table with one line for each row of its entries; none if it is too large to read. */
  private Explanation.Line[] rows(String label, List<View> axes, long[] values) {
    int last = axes.size() - 1;
    int length = axes.get(last).entries(problem.shape().length(last));
    return IntStream.range(0, values.length <= Tables.MOST_NUMBERS / 2 ? values.length / length : 0)
        .mapToObj(
            row ->
                Explanation.Line.of(
                    row == 0 ? label : "",
                    Arrays.copyOfRange(values, row * length, (row + 1) * length)))
        .toArray(Explanation.Line[]::new);
  }
}
