package dev.lockstep.core;

import dev.lockstep.core.internal.explain.PriceExplanation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The prices that the solvers of one attempt came upon. They are written out and checked only when
 * someone asks. Immutable.
 */
final class HeldPrices {
  private record Entry(long atMost, Supplier<Certificate> checked) {}

  private static final Certificate NOTHING = new Certificate(0, Prices.of(1));

  private final Problem problem;

  /** The most promising first, and of equal ones the earliest. */
  private final List<Entry> entries;

  private HeldPrices(Problem problem, List<Entry> entries) {
    this.problem = problem;
    this.entries = entries;
  }

  static HeldPrices none(Problem problem) {
    return new HeldPrices(problem, List.of());
  }

  /** These, and prices that prove at most so much. */
  HeldPrices with(long atMost, Supplier<Prices> prices) {
    return with(new Entry(atMost, () -> check(problem, prices.get())), entries);
  }

  /** These, and prices that passed the check, which make all weaker ones needless. */
  HeldPrices with(Certificate checked) {
    return with(
        new Entry(checked.bound(), () -> checked),
        entries.stream().filter(entry -> entry.atMost() >= checked.bound()).toList());
  }

  private HeldPrices with(Entry entry, List<Entry> others) {
    // Every lock of a batch comes through here, and a sorted stream takes as long as its formula.
    List<Entry> all = new ArrayList<>(others);
    int place = 0;
    while (place < all.size() && all.get(place).atMost() >= entry.atMost()) {
      place++;
    }
    all.add(place, entry);
    return new HeldPrices(problem, all);
  }

  /** The prices that prove most, checked; with none, the bound 0. */
  Certificate best() {
    Certificate best = NOTHING;
    for (Entry entry : entries) {
      if (entry.atMost() > best.bound()) {
        Certificate other = entry.checked().get();
        best = other.bound() > best.bound() ? other : best;
      }
    }
    return best;
  }

  /** The argument from prices if they prove the whole bound, and the solver's own reason. */
  Explanation explain(Solution.Proof proof) {
    if (!entries.isEmpty() && entries.get(0).atMost() >= Math.max(1, proof.bound())) {
      Certificate best = best();
      if (best.bound() == proof.bound()) {
        return PriceExplanation.after(
            proof.withPrices() ? List.of() : proof.reason().get().steps(), problem, best);
      }
    }
    return proof.reason().get();
  }

  /** Checks a solver's prices, so that a fault is a bug. Those too large to check prove nothing. */
  static Certificate check(Problem problem, Prices prices) {
    try {
      return new Certificate(PriceCheck.boundOf(problem, prices), prices);
    } catch (ArithmeticException e) {
      return NOTHING;
    } catch (InvalidCertificateException | InvalidInputException e) {
      throw new IllegalStateException("a solver made false prices: " + e.getMessage(), e);
    }
  }
}
