package dev.lockstep.core;

import static java.util.stream.Collectors.toSet;

import com.google.common.primitives.ImmutableIntArray;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Judges a plan. It shares no code with any solver, so that a slip in one cannot pass here. */
final class Replay {
  /** Stands for a cost that does not fit a {@code long}. */
  static final long UNCOUNTABLE = -1;

  private Replay() {}

  static InvalidInputException uncountable() {
    return new InvalidInputException("the cost of the plan is too large to count (2^63)");
  }

  static long costOf(Problem problem, Plan plan) {
    try {
      return judge(problem, plan);
    } catch (InvalidPlanException e) {
      throw new InvalidPlanException(e.getMessage() + lostSteps(problem, plan));
    }
  }

  private static long judge(Problem problem, Plan plan) {
    Shape shape = problem.shape();
    long[] total = new long[shape.size()];
    Optional<Knobs> knobs = problem.family().knobs(shape);
    long mostSteps = problem.rules().maxSteps();
    long cost = 0;
    long steps = 0;
    boolean anyListed = false;
    boolean byOutlines = knobs.isEmpty() && problem.family().hasOutlines();
    OutlineSums outlines = null;
    try {
      for (int move = 0; move < plan.size(); move++) {
        Outline outline = plan.held(move);
        if (outline != null && !Plan.fits(outline, shape)) {
          throw fault(move, "lies outside the lock");
        }
        DialSet set = outline != null && byOutlines ? outline.cornerSet() : plan.set(move);
        long turns = plan.turns(move);
        checkPlaceAndWay(problem, set, turns, move);
        long each =
            outline != null && byOutlines
                ? costOfOutline(problem, set, move)
                : costOfMove(problem, knobs, plan, set, move);
        long length = Math.absExact(turns);
        // What the boxes add to a dial is at most this, so it covers their sums below as well.
        steps = Math.addExact(steps, length);
        long rotations = mostSteps == 1 ? length : (length - 1) / mostSteps + 1;
        cost = Math.addExact(cost, Math.multiplyExact(each, rotations));
        if (outline != null) {
          outlines = outlines == null ? new OutlineSums(shape) : outlines;
          outlines.add(outline, turns);
        } else if (set instanceof DialSet.Box box) {
          markCorners(shape, box.first(), box.last(), 0, 0, turns, total);
        } else {
          anyListed = true;
        }
      }
      accumulate(shape, total);
      if (outlines != null) {
        outlines.addTo(total);
      }
      for (int move = 0; anyListed && move < plan.size(); move++) {
        if (!plan.isOutline(move) && plan.set(move) instanceof DialSet.Listed) {
          turnListed(problem.lock(), plan.turned(move), plan.turns(move), total);
        }
      }
    } catch (ArithmeticException e) {
      return UNCOUNTABLE;
    }
    checkTarget(problem, total);
    return cost;
  }

  private static void turnListed(Lock lock, Knob knob, long turns, long[] total) {
    ImmutableIntArray dials = knob.set().listed(lock.shape()).dials();
    boolean mayOverflow = lock.wraps() && knob.steps().isPresent();
    for (int place = 0; place < dials.length(); place++) {
      int dial = dials.get(place);
      total[dial] =
          mayOverflow
              ? (total[dial] % lock.modulus(dial) + turns % lock.modulus(dial) * knob.step(place))
                  % lock.modulus(dial)
              : Math.addExact(total[dial], Math.multiplyExact(turns, knob.step(place)));
    }
  }

  private static void checkPlaceAndWay(Problem problem, DialSet set, long turns, int move) {
    Shape shape = problem.shape();
    Rules rules = problem.rules();
    if (!set.fits(shape)) {
      throw fault(move, "lies outside the lock");
    }
    if (!rules.direction().allows(turns)) {
      throw fault(move, "turns " + (turns > 0 ? "up" : "down") + ", which the rules forbid");
    }
  }

  private static long costOfOutline(Problem problem, DialSet corners, int move) {
    Shape shape = problem.shape();
    int width = problem.rules().maxWidth() < shape.size() ? corners.width(shape) : 1;
    if (width > problem.rules().maxWidth()) {
      throw tooWide(problem, move, width);
    }
    return 1;
  }

