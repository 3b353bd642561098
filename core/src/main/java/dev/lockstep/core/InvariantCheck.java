package dev.lockstep.core;

import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.base.Suppliers;
import com.google.common.primitives.ImmutableIntArray;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Judges an {@link Invariant} in exact integers, and puts it into words. It shares no code with any
 * solver.
 */
final class InvariantCheck {
  private static final int MOST_SHOWN = 400;

  private final Problem problem;
  private final Shape shape;
  private final Invariant invariant;

  /** At each dial, the weights of the box from the first dial to it. */
  private final Supplier<BigInteger[]> boxSums = Suppliers.memoize(this::boxSums);

  InvariantCheck(Problem problem, Invariant invariant) {
    this.problem = problem;
    this.shape = problem.shape();
    this.invariant = invariant;
  }

  /** See {@link Problem#check(Invariant)}. */
  void check() {
    require(
        invariant.modulus() >= 0,
        "the invariant's modulus is %s, but must not be negative",
        invariant.modulus());
    require(
        invariant.weights().length() == shape.size(),
        "the invariant has %s weights, but the lock has %s dials",
        invariant.weights().length(),
        shape.size());
    for (int dial = 0; problem.lock().wraps() && dial < shape.size(); dial++) {
      if (reduced(weighed(dial, problem.lock().modulus(dial))).signum() != 0) {
        throw new InvalidCertificateException(
            "a whole turn of dial " + shape.label(dial) + " changes the sum");
      }
    }
    long most = Math.max(Limits.SETS.max(), shape.size());
    Iterator<Knob> knobs = knobs().iterator();
    for (long seen = 0; knobs.hasNext(); seen++) {
      require(
          seen < most,
          "this invariant cannot be checked: family %s has more than %s sets on shape %s",
          problem.family().name(),
          most,
          shape);
      Knob knob = knobs.next();
      BigInteger change = reduced(change(knob));
      if (change.signum() != 0
          && knob.width(shape, problem.family()) <= problem.rules().maxWidth()) {
        throw new InvalidCertificateException(
            "a turn of %s changes the sum by %s".formatted(label(knob), change));
      }
    }
    if (sum(problem.start()).equals(sum(problem.target()))) {
      throw new InvalidCertificateException(
          "start and target have the same sum, " + sum(problem.start()));
    }
  }

  private Stream<Knob> knobs() {
    return problem
        .family()
        .knobs(shape)
        .map(all -> all.list().stream().flatMap(knob -> all.alike(knob.effect(shape)).stream()))
        .orElseGet(() -> problem.family().sets(shape, problem.rules().maxWidth()).map(Knob::of));
  }

  private BigInteger change(Knob knob) {
    if (knob.set() instanceof DialSet.Box box && !box.wraps(shape)) {
      return boxSum(box, 0, 0);
    }
    ImmutableIntArray dials = knob.set().listed(shape).dials();
    BigInteger sum = BigInteger.ZERO;
    for (int place = 0; place < dials.length(); place++) {
      sum = sum.add(weighed(dials.get(place), knob.step(place)));
    }
    return sum;
  }

  private BigInteger boxSum(DialSet.Box box, int axis, int dial) {
    if (axis == shape.axes()) {
      return boxSums.get()[dial];
    }
    int before = shape.coordinate(box.first(), axis) - 1;
    BigInteger sum =
        boxSum(box, axis + 1, dial + shape.coordinate(box.last(), axis) * shape.stride(axis));
    return before < 0
        ? sum
        : sum.subtract(boxSum(box, axis + 1, dial + before * shape.stride(axis)));
  }

  private BigInteger[] boxSums() {
    BigInteger[] sums = new BigInteger[shape.size()];
    Arrays.setAll(sums, dial -> weighed(dial, 1));
    for (int axis = 0; axis < shape.axes(); axis++) {
      for (int dial = 0; dial < sums.length; dial++) {
        if (shape.coordinate(dial, axis) > 0) {
          sums[dial] = sums[dial].add(sums[dial - shape.stride(axis)]);
        }
      }
    }
    return sums;
  }

  private BigInteger sum(Combination combination) {
    return reduced(
        IntStream.range(0, shape.size())
            .mapToObj(dial -> weighed(dial, combination.get(dial)))
            .reduce(BigInteger.ZERO, BigInteger::add));
  }

  private BigInteger weighed(int dial, long value) {
    return BigInteger.valueOf(invariant.weights().get(dial)).multiply(BigInteger.valueOf(value));
  }

  private BigInteger reduced(BigInteger sum) {
    return invariant.modulus() == 0 ? sum : sum.mod(BigInteger.valueOf(invariant.modulus()));
  }

  private String label(Knob knob) {
    ImmutableIntArray dials = knob.set().listed(shape).dials();
    return knob.name()
        .orElseGet(
            () ->
                "the set of "
                    + (dials.length() == 1 ? "dial " : "dials ")
                    + dials.stream()
                        .limit(8)
                        .mapToObj(shape::label)
                        .collect(Collectors.joining(" "))
                    + (dials.length() > 8 ? " ..." : ""));
  }

  /** The argument, for an invariant that holds. */
  Explanation explain() {
    long modulus = invariant.modulus();
    boolean marks = invariant.weights().stream().allMatch(weight -> weight == 0 || weight == 1);
    boolean shown = shape.size() <= MOST_SHOWN;
    int line = shape.length(shape.axes() - 1);
    Explanation.Line[] table =
        IntStream.range(0, shown ? shape.size() / line : 0)
            .mapToObj(
                row ->
                    Explanation.Line.of(
                        "", invariant.weights().subArray(row * line, (row + 1) * line).toArray()))
            .toArray(Explanation.Line[]::new);
    String where = shown ? "below" : "in the certificate";
    String adding =
        marks
            ? "Add up the dials that are marked 1 %s."
            : "Multiply each dial by its weight %s, and add them up.";
    String kept;
    if (modulus == 2 && marks && !problem.features().contains(Feature.GEARS)) {
      kept =
          "Every move turns an even number of these dials, so the sum stays even or stays odd. It is %s at the start and %s at the target"
              .formatted(parity(problem.start()), parity(problem.target()));
    } else {
      kept =
          (modulus == 0
                  ? "No move changes the sum. It"
                  : "Every move changes the sum by a multiple of "
                      + modulus
                      + ", and so keeps its remainder. That")
              + " is %s at the start and %s at the target"
                  .formatted(sum(problem.start()), sum(problem.target()));
    }
    return Explanation.of(adding.formatted(where), table).then(kept + ", so no plan exists.");
  }

  private String parity(Combination combination) {
    return sum(combination).signum() == 0 ? "even" : "odd";
  }
}
