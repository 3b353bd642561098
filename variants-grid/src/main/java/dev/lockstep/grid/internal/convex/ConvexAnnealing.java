package dev.lockstep.grid.internal.convex;

import dev.lockstep.core.Direction;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.internal.steps.Pace;
import java.util.ArrayList;
import java.util.List;

/**
 * Places moves of one unit on a tile, by simulated annealing against a {@link TileResidual}, whose
 * weights adapt as in guided local search.
 *
 * <p>The energy is the moves placed, plus a penalty times the residual's burden. The penalty starts
 * so low that only the best sets pay for themselves, and rises until two dials do. An iteration
 * places a new set, removes one, or lets one trade a corner for a point of its fringe.
 */
final class ConvexAnnealing {
  static final long WORK_AN_ITERATION = 12;

  private static final double LAST_PENALTY = 0.45;

  /** With a coarse unit, the penalty rises only by this factor; a smaller unit does the rest. */
  private static final double COARSE_RISE = 3;

  /**
   * A run of far fewer iterations for each dial than this is all but greedy: it spends them on
   * births, and raises the penalty evenly. A far longer one reshapes more, and lingers at low
   * penalties.
   */
  private static final double LONG_RUN_ITERATIONS = 2000;

  /** At the first penalty, a set must gain this share of the most that a sample found. */
  private static final double FIRST_NEED = 0.85;

  private static final int SAMPLE_SHARE = 200;
  private static final int MOST_SAMPLE_ITERATIONS = 1 << 19;
  private static final int REMOVE_PERCENT = 10;
  private static final int GROW_PERCENT = 16;

  /** SetGenerator and deaths are less random than the choice of a single point. */
  private static final float SET_NOISE = 0.6f;

  /** The residual learns once for each penalty, so short runs take fewer penalties. */
  private static final int ITERATIONS_A_DIAL_AND_PENALTY = 10;

  private static final int FEWEST_PENALTIES = 20;
  private static final int MOST_PENALTIES = 500;
  private static final int ITERATIONS_BETWEEN_LOOKS = 1 << 13;
  private static final int LOOKS_A_PENALTY = 4;

  /**
   * How random an annealing is.
   *
   * @param coldness one over the temperature, with energy counted in moves
   * @param rigidity added to one over the temperature, with energy counted in burden; it keeps
   *     large sets from fraying
   */
  record Temperature(double coldness, double rigidity) {
    /** Any warmer, and sets that cancel each other fill a long run. */
    static final Temperature USUAL = new Temperature(28, 0.3);
  }

  private record Placed(Polygon set, int sign) {}

  private final Tile tile;
  private final Window window;
  private final int width;
  private final Direction direction;
  private final TileResidual residual;
  private final Temperature temperature;
  private final RandomDraws dice;
  private final SetGenerator generator;
  private final List<Placed> placed = new ArrayList<>();
  private final int[] candidates = new int[Polygon.MOST_CANDIDATES];
  private Polygon spare = new Polygon();
  private long changes;
  private double birthShare;

  /** The burden that is worth one move: one over the penalty. */
  private float need;

  /** One over the temperature, with energy counted in burden. */
  private float sharpness;

  ConvexAnnealing(Tile tile, TileResidual residual, Temperature temperature, RandomDraws dice) {
    this.tile = tile;
    this.window = tile.window();
    this.width = tile.problem().rules().maxWidth();
    this.direction = tile.problem().rules().direction();
    this.residual = residual;
    this.temperature = temperature;
    this.dice = dice;
    this.generator = new SetGenerator(window, width, dice);
  }

