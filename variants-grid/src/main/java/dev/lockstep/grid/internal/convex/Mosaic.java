package dev.lockstep.grid.internal.convex;

import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.steps.Pace;
import dev.lockstep.core.internal.steps.Slice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The best plan so far for each {@link Tile} of a grid. Together they open the lock. */
final class Mosaic {
  /** The second chain's in turn: one suits few symbols, the other keeps large shapes whole. */
  private static final List<ConvexAnnealing.Temperature> OTHERS =
      List.of(new ConvexAnnealing.Temperature(38, 0.3), new ConvexAnnealing.Temperature(26, 1.5));

  /** The first tiles may take this share of the time, as their code is not yet compiled. */
  private static final double COLD_SHARE = 0.2;

  /** With less time for each dial, it is better to anneal only some of the tiles. */
  private static final long LEAST_WORK_A_DIAL = 4000;

  private final List<Tile> tiles;

  private final long[] costs;

  /** By tile. One without an entry has its quick moves, which are cheaper to redo than to keep. */
  private final Map<Integer, Plan> annealed = new HashMap<>();

  private int rounds;

  Mosaic(Problem problem) {
    this.tiles = Tile.cover(problem);
    this.costs = new long[tiles.size()];
  }

  /** The plan for the whole lock. It must be asked for once before any annealing. */
  Plan plan() {
    return plan(List.of());
  }

  /** The plan in which the first tiles have these moves. */
  private Plan plan(List<Plan> first) {
    Plan.Builder plan = Plan.builder();
    for (Plan given : first) {
      for (int move = 0; move < given.size(); move++) {
        plan.copy(given, move);
      }
    }
    for (int tile = first.size(); tile < tiles.size(); tile++) {
      Plan best = annealed.get(tile);
      List<Rotation> moves = best == null ? tiles.get(tile).quickMoves() : best.moves();
      costs[tile] = 0;
      for (Rotation move : moves) {
        plan.add(move.set(), move.turns());
        costs[tile] += Math.abs(move.turns());
      }
    }
    return plan.build();
  }

  /**
   * A shorter plan with some tiles peeled: just so many that they list more than this many dials.
   * That shows at little cost what the limit on listing loses. Empty if peeling gains nothing.
   */
  Optional<Plan> peeledPast(long mostListed, BooleanSupplier stop) {
    List<Plan> peeled = new ArrayList<>();
    long gain = 0;
    for (long listed = 0; listed <= mostListed && peeled.size() < tiles.size(); ) {
      Tile tile = tiles.get(peeled.size());
      Plan plan = PeeledTiles.greedy(tile.problem(), tile.patch(), stop);
      gain += costs[peeled.size()] - Turns.total(plan);
      if (gain < 0 || stop.getAsBoolean()) {
        return Optional.empty();
      }
      listed += plan.listedDials();
      peeled.add(plan);
    }
    return gain > 0 ? Optional.of(plan(peeled)) : Optional.empty();
  }

  /** The cost of the {@link #plan}. */
  long cost() {
    return Arrays.stream(costs).sum();
  }

  /** Anneals every tile afresh, and a lone tile twice. */
  void anneal(long iterationsEachDial, Slice slice) {
    int count = Math.max(2, tiles.size());
    List<Supplier<Optional<Plan>>> jobs = new ArrayList<>();
    for (int job = 0; job < count; job++) {
      int tile = job % tiles.size();
      ConvexAnnealing.Temperature temperature =
          job % 2 == 0 ? ConvexAnnealing.Temperature.USUAL : OTHERS.get(rounds % OTHERS.size());
      SplittableRandom random = slice.random().split();
      double share = Math.max(Pace.shareAmong(count - job, slice), job < 2 ? COLD_SHARE : 0);
      jobs.add(() -> anneal(tile, iterationsEachDial, slice, share, temperature, random));
    }
    List<Optional<Plan>> plans = slice.all(jobs);
    for (int job = 0; job < plans.size(); job++) {
      int tile = job % tiles.size();
      plans.get(job).ifPresent(plan -> keepIfShorter(tile, plan));
    }
    rounds++;
  }

  private Optional<Plan> anneal(
      int index,
      long iterationsEachDial,
      Slice slice,
      double share,
      ConvexAnnealing.Temperature temperature,
      SplittableRandom random) {
    if (costs[index] <= 1 || slice.isLate()) {
      return Optional.empty();
    }
    Tile tile = tiles.get(index);
    int dials = tile.patch().size();
    double least = Pace.shareFor(LEAST_WORK_A_DIAL * dials, slice);
    long workAnIteration = ConvexAnnealing.WORK_AN_ITERATION;
    Pace pace =
        new Pace(
            slice,
            iterationsEachDial * dials * workAnIteration,
            (double) workAnIteration,
            Math.max(least, share));
    return Optional.of(tile.anneal(pace, temperature, new RandomDraws(random)));
  }

  private void keepIfShorter(int tile, Plan plan) {
    long cost = Turns.total(plan);
    if (cost < costs[tile]) {
      costs[tile] = cost;
      annealed.put(tile, plan);
    }
  }
}
