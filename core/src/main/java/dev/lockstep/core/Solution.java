package dev.lockstep.core;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The answer to a problem: the best plan found, already replayed, and the bound proved. */
public final class Solution {
  /**
   * How a solve stands, apart from what it found.
   *
   * @param note asked only if someone wants it
   */
  record Circumstances(
      String solver, Ending ending, long nanos, SolveLog log, @Nullable Supplier<String> note) {}

  private final Problem problem;
  private final Findings.@Nullable Found found;
  private final Findings.Proof proof;
  private final HeldPrices prices;
  private final @Nullable Certificate certificate;
  private final Circumstances circumstances;
  private final @Nullable CheapestPlans listed;

  Solution(
      Problem problem,
      Findings findings,
      @Nullable Certificate certificate,
      Circumstances circumstances) {
    this.problem = problem;
    this.found = findings.found();
    this.proof = findings.proof();
    this.prices = findings.prices();
    this.certificate = certificate;
    this.circumstances = circumstances;
    this.listed = null;
  }

  /** A solution with the plans that were listed for it, and what there is to say of them. */
  Solution(Solution solved, CheapestPlans listed, @Nullable String remark, long nanos) {
    Circumstances before = solved.circumstances;
    Supplier<String> note =
        remark == null
            ? before.note()
            : () -> solved.note().map(own -> own + " ").orElse("") + remark;
    this.problem = solved.problem;
    this.found = solved.found;
    this.proof = solved.proof;
    this.prices = solved.prices;
    this.certificate = solved.certificate;
    this.circumstances =
        new Circumstances(before.solver(), before.ending(), nanos, before.log(), note);
    this.listed = listed;
  }

  /** Whether there is a plan, and what is proved. */
  public Status status() {
    if (found == null) {
      return proof.infeasible() ? Status.INFEASIBLE : Status.UNKNOWN;
    }
    return found.cost() == proof.bound() ? Status.OPTIMAL : Status.FEASIBLE;
  }

  /** Whether the status is optimal or feasible. */
  public boolean hasPlan() {
    return found != null;
  }

  /**
   * The moves.
   *
   * @throws IllegalStateException unless {@link #hasPlan}
   */
  public Plan plan() {
    return found().plan();
  }

  /**
   * The plan's cost: the sum of each move's {@link Rules#rotations} times the cost of its set.
   *
   * @throws IllegalStateException unless {@link #hasPlan}
   */
  public long cost() {
    return found().cost();
  }

  /** No plan in the whole family costs less than this. */
  public long lowerBound() {
    return proof.bound();
  }

  /**
   * The solver that was asked for; for {@code auto}, the method that last improved the plan or the
   * bound.
   */
  public String solver() {
    return circumstances.solver();
  }

  /** Why the solve ended. */
  public Ending ending() {
    return circumstances.ending();
  }

  /**
   * If the solve ended unproved with time left, a sentence or two that say why; and one if a
   * shorter plan was past {@link Budget#mostListed}, or the {@link #cheapestPlans} may not be all.
   */
  public Optional<String> note() {
    return Optional.ofNullable(circumstances.note()).map(Supplier::get);
  }

  /** The plans of the least cost. Empty unless the budget was {@link Budget#withPlans}. */
  public Optional<CheapestPlans> cheapestPlans() {
    return Optional.ofNullable(listed);
  }

  /** Which method found what. Empty unless the budget was {@link Budget#withLog}. */
  public SolveLog log() {
    return circumstances.log();
  }

  /** How long the solve took. */
  public Duration elapsed() {
    return Duration.ofNanos(circumstances.nanos());
  }

  /** Why the lower bound holds, or why no plan exists. Worked out on each call. */
  public Explanation explanation() {
    return proof.infeasible() ? proof.reason().get() : prices.explain(problem, proof);
  }

  /**
   * Checked prices from which anyone can recompute a lower bound. That is at most {@link
   * #lowerBound}, and less where a search proved more than prices can.
   *
   * <p>Empty unless the budget was {@link Budget#withCertificate} and there is a plan; also for
   * dials of different sizes, and for rotations of several steps.
   */
  public Optional<Certificate> certificate() {
    return Optional.ofNullable(certificate);
  }

  /**
   * A checked proof that no plan exists. Under {@link Budget#withCertificate} every such answer has
   * one, unless only the direction forbids a plan, or none was found within 64 bits and the limits
   * of elimination. Otherwise it is there if the solver came upon it.
   */
  public Optional<Invariant> invariant() {
    return Optional.ofNullable(proof.invariant());
  }

  /**
   * The best prices that the solvers came upon without looking for more; for a solver that builds
   * on this one. Worked out on each call.
   */
  public Prices prices() {
    return prices.best().prices();
  }

  private Findings.Found found() {
    if (found == null) {
      throw new IllegalStateException("there is no plan: the status is " + status());
    }
    return found;
  }

  @Override
  public String toString() {
    return status() + (found == null ? "" : ", cost " + cost()) + ", bound " + lowerBound();
  }
}
