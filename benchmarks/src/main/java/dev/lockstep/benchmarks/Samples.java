package dev.lockstep.benchmarks;

import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.natives.OrTools;
import dev.lockstep.grid.Rectangles;
import java.math.BigDecimal;
import java.util.SplittableRandom;

/** Seeded locks to measure on. */
final class Samples {
  /** The limit for each lock, unless the variable BENCH_SECONDS sets another. */
  static final Budget LIMIT = limit(10);

  private Samples() {}

  static Budget limit(int seconds) {
    return Budget.seconds(Double.parseDouble(setting("BENCH_SECONDS", String.valueOf(seconds))));
  }

  static String setting(String variable, String otherwise) {
    return System.getenv().getOrDefault(variable, otherwise);
  }

  static String seconds(Budget limit) {
    return BigDecimal.valueOf(limit.timeLimit().toMillis(), 3).stripTrailingZeros().toPlainString();
  }

  /** Loads OR-Tools, so that the first lock is not charged for that. */
  static void warmUp() {
    OrTools.load();
  }

  /** Uniform dials; from 0 to 9 without wrap-around. */
  static Combination uniform(Lock lock, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int symbols = lock.wraps() ? lock.modulus() : 10;
    return Combination.generate(lock.shape(), dial -> random.nextInt(symbols));
  }

  static Problem randomGrid(int side, int modulus, long seed) {
    return randomGrid(Rectangles.all(), side, modulus, seed);
  }

  static Problem randomGrid(RotationFamily family, int side, int modulus, long seed) {
    Lock lock = Lock.grid(side, side, modulus);
    return Problem.of(lock, family, Combination.zeros(lock.shape()), uniform(lock, seed));
  }

  /** A grid after so many single turns of random rectangles. */
  static Problem scrambledGrid(int side, int modulus, int moves, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Shape shape = Shape.of(side, side);
    int[] turns = new int[shape.size()];
    for (int move = 0; move < moves; move++) {
      int[] rows = random.ints(2, 0, side).sorted().toArray();
      int[] columns = random.ints(2, 0, side).sorted().toArray();
      int turn = random.nextBoolean() ? 1 : -1;
      DialSet box = DialSet.box(rows[0] * side + columns[0], rows[1] * side + columns[1]);
      box.listed(shape).dials().forEach(dial -> turns[dial] += turn);
    }
    return Problem.of(
        Lock.of(shape, modulus),
        Rectangles.all(),
        Combination.zeros(shape),
        Combination.generate(shape, dial -> Math.floorMod(turns[dial], modulus)));
  }
}
