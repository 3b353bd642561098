package dev.lockstep.line.internal.flicks;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Feature;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.Solver;
import dev.lockstep.core.internal.boxes.Boxes;
import dev.lockstep.core.internal.boxes.CornerWeight;
import dev.lockstep.core.internal.boxes.Differences;
import dev.lockstep.core.internal.explain.Simplest;
import dev.lockstep.core.internal.explain.TheoremOne;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.steps.Borrowing;
import dev.lockstep.core.internal.steps.DirectSolver;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Fewest rotations on a row or ring when one rotation may go several steps, in linear time.
 *
 * <p>A move changes two jumps by opposite amounts. So the jumps that a plan's moves connect sum to
 * 0, and j of them take j − 1 moves. With any number of steps the cost of a row is therefore its
 * non-zero jumps less the most such groups. With fewer steps, and on a ring, that is a lower bound.
 */
public final class GroupSolver implements DirectSolver, Borrowing {
  private static final int MOST_VALUES = 1 << 20;
  private static final int MOST_SUMS_TRIED = 1 << 20;

  /** Whether it adds the {@link CornerWeight}, which is the bound of the solver for flicks. */
  private final boolean weighs;

  public GroupSolver() {
    this(true);
  }

  private GroupSolver(boolean weighs) {
    this.weighs = weighs;
  }

  @Override
  public Solver alone() {
    return new GroupSolver(false);
  }

  @Override
  public String name() {
    return "groups";
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.MAX_STEPS);
  }

  @Override
  public Optional<String> objection(Problem problem) {
    Lock lock = problem.lock();
    if (problem.rules().maxSteps() == 1 || problem.rules().narrows(problem.shape())) {
      return Optional.of("it is for rotations of several steps, without a width limit");
    }
    if (!lock.wraps() && problem.rules().direction() != Direction.BOTH) {
      return Optional.of("it needs wrap-around or both directions");
    }
    return problem.shape().size() > MOST_VALUES && (!lock.wraps() || lock.modulus() > MOST_VALUES)
        ? Optional.of("the jumps may take too many values")
        : Optional.empty();
  }

  @Override
  public void solve(Problem problem, Attempt attempt) {
    JumpGroups groups = JumpGroups.of(problem, attempt::isOver);
    attempt.offer(
        problem.family().isPeriodic() ? roundRing(problem, groups.plan()) : groups.plan());
    long jumps = groups.jumps();
    long most = groups.mostGroups();
    attempt.proveBound(
        jumps - most, Simplest.or(problem, jumps - most, () -> explain(problem, jumps, most)));
    if (weighs) {
      Boxes boxes = problem.family().isPeriodic() ? Boxes.WRAPPING : Boxes.PLAIN;
      CornerWeight.prove(problem, Differences.corners(problem, boxes), attempt);
    }
  }

  private static Explanation explain(Problem problem, long jumps, long groups) {
    return TheoremOne.of(problem)
        .jumps()
        .then(
            ("Opening the lock brings every jump to 0. A rotation links the two jumps at its ends, and"
                    + " changes them by opposite amounts. So each group of linked jumps adds up to %s, and takes at"
                    + " least one rotation fewer than it has jumps.")
                .formatted(
                    problem.lock().wraps() ? "a multiple of " + problem.lock().modulus() : "0"))
        .then(
            ("Here %s jumps are not 0, and the solver found that the number of such groups is at most %s."
                    + " So no plan costs less than %s − %s = %s.")
                .formatted(jumps, groups, jumps, groups, jumps - groups));
  }

  /**
   * Turns every dial of a ring by the last one's way. A move made on the other dials instead, and
   * backwards, has the same jumps and shifts the whole ring. Only if no such moves add up to the
   * way does it take one more.
   */
  private static Plan roundRing(Problem problem, Plan intervals) {
    int dials = problem.shape().size();
    long way = problem.difference(dials - 1);
    List<Rotation> moves = intervals.moves();
    Map<Long, Integer> lastMoveOfShift = new LinkedHashMap<>(Map.of(0L, -1));
    for (int move = 0, tried = 0;
        move < moves.size() && tried < MOST_SUMS_TRIED && !lastMoveOfShift.containsKey(way);
        move++) {
      for (long shift : List.copyOf(lastMoveOfShift.keySet())) {
        lastMoveOfShift.putIfAbsent(problem.lock().reduce(shift - moves.get(move).turns()), move);
        tried++;
      }
    }
    BitSet flipped = new BitSet();
    long missing = way;
    for (int move = lastMoveOfShift.getOrDefault(way, -1);
        move >= 0;
        move = lastMoveOfShift.getOrDefault(missing, -1)) {
      flipped.set(move);
      missing = problem.lock().reduce(missing + moves.get(move).turns());
    }
    Plan.Builder plan = Plan.builder(moves.size() + 1);
    plan.add(DialSet.box(0, dials - 1), Turns.shortest(problem, missing));
    for (int move = 0; move < moves.size(); move++) {
      DialSet.Box box = (DialSet.Box) moves.get(move).set();
      long turns = moves.get(move).turns();
      if (flipped.get(move)) {
        plan.add(
            DialSet.box(box.last() + 1, (box.first() + dials - 1) % dials),
            Turns.shortest(problem, -turns));
      } else {
        plan.add(box, turns);
      }
    }
    return plan.build();
  }
}
