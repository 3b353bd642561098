package dev.lockstep.core;

import dev.lockstep.core.internal.explain.PriceExplanation;
import dev.lockstep.core.internal.explain.Simplest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/**
 * The prices that the solvers of one attempt came upon. They are written out and checked only when
 * someone asks. Immutable.
 */
final class HeldPrices {
  private record Entry(long atMost, boolean isChecked, Supplier<Certificate> checked) {}

  private static final Certificate NOTHING = new Certificate(0, Prices.of(1));

  static final HeldPrices NONE = new HeldPrices(List.of());

  /** The most promising first, and of equal ones the earliest. */
  private final List<Entry> entries;

  private HeldPrices(List<Entry> entries) {
    this.entries = entries;
  }

  /** Prices that prove at most so much. */
  static HeldPrices of(Problem problem, long atMost, Supplier<Prices> prices) {
    return new HeldPrices(List.of(new Entry(atMost, false, () -> check(problem, prices.get()))));
  }

  /** Prices that passed the check. */
  static HeldPrices of(Certificate checked) {
    return new HeldPrices(List.of(new Entry(checked.bound(), true, () -> checked)));
  }

  /** These and others. Prices that passed the check make all that follow them needless. */
  HeldPrices and(HeldPrices others) {
    if (entries.isEmpty() || others.entries.isEmpty()) {
      return entries.isEmpty() ? others : this;
    }
    List<Entry> all = new ArrayList<>(entries);
    all.addAll(others.entries);
    all.sort(Comparator.comparingLong(Entry::atMost).reversed());
    int needed = 1;
    while (needed < all.size() && !all.get(needed - 1).isChecked()) {
      needed++;
    }
    return new HeldPrices(List.copyOf(all.subList(0, needed)));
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

  /** The solver's own reason; if it gave none, a simple argument, and failing that the prices. */
  Explanation explain(Problem problem, Findings.Proof proof) {
    Explanation own = proof.reason().get();
    return own.steps().isEmpty()
        ? Simplest.or(problem, proof.bound(), () -> byPrices(problem, proof.bound())).get()
        : own;
  }

  private Explanation byPrices(Problem problem, long bound) {
    Certificate best = best();
    return best.bound() == bound
        ? PriceExplanation.of(problem, best)
        : Explanation.of("The solver proved that no plan costs less than " + bound + ".");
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
