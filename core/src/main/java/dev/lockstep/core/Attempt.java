package dev.lockstep.core;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.lockstep.core.internal.matrix.Model;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One solve in progress, as a {@link Solver} sees it: the clock, the best plan and the best bound.
 * Safe to use from several threads. Once the solve has returned, it is over and ignores reports.
 */
public final class Attempt {
  private final Problem problem;
  private final Budget budget;
  private final Clock clock;

  /** The name of the solver that was asked for; null for {@code auto}. */
  private final @Nullable String chosen;

  /** Null unless someone follows the solve. */
  private final @Nullable Progress progress;

  /** Whether the loop that this attempt works for needs it no more. */
  private final @Nullable BooleanSupplier calledOff;

  private final ListingLimit listing;
  private final Stints stints;

  /** Holds the findings: this attempt, unless it is a {@link #side} of another. */
  private final Attempt keeper;

  /** Null unless the solver runs {@link Alone}. */
  private final Alone.@Nullable Watch watch;

  private volatile Findings findings;
  private volatile boolean sawUncountable;
  private @Nullable Model model;

  Attempt(Problem problem, Budget budget, String solver, boolean chosen) {
    Attempt outer = budget.outer();
    this.problem = problem;
    this.listing = new ListingLimit(problem, budget, outer == null ? null : outer.listing);
    this.budget = budget.withMostListed(listing.most());
    this.clock = new Clock(budget, outer == null ? null : outer.clock);
    this.chosen = chosen ? solver : null;
    this.keeper = this;
    this.watch = null;
    this.calledOff = outer == null ? null : outer::isCalledOff;
    this.findings = new Findings(null, Findings.NOTHING_PROVED, HeldPrices.NONE, solver);

    this.progress =
        budget.listener() != null || budget.wantsLog() || budget.gap() > 0
            ? new Progress(budget, clock, findings, seen -> running(seen, log()))
            : null;
    this.stints = new Stints(solver, clock, budget.wantsLog() ? progress : null);
  }

  /**
   * A sub-problem's steps report only through the loop, so that its listener hears a fixed story.
   */
  private Attempt(
      Attempt whole,
      String step,
      BooleanSupplier calledOff,
      boolean sharesFindings,
      Alone.@Nullable Watch watch) {
    Findings known = whole.findings();
    this.keeper = sharesFindings ? whole.keeper : this;
    this.watch = watch;
    this.problem = whole.problem;
    this.listing = whole.listing;
    this.budget = whole.budget;
    this.clock = whole.clock;
    this.chosen = whole.chosen;
    this.calledOff = () -> calledOff.getAsBoolean() || whole.isCalledOff();
    this.findings = new Findings(known.found(), known.proof(), HeldPrices.NONE, step);

    this.progress = sharesFindings || budget.outer() == null ? whole.progress : null;
    this.stints = new Stints(step, clock, budget.wantsLog() ? progress : null);
  }

  /**
   * Whether to stop: the answer is proved or within the budget's gap, time is up, or the caller was
   * interrupted.
   */
  public boolean isOver() {
    return isSettled() || isCalledOff() || clock.isInterrupted() || clock.left() <= 0;
  }

  /**
   * Like {@link #isOver()}, for a solver that needs {@code reserve} to finish after it stops. If
   * less time is left, a solve that stays unproved ends as {@link Ending#OUT_OF_TIME}.
   */
  public boolean isOver(Duration reserve) {
    return clock.hasLessThan(TimeUnit.NANOSECONDS.convert(reserve)) || isOver();
  }

  /** Whether the best plan is proved optimal, or it is proved that there is none. */
  public boolean isSettled() {
    return findings().isSettled();
  }

  /**
   * What is left of the budget, fit for solving a sub-problem: its time, threads and seed, and
   * nothing else. An interrupt ends that solve too.
   */
  public Budget remaining() {
    return budget.forPartOf(this, clock.left());
  }

  /** The answer so far. */
  public Solution best() {
    return running(findings(), SolveLog.EMPTY);
  }

