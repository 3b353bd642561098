package dev.lockstep.line.internal.narrow;

import com.google.common.math.IntMath;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.moves.CycleSweep;
import dev.lockstep.core.internal.moves.Turns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The tables of the {@link WindowSolver}.
 *
 * <p>A state is the turns already made on this dial and the next w − 2, as digits in base N, this
 * dial's first. At each dial the moves of lengths 1 to w − 1 are added one length at a time; the
 * move of length w must then put the dial right, and the window slides on.
 *
 * <p>An entry of a table ranks a path: by its rotations, then by their steps if they may have
 * several, and on a ring last by the state in which it began, which is the entry modulo the states.
 */
final class WindowTables {
  static final long UNREACHED = Long.MAX_VALUE / 4;

  /** The tables of one pass over the dials: every √n-th, and the one after the last dial. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Lap(List<long[]> kept, long[] last) {}

  private final Problem problem;
  private final int dials;
  private final int modulus;
  private final int digits;
  private final int states;

  /** The number of states that share a first digit. */
  private final int rests;

  /** For each length, the states in cycles of N: each is one turn above the one before it. */
  private final int[][] cycles;

  /** The state after sliding, by the turns of the longest move and the digits after the first. */
  private final int[] slid;

  /** What a rotation adds to an entry, which outweighs all that breaks ties. */
  private final long perRotation;

  private final long perStep;
  private final int block;
  private final CycleSweep sweep;
  private final long[] inCycle;

  WindowTables(Problem problem) {
    this.problem = problem;
    this.dials = problem.shape().size();
    this.modulus = problem.lock().modulus();
    this.digits = modulus == 1 ? 0 : problem.rules().maxWidth() - 1;
    this.states = IntMath.pow(modulus, digits);
    this.rests = Math.max(1, states / modulus);
    boolean flicks = problem.rules().maxSteps() > 1 && digits > 0;
    long origins = problem.family().isPeriodic() ? states : 1;
    long mostSteps = (long) dials * (digits + 1) * modulus;
    double mostRotations = (dials + 2.0 * digits) * problem.rules().rotations(modulus);
    boolean breaksTies = flicks && mostRotations * mostSteps * origins < UNREACHED / 2.0;
    this.perStep = breaksTies ? origins : 0;
    this.perRotation = breaksTies ? mostSteps * origins : origins;
    this.block = (int) Math.ceil(Math.sqrt(dials));
    this.inCycle = new long[flicks ? modulus : 0];
    this.sweep = new CycleSweep(inCycle.length, problem.rules());
    this.cycles = new int[digits][states];
    for (int length = 1; length <= digits; length++) {
      for (int i = 0; i < states; i++) {
        cycles[length - 1][i] = turned(i / modulus, length, i % modulus);
      }
    }
    this.slid = new int[states];
    Arrays.setAll(slid, i -> turned(i % rests * modulus % states, digits, i / rests));
  }

  int states() {
    return states;
  }

  /** The rotations of the path that an entry ranks. */
  long rotations(long entry) {
    return entry / perRotation;
  }

  /** A table in which no state is reached. */
  long[] unreached() {
    long[] costs = new long[states];
    Arrays.fill(costs, UNREACHED);
    return costs;
  }

  /** Carries a table, which it uses up, from a dial past the last; empty if stopped. */
  Optional<Lap> lap(long[] first, int from, Attempt attempt) {
    List<long[]> kept = new ArrayList<>();
    long[] costs = first;
    for (int dial = from; dial < dials; dial++) {
      if (dial % block == 0) {
        kept.add(costs.clone());
      }
      if (stopped(dial, attempt)) {
        return Optional.empty();
      }
      for (int[] cycle : cycles) {
        relax(costs, cycle);
      }
      costs = slide(costs, dial);
    }
    return Optional.of(new Lap(kept, costs));
  }