  /**
   * The moves placed in a share of the pace's run, which begins at {@code from}. They are taken off
   * the residual.
   */
  List<Rotation> run(Pace pace, double from, double share) {
    long iterations = (long) (share * pace.iterations());
    double runLength = iterations / (iterations + LONG_RUN_ITERATIONS * window.size());
    birthShare = 0.9 - 0.65 * runLength;
    // In one direction most dials are open to a move, so long strides pay even in a short run.
    generator.setRunLength(direction == Direction.BOTH ? runLength : 1);
    double firstPenalty = 1 / (FIRST_NEED * sampleGain(iterations / SAMPLE_SHARE));
    pace.count(work());
    double rise = residual.isCoarse() ? COARSE_RISE : Math.max(2, LAST_PENALTY / firstPenalty);

    long affordable = iterations / ITERATIONS_A_DIAL_AND_PENALTY / window.size();
    long penalties = Math.max(FEWEST_PENALTIES, Math.min(MOST_PENALTIES, affordable));
    for (int done = 1; done <= penalties && pace.progress() < from + share; done++) {
      double time = (double) done / penalties;
      double penalty =
          firstPenalty * StrictMath.pow(rise, StrictMath.pow(time, 1 + 1.5 * runLength));
      need = (float) (1 / penalty);
      sharpness = (float) (temperature.rigidity() + temperature.coldness() * penalty);
      while (pace.progress() < Math.min(1, from + share * time)) {
        long before = work();
        iterateUntil(
            before
                + Math.min(ITERATIONS_BETWEEN_LOOKS, 1 + iterations / penalties / LOOKS_A_PENALTY));
        pace.count(work() - before);
      }
      residual.learn();
    }
    return placed.stream()
        .map(move -> tile.move(move.set().points(), move.sign() * residual.unit()))
        .toList();
  }

  private long work() {
    return changes + generator.work();
  }

  private float sampleGain(long iterations) {
    float most = 1;
    while (work() < Math.min(iterations, MOST_SAMPLE_ITERATIONS)) {
      float[] gains = residual.gains(randomSign());
      if (generator.find(gains, most, spare)) {
        most = spare.sum(gains);
      }
    }
    return most;
  }

  private void iterateUntil(long until) {
    while (work() < until) {
      if (placed.isEmpty() || generator.work() < birthShare * work()) {
        tryToPlace(randomSign());
        continue;
      }
      int index = dice.below(placed.size());
      int kind = dice.below(100);
      if (kind < REMOVE_PERCENT) {
        tryToRemove(index);
      } else {
        reshape(placed.get(index), kind >= REMOVE_PERCENT + GROW_PERCENT);
      }
    }
  }

  private int randomSign() {
    return switch (direction) {
      case BOTH -> 2 * dice.below(2) - 1;
      case UP -> 1;
      case DOWN -> -1;
    };
  }

  private float noisyNeed() {
    return Math.max(need / 2, need + SET_NOISE * dice.evenNoise() / sharpness);
  }

  private void tryToPlace(int sign) {
    if (generator.find(residual.gains(sign), noisyNeed(), spare)) {
      turn(spare, sign);
      placed.add(new Placed(spare, sign));
      spare = new Polygon();
    }
  }

  private void tryToRemove(int index) {
    Placed move = placed.get(index);
    changes += 2 + move.set().size() / 4;
    if (-move.set().sum(residual.gains(-move.sign())) < noisyNeed()) {
      turn(move.set(), -move.sign());
      placed.set(index, placed.get(placed.size() - 1));
      placed.remove(placed.size() - 1);
    }
  }

  private void turn(Polygon set, int sign) {
    for (int i = 0; i < set.size(); i++) {
      residual.turn(set.point(i), sign);
    }
    changes += set.size();
  }

  /** Perhaps drops a corner; then adds one point, which may be that corner, or none. */
  private void reshape(Placed move, boolean dropping) {
    Polygon set = move.set();
    if (dropping && set.size() > 2) {
      int corner = dice.below(set.corners());
      residual.turn(set.corner(corner), -move.sign());
      set.drop(corner);
      changes += 6;
    }
    float[] gains = residual.gains(move.sign());
    int count = set.fringe(window, candidates);
    changes += 6 + count / 2;
    float best = dice.noise();
    int chosen = -1;
    for (int i = 0; i < count; i++) {
      int point = candidates[i] & (gains.length - 1);
      float score = gains[point] * sharpness + dice.noise();
      if (score > best && set.admits(point, width)) {
        best = score;
        chosen = point;
      }
    }
    if (chosen >= 0) {
      set.add(chosen);
      residual.turn(chosen, move.sign());
      changes += 4;
    }
  }
}
