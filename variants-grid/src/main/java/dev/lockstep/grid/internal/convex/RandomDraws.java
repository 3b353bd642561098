package dev.lockstep.grid.internal.convex;

import java.util.SplittableRandom;

/** The random draws of one annealing, made cheap enough for its innermost loops. */
final class RandomDraws {
  private static final float[] NOISE = new float[1024];

  static {
    for (int i = 0; i < NOISE.length; i++) {
      NOISE[i] = (float) -StrictMath.log(-StrictMath.log((i + 0.5) / NOISE.length));
    }
  }

  private final SplittableRandom random;

  RandomDraws(SplittableRandom random) {
    this.random = random;
  }

  /** A number from 0 to {@code bound} − 1. */
  int below(int bound) {
    return (int) (((random.nextLong() >>> 32) * bound) >>> 32);
  }

  /** Logistic noise: the odds that a score s beats it are e^s to 1. */
  float evenNoise() {
    float first = noise();
    return first - noise();
  }

  /** Gumbel noise: with it added to each score s, the best wins with odds in proportion to e^s. */
  float noise() {
    return NOISE[random.nextInt() & (NOISE.length - 1)];
  }
}