  /**
   * Replays a plan, and keeps it if it is the cheapest yet. One whose cost overflows is dropped, as
   * is one past {@link Budget#mostListed}. Where a rotation may have several steps, the plan with
   * fewer steps wins a tie.
   *
   * @throws IllegalStateException if it fails replay or contradicts a proof: a bug in a solver
   */
  public synchronized void offer(Plan plan) {
    long cost;
    try {
      cost = Replay.costOf(problem, plan);
    } catch (InvalidPlanException e) {
      throw new IllegalStateException(
          "solver " + stints.method() + " made a wrong plan: " + e.getMessage(), e);
    }
    if (cost == Replay.UNCOUNTABLE) {
      keeper.sawUncountable = true;
      return;
    }
    Findings.Found held = findings().found();
    if ((held == null || cost <= held.cost()) && listing.admits(plan, cost)) {
      report(Findings.Found.of(problem, plan, cost), Findings.NOTHING_PROVED, HeldPrices.NONE);
    }
  }

  /**
   * Records that no plan costs less than {@code bound}. That must hold for the whole family: a
   * bound proved on some of its sets is none.
   *
   * @param reason asked only if someone wants the explanation
   * @throws IllegalStateException if a cheaper plan is held: a bug in a solver
   */
  public synchronized void proveBound(long bound, Supplier<Explanation> reason) {
    report(null, new Findings.Proof(bound, false, reason), HeldPrices.NONE);
  }

  /**
   * Like {@link #proveBound(long, Supplier)}, with prices that prove the bound, or as much of it as
   * they can. They are asked for, and checked, only if someone wants them.
   */
  public synchronized void proveBound(
      long bound, Supplier<Explanation> reason, Supplier<Prices> proving) {
    report(
        null,
        new Findings.Proof(bound, false, reason),
        PriceCheck.applies(problem) ? HeldPrices.of(problem, bound, proving) : HeldPrices.NONE);
  }

  /**
   * Records a bound that exact prices prove in full. They are asked for, and checked, only when
   * wanted.
   */
  public void proveByPrices(long bound, Supplier<Prices> proving) {
    proveBound(bound, Findings.NO_WORDS, proving);
  }

  /**
   * Checks prices now, and records the bound that they prove. Prices that come from floating point
   * must come this way.
   *
   * @return that bound
   * @throws IllegalStateException if they are false: a bug in a solver
   */
  @CanIgnoreReturnValue
  public long offerPrices(Prices offered) {
    Certificate checked = HeldPrices.check(problem, offered);
    hold(checked);
    return checked.bound();
  }

  /**
   * Records that no plan exists.
   *
   * @throws IllegalStateException if a plan is held: a bug in a solver
   */
  public synchronized void proveInfeasible(Supplier<Explanation> reason) {
    report(null, new Findings.Proof(findings().proof().bound(), true, reason), HeldPrices.NONE);
  }

  /**
   * Checks an invariant now, and records that no plan exists.
   *
   * @throws IllegalStateException if it is false: a bug in a solver
   */
  public void offerInvariant(Invariant invariant) {
    InvariantCheck check = new InvariantCheck(problem, invariant);
    try {
      check.check();
    } catch (InvalidCertificateException e) {
      throw new IllegalStateException("a solver made a false invariant: " + e.getMessage(), e);
    }
    report(
        null,
        new Findings.Proof(findings().proof().bound(), true, check::explain, invariant),
        HeldPrices.NONE);
  }

  /**
   * Lets another solver carry on from here, under its own name. It must have no objection. One that
   * does not know all the problem's features is passed over.
   */
  public void delegate(Solver solver) {
    Solver next = watch == null ? solver : watch.passOn(solver).orElse(null);
    if (next != null && problem.unknownTo(next).isEmpty()) {
      Loop.run(next, problem, this);
    }
  }

  Clock clock() {
    return clock;
  }

  Findings findings() {
    return keeper.findings;
  }

  /** The sets and equations of the problem, made on first use. */
  Model model() {
    synchronized (keeper.stints) {
      if (keeper.model == null) {
        keeper.model = new Model(problem);
      }
      return keeper.model;
    }
  }

