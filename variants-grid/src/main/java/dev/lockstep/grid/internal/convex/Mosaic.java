package dev.lockstep.grid.internal.convex;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.threads.Chains;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** The best plan so far for each {@link Tile} of a grid. Together they open the lock. */
final class Mosaic {
  /** The first chain's. Any warmer, and sets that cancel each other fill a long run. */
  private static final ConvexAnnealing.Climate USUAL = new ConvexAnnealing.Climate(28, 0.3);

  /** The second chain's in turn: one suits few symbols, the other keeps large shapes whole. */
  private static final List<ConvexAnnealing.Climate> OTHERS =
      List.of(new ConvexAnnealing.Climate(38, 0.3), new ConvexAnnealing.Climate(26, 1.5));

  private final List<Tile> tiles;
  private final SplittableRandom random;
  private final long[] costs;

  /** By tile. One without an entry has its quick moves, which are cheaper to redo than to keep. */
  private final Map<Integer, Plan> annealed = new HashMap<>();

  private int rounds;

  Mosaic(Problem problem, SplittableRandom random) {
    this.tiles = Tile.cover(problem);
    this.random = random;
    this.costs = new long[tiles.size()];
  }

  /** The plan for the whole lock. It must be asked for once before any annealing. */
  Plan plan() {
    Plan.Builder plan = Plan.builder();
    for (int tile = 0; tile < tiles.size(); tile++) {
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

  /** Anneals every tile afresh, and a lone tile twice; true if some plan got shorter. */
  boolean anneal(long stepsEachDial, Attempt attempt, BooleanSupplier stop) {
    long before = Arrays.stream(costs).sum();
    SplittableRandom first = random.split();
    SplittableRandom second = random.split();
    Chains.run(
            attempt,
            () -> annealShare(0, stepsEachDial, new RandomDraws(first), stop),
            () -> annealShare(1, stepsEachDial, new RandomDraws(second), stop))
        .forEach(plans -> plans.forEach(this::keepIfShorter));
    rounds++;
    return Arrays.stream(costs).sum() < before;
  }

  private Map<Integer, Plan> annealShare(
      int chain, long steps, RandomDraws dice, BooleanSupplier stop) {
    ConvexAnnealing.Climate climate = chain == 0 ? USUAL : OTHERS.get(rounds % OTHERS.size());
    Map<Integer, Plan> plans = new HashMap<>();
    for (int job = chain; job < Math.max(2, tiles.size()) && !stop.getAsBoolean(); job += 2) {
      int tile = job % tiles.size();
      if (costs[tile] > 1) {
        plans.put(tile, tiles.get(tile).anneal(steps, climate, dice, stop));
      }
    }
    return plans;
  }

  private void keepIfShorter(int tile, Plan plan) {
    long cost = Turns.total(plan.moves());
    if (cost < costs[tile]) {
      costs[tile] = cost;
      annealed.put(tile, plan);
    }
  }
}
