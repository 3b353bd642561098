package dev.lockstep.core;

import java.util.OptionalLong;

/** Judges a plan. It shares no code with any solver, so that a slip in one cannot pass here. */
final class Replay {
  /** Stands for a cost that does not fit a {@code long}. */
  static final long UNCOUNTABLE = -1;

  private Replay() {}

  static InvalidInputException uncountable() {
    return new InvalidInputException("the cost of the plan is too large to count (2^63)");
  }

  static long costOf(Problem problem, Plan plan) {
    Shape shape = problem.shape();
    long[] total = new long[shape.size()];
    long cost = 0;
    boolean anyListed = false;
    for (int move = 0; move < plan.size(); move++) {
      DialSet set = plan.set(move);
      long turns = plan.turns(move);
      long price = price(problem, move, set, turns);
      // A dial's total is at most the cost, so this check covers the sums below as well.
      try {
        cost = Math.addExact(cost, Math.multiplyExact(price, Math.absExact(turns)));
      } catch (ArithmeticException e) {
        return UNCOUNTABLE;
      }
      if (set instanceof DialSet.Box box) {
        markCorners(shape, box.first(), box.last(), 0, 0, turns, total);
      } else {
        anyListed = true;
      }
    }
    accumulate(shape, total);
    for (int move = 0; anyListed && move < plan.size(); move++) {
      if (plan.set(move) instanceof DialSet.Listed listed) {
        long turns = plan.turns(move);
        listed.dials().forEach(dial -> total[dial] += turns);
      }
    }
    checkTarget(problem, total);
    return cost;
  }

  private static long price(Problem problem, int move, DialSet set, long turns) {
    Shape shape = problem.shape();
    Rules rules = problem.rules();
    if (!set.fits(shape)) {
      throw fault(move, "lies outside the lock");
    }
    if (!rules.direction().allows(turns)) {
      throw fault(move, "turns " + (turns > 0 ? "up" : "down") + ", which the rules forbid");
    }
    OptionalLong price = problem.family().cost(shape, set);
    if (price.isEmpty() || price.getAsLong() < 1) {
      throw fault(move, "turns a set that is not in family " + problem.family().name());
    }
    int width = rules.maxWidth() < shape.size() ? problem.family().width(shape, set) : 1;
    if (width > rules.maxWidth()) {
      throw fault(move, "spans " + width + " dials; the limit is " + rules.maxWidth());
    }
    return price.getAsLong();
  }

  /** Marks where a box begins and ends, so that running sums along every axis fill it in. */
  private static void markCorners(
      Shape shape, int first, int last, int axis, int at, long turns, long[] total) {
    int from = shape.coordinate(first, axis);
    int past = shape.coordinate(last, axis) + 1;
    int stride = shape.stride(axis);
    mark(shape, first, last, axis, at + from * stride, turns, total);
    if (past < shape.length(axis)) {
      mark(shape, first, last, axis, at + past * stride, -turns, total);
    }
    if (from >= past) {
      mark(shape, first, last, axis, at, turns, total);
    }
  }

  private static void mark(
      Shape shape, int first, int last, int axis, int at, long turns, long[] total) {
    if (axis + 1 == shape.axes()) {
      total[at] += turns;
    } else {
      markCorners(shape, first, last, axis + 1, at, turns, total);
    }
  }

  private static void accumulate(Shape shape, long[] total) {
    for (int axis = 0; axis < shape.axes(); axis++) {
      int stride = shape.stride(axis);
      int block = stride * shape.length(axis);
      for (int base = 0; base < total.length; base += block) {
        for (int dial = base + stride; dial < base + block; dial++) {
          total[dial] += total[dial - stride];
        }
      }
    }
  }

  private static void checkTarget(Problem problem, long[] total) {
    int modulus = problem.lock().wraps() ? problem.lock().modulus() : 0;
    for (int dial = 0; dial < total.length; dial++) {
      int start = problem.start().get(dial);
      long shown =
          modulus == 0
              ? total[dial] + start
              : Math.floorMod(total[dial] % modulus + start, modulus);
      int wanted = problem.target().get(dial);
      if (shown != wanted) {
        throw new InvalidPlanException(
            "the moves leave dial %s at %s, but the target is %s"
                .formatted(problem.shape().label(dial), shown, wanted));
      }
    }
  }

  private static InvalidPlanException fault(int move, String cause) {
    return new InvalidPlanException("move " + (move + 1) + " " + cause);
  }
}