  /**
   * The best path of a whole lap to a last state; empty if stopped. The tables that were not kept
   * are worked out again on the way back.
   */
  Optional<Plan> plan(Lap lap, int last, Attempt attempt) {
    List<long[]> kept = lap.kept();
    int state = last;
    Plan.Builder plan = Plan.builder();
    for (int first = (kept.size() - 1) * block; first >= 0; first -= block) {
      List<long[]> tables = new ArrayList<>();
      long[] costs = kept.get(first / block).clone();
      int end = Math.min(dials, first + block);
      for (int dial = first; dial < end; dial++) {
        if (stopped(dial, attempt)) {
          return Optional.empty();
        }
        for (int[] cycle : cycles) {
          tables.add(costs.clone());
          relax(costs, cycle);
        }
        costs = slide(costs, dial);
      }
      for (int dial = end - 1; dial >= first; dial--) {
        int at = (dial - first) * digits;
        state = retrace(dial, state, tables.subList(at, at + digits), plan);
      }
    }
    return Optional.of(plan.build().reversed());
  }

  /** Adds the moves that begin at a dial, given the state after it; returns the state before. */
  private int retrace(int dial, int after, List<long[]> tables, Plan.Builder plan) {
    long longest = digits == 0 ? problem.difference(dial) : after % modulus;
    plan.add(box(dial, digits + 1), Turns.shortest(problem, longest));
    int first = digits == 0 ? 0 : (int) problem.difference(dial) * rests;
    int state = turned(first + after / modulus, digits, -longest);
    for (int length = digits; length >= 1; length--) {
      long[] before = tables.get(length - 1);
      long least = Long.MAX_VALUE;
      int best = 0;
      for (int turns = 0; turns < modulus; turns++) {
        long cost = before[turned(state, length, -turns)] + costOf(turns);
        if (cost < least) {
          least = cost;
          best = turns;
        }
      }
      plan.add(box(dial, length), Turns.shortest(problem, best));
      state = turned(state, length, -best);
    }
    return state;
  }

  /** Allows any number of turns of one length: two laps of each cycle, each way that is allowed. */
  private void relax(long[] costs, int[] cycle) {
    if (inCycle.length > 0) {
      relaxByRotations(costs, cycle);
      return;
    }
    for (int sign = 1; sign >= -1; sign -= 2) {
      if (!problem.rules().direction().allows(sign)) {
        continue;
      }
      for (int base = 0; base < states; base += modulus) {
        int from = sign > 0 ? base : base + modulus - 1;
        long carried = UNREACHED;
        for (int i = 0; i < modulus; i++) {
          carried = Math.min(carried + perRotation, costs[cycle[from + sign * i]]);
        }
        for (int i = 0; i < modulus; i++) {
          int state = cycle[from + sign * i];
          carried = Math.min(carried + perRotation, costs[state]);
          costs[state] = carried;
        }
      }
    }
  }

  private void relaxByRotations(long[] costs, int[] cycle) {
    for (int base = 0; base < states; base += modulus) {
      for (int i = 0; i < modulus; i++) {
        inCycle[i] = costs[cycle[base + i]];
      }
      sweep.relax(inCycle, modulus, perRotation, perStep);
      for (int i = 0; i < modulus; i++) {
        costs[cycle[base + i]] = inCycle[i];
      }
    }
  }

  private long[] slide(long[] costs, int dial) {
    long wanted = problem.difference(dial);
    if (digits == 0) {
      return new long[] {costs[0] + costOf(wanted)};
    }
    long[] next = new long[states];
    for (int made = 0; made < modulus; made++) {
      int turns = (int) problem.lock().reduce(wanted - made);
      long turning = costOf(turns);
      for (int rest = 0; rest < rests; rest++) {
        next[slid[turns * rests + rest]] = costs[made * rests + rest] + turning;
      }
    }
    return next;
  }

  /** The state after turning its first {@code length} digits. */
  private int turned(int state, int length, long turns) {
    int result = state;
    for (int i = 0, place = rests; i < length; i++, place /= modulus) {
      int digit = state / place % modulus;
      result += place * ((int) problem.lock().reduce(digit + turns) - digit);
    }
    return result;
  }

  private DialSet box(int dial, int length) {
    int last = dial + length - 1;
    return DialSet.box(
        dial, problem.family().isPeriodic() ? last % dials : Math.min(last, dials - 1));
  }

  private long costOf(long turns) {
    long steps = Math.abs(Turns.shortest(problem, turns));
    return problem.rules().rotations(steps) * perRotation + steps * perStep;
  }

  private boolean stopped(int dial, Attempt attempt) {
    return (states > 4096 || dial % 1024 == 1023) && attempt.isOver();
  }
}
