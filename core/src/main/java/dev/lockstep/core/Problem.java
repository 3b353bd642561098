package dev.lockstep.core;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.lockstep.core.internal.input.Input;
import java.util.Optional;
import java.util.Set;

/**
 * A lock, the moves it allows, and the two combinations to get between. Immutable.
 *
 * <pre>{@code
 * Solution solution =
 *     Problem.of(Lock.grid(4, 4, 10), Rectangles.all(), start, target).solve(Budget.seconds(5));
 * }</pre>
 */
public final class Problem {
  private final Lock lock;
  private final RotationFamily family;
  private final Rules rules;
  private final Combination start;
  private final Combination target;
  private final Set<Feature> features;

  private Problem(
      Lock lock, RotationFamily family, Rules rules, Combination start, Combination target) {
    if (!target.shape().equals(start.shape())) {
      throw Input.refusal("target has %s dials but start has %s", target.shape(), start.shape());
    }
    lock.check(start, "start");
    lock.check(target, "target");
    family.check(lock, rules);
    this.lock = lock;
    this.family = family;
    this.rules = rules;
    this.start = start;
    this.target = target;
    this.features = Feature.of(lock, family, rules);
  }

  /**
   * The problem without rules.
   *
   * @throws InvalidInputException if the combinations or the family do not fit the lock
   */
  public static Problem of(
      Lock lock, RotationFamily family, Combination start, Combination target) {
    return of(lock, family, Rules.none(), start, target);
  }

  /**
   * The problem under rules.
   *
   * @throws InvalidInputException if the combinations, the family or the rules do not fit the lock
   */
  public static Problem of(
      Lock lock, RotationFamily family, Rules rules, Combination start, Combination target) {
    return new Problem(lock, family, rules, start, target);
  }

  /** The lock. */
  public Lock lock() {
    return lock;
  }

  /** The shape of the lock. */
  public Shape shape() {
    return lock.shape();
  }

  /** Which sets may turn. */
  public RotationFamily family() {
    return family;
  }

  /** The rules. */
  public Rules rules() {
    return rules;
  }

  /** What the lock shows. */
  public Combination start() {
    return start;
  }

  /** What it should show. */
  public Combination target() {
    return target;
  }

  /** The paper's f at one dial: target minus start, from 0 to N − 1 if the lock wraps. */
  public long difference(int dial) {
    return lock.reduce(dial, (long) target.get(dial) - start.get(dial));
  }

  /** What the problem has beyond a classic lock. */
  public Set<Feature> features() {
    return features;
  }

  /**
   * Why a solver cannot take this problem: a feature that it does not know, or else its own
   * objection. Empty if it can.
   */
  public Optional<String> objectionOf(Solver solver) {
    Optional<Feature> unknown = unknownTo(solver);
    return unknown.isPresent()
        ? Optional.of("it does not know " + unknown.get().words())
        : solver.objection(this);
  }

  Optional<Feature> unknownTo(Solver solver) {
    for (Feature feature : features) {
      if (!solver.features().contains(feature)) {
        return Optional.of(feature);
      }
    }
    return Optional.empty();
  }

  /** Solves with {@link Solvers#auto} and the {@link Budget#standard} budget. */
  public Solution solve() {
    return solve(Budget.standard());
  }

  /** Solves with {@link Solvers#auto}. */
  public Solution solve(Budget budget) {
    return solve(Solvers.auto(), budget);
  }

  /**
   * Solves with one solver. At the time limit, or when the thread is interrupted, the answer is the
   * best so far. A family in which every dial may turn alone always gets a plan if one exists.
   *
   * @throws InvalidInputException if the solver cannot take this problem
   * @throws InvalidPlanException if the budget is {@link Budget#resuming(Plan) resuming} a wrong
   *     plan
   * @throws InvalidCertificateException if it is resuming a false certificate
   * @throws NativeLibraryException if the solver needs OR-Tools and that cannot be loaded
   */
  public Solution solve(Solver solver, Budget budget) {
    Optional<String> objection = objectionOf(solver);
    if (objection.isPresent()) {
      throw Input.refusal("solver %s cannot take this lock: %s", solver.name(), objection.get());
    }
    return Solvers.run(solver, this, budget);
  }

  /**
   * Checks that every move is legal and that together they open the lock, in time linear in the
   * dials and the plan.
   *
   * @return the cost of the plan
   * @throws InvalidPlanException naming the first fault
   * @throws InvalidInputException if the cost overflows a {@code long}
   */
  @CanIgnoreReturnValue
  public long replay(Plan plan) {
    long cost = Replay.costOf(this, plan);
    if (cost == Replay.UNCOUNTABLE) {
      throw Replay.uncountable();
    }
    return cost;
  }

  /**
   * Checks prices in exact integers, without a solver.
   *
   * @return the bound that they prove: no plan costs less
   * @throws InvalidCertificateException if a price is too low, or a rotation collects too much
   * @throws InvalidInputException if the tables do not fit the lock, or a sum would overflow
   */
  @CanIgnoreReturnValue
  public long check(Prices prices) {
    try {
      return PriceCheck.boundOf(this, prices);
    } catch (ArithmeticException e) {
      throw Input.refusal("the certificate's prices are too large to check in 64 bits");
    }
  }

  /**
   * Checks the prices of a certificate, and that they prove its bound.
   *
   * @return the bound that they prove
   * @throws InvalidCertificateException if the prices break a rule, or prove less
   * @throws InvalidInputException if the tables do not fit the lock, or a sum would overflow
   */
  @CanIgnoreReturnValue
  public long check(Certificate certificate) {
    long proved = check(certificate.prices());
    if (proved < certificate.bound()) {
      throw new InvalidCertificateException(
          "its prices prove a bound of %s, but it claims %s"
              .formatted(proved, certificate.bound()));
    }
    return proved;
  }

  /**
   * Checks in exact integers, without a solver, that an invariant proves that no plan exists.
   *
   * @throws InvalidCertificateException if a whole turn of a dial or a turn of a set changes its
   *     sum, or start and target have the same
   * @throws InvalidInputException if it does not fit the lock, or the sets are too many to list
   */
  public void check(Invariant invariant) {
    new InvariantCheck(this, invariant).check();
  }

  @Override
  public String toString() {
    return lock + ", " + family.name() + ", " + rules + ": " + start + " to " + target;
  }
}