  /** An attempt for one slice of a step. It starts from this one's plan and bound. */
  Attempt part(String step, BooleanSupplier calledOff) {
    return new Attempt(this, step, calledOff, false, null);
  }

  /** This attempt as another thread has it, whose reports go by other names. */
  Attempt side(BooleanSupplier calledOff) {
    return new Attempt(this, stints.method(), calledOff, true, null);
  }

  /** A {@link #side} from which other solvers are kept out. */
  Attempt sideAlone(BooleanSupplier calledOff, Alone.Watch watch) {
    return new Attempt(this, stints.method(), calledOff, true, watch);
  }

  /** Hears of a solve that was made within the {@link #remaining} budget. */
  void hear(Problem part, Solution answer) {
    if (watch != null) {
      watch.hear(part, answer);
    }
  }

  /** Takes in what a {@link #part} found. */
  void takeIn(Attempt part) {
    if (part.sawUncountable) {
      keeper.sawUncountable = true;
    }
    report(part.findings);
  }

  /** From now on the attempt is over, and nobody hears of what is reported to it. */
  void close() {
    synchronized (progress == null ? this : progress) {
      clock.stop();
    }
  }

  Stints stints() {
    return stints;
  }

  /** The best prices so far, checked. */
  Certificate prices() {
    return findings.prices().best();
  }

  /** Records prices that passed the check. */
  void hold(Certificate checked) {
    report(
        null,
        new Findings.Proof(checked.bound(), false, Findings.NO_WORDS),
        HeldPrices.of(checked));
  }

  /** The answer, which gets the note if the solvers gave up with time left. */
  synchronized Solution finish(@Nullable Certificate certificate, Supplier<String> gaveUp) {
    joinPieces();
    Ending ending = Ending.FINISHED;
    Supplier<String> note = null;
    if (!isSettled()) {
      if (isCloseEnough()) {
        note =
            () ->
                "The search stopped because plan and bound are within the gap of %s%%."
                    .formatted(
                        BigDecimal.valueOf(budget.gap()).stripTrailingZeros().toPlainString());
      } else if (clock.isInterrupted() || clock.ranOut()) {
        ending = clock.isInterrupted() ? Ending.INTERRUPTED : Ending.OUT_OF_TIME;
      } else if (findings.found() == null && sawUncountable) {
        throw Replay.uncountable();
      } else {
        note = gaveUp;
      }
    }
    return solution(findings, certificate, ending, log(), note);
  }

  private void joinPieces() {
    Findings.Found found = findings.found();
    Findings.Found joined = found == null ? null : found.joined(problem);
    if (found != null && joined != null) {
      Findings news =
          new Findings(joined, Findings.NOTHING_PROVED, HeldPrices.NONE, findings.method());
      if (joined.cost() < found.cost()) {
        report(news);
      } else {
        findings = findings.and(news);
      }
    }
  }

  private void report(Findings.@Nullable Found found, Findings.Proof proof, HeldPrices prices) {
    if (found != null || watch == null || !watch.isBorrowed()) {
      report(new Findings(found, proof, prices, stints.method()));
    }
  }

  private void report(Findings news) {
    synchronized (keeper) {
      keeper.findings = keeper.findings.and(news);
      if (progress != null) {
        progress.hear(news);
      }
    }
  }

  boolean isCloseEnough() {
    return progress != null && progress.isCloseEnough();
  }

  private boolean isCalledOff() {
    return clock.isStopped() || isCloseEnough() || (calledOff != null && calledOff.getAsBoolean());
  }

  private SolveLog log() {
    return progress == null ? SolveLog.EMPTY : progress.log();
  }

  private Solution running(Findings known, SolveLog log) {
    return solution(known, null, Ending.RUNNING, log, null);
  }

  private Solution solution(
      Findings known,
      @Nullable Certificate certificate,
      Ending ending,
      SolveLog log,
      @Nullable Supplier<String> note) {
    String solver = chosen == null ? known.method() : chosen;
    return new Solution(
        problem,
        known,
        certificate,
        new Solution.Circumstances(
            solver, ending, clock.elapsed(), log, listing.addTo(note, known.found())));
  }
}