  private static long costOfMove(
      Problem problem, Optional<Knobs> knobs, Plan plan, DialSet set, int move) {
    if (knobs.isPresent() || plan.knob(move).isPresent()) {
      return costOfKnob(problem, knobs, plan.turned(move), move);
    }
    return costOfSet(problem, set, move);
  }

  private static long costOfSet(Problem problem, DialSet set, int move) {
    long each = problem.family().cost(problem.shape(), set).orElse(0);
    if (each < 1) {
      throw foreign(problem, move);
    }
    Shape shape = problem.shape();
    int width = problem.rules().maxWidth() < shape.size() ? problem.family().width(shape, set) : 1;
    if (width > problem.rules().maxWidth()) {
      throw tooWide(problem, move, width);
    }
    return each;
  }

  /** The cost and the width are those of one and the same knob of the family. */
  private static long costOfKnob(Problem problem, Optional<Knobs> knobs, Knob knob, int move) {
    List<Knob> alike = knobs.map(all -> all.alike(knob)).orElse(List.of());
    int narrowest = Integer.MAX_VALUE;
    for (Knob own : alike) {
      narrowest = Math.min(narrowest, width(problem, own));
      if (narrowest <= problem.rules().maxWidth()) {
        return own.cost();
      }
    }
    if (!alike.isEmpty()) {
      throw tooWide(problem, move, narrowest);
    }
    if (knob.name().isPresent()) {
      boolean known = knobs.flatMap(all -> all.named(knob.name().get())).isPresent();
      throw fault(
          move,
          known
              ? "has other dials or steps than the set of its name"
              : "has a name that no set has");
    }
    if (knobs.isPresent() || knob.isGeared()) {
      throw foreign(problem, move);
    }
    return costOfSet(problem, knob.set(), move);
  }

  private static int width(Problem problem, Knob knob) {
    Shape shape = problem.shape();
    return problem.rules().maxWidth() < shape.size() ? knob.width(shape, problem.family()) : 1;
  }

  private static InvalidPlanException foreign(Problem problem, int move) {
    return fault(move, "turns a set that is not in family " + problem.family().name());
  }

  private static InvalidPlanException tooWide(Problem problem, int move, int width) {
    return fault(move, "spans " + width + " dials; the limit is " + problem.rules().maxWidth());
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
    Lock lock = problem.lock();
    for (int dial = 0; dial < total.length; dial++) {
      int modulus = lock.wraps() ? lock.modulus(dial) : 0;
      int start = problem.start().get(dial);
      long shown = lock.reduce(dial, total[dial]) + start;
      shown -= shown >= modulus ? modulus : 0;
      int wanted = problem.target().get(dial);
      if (shown != wanted) {
        throw new InvalidPlanException(
            "the moves leave dial %s at %s, but the target is %s"
                .formatted(problem.shape().label(dial), shown, wanted));
      }
    }
  }

  /** Advice for a plan that turns the dials of a geared set, and has no steps anywhere. */
  private static String lostSteps(Problem problem, Plan plan) {
    Shape shape = problem.shape();
    Set<DialSet> geared =
        problem.family().knobs(shape).stream()
            .flatMap(knobs -> knobs.list().stream())
            .filter(Knob::isGeared)
            .map(Knob::set)
            .collect(toSet());
    boolean lost =
        !geared.isEmpty()
            && IntStream.range(0, plan.size()).noneMatch(move -> plan.turned(move).isGeared())
            && plan.moves().stream()
                .map(Rotation::set)
                .anyMatch(set -> set.fits(shape) && geared.contains(set.listed(shape)));
    return lost
        ? "; the plan turns the dials of a geared set without its steps. In JSON, give the move its"
            + " steps or name. In Java, a Rotation holds no steps: they are in Plan.knob, and"
            + " Plan.Builder.turn keeps them"
        : "";
  }

  private static InvalidPlanException fault(int move, String cause) {
    return new InvalidPlanException("move " + (move + 1) + " " + cause);
  }
}
