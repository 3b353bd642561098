package dev.lockstep.line.internal.narrow;

import dev.lockstep.core.Direction;
import dev.lockstep.core.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A beam search for a lift that is cheap under a width limit w.
 *
 * <p>For a lift g, the rotations that {@link NarrowFlow} has begun up to dial k number S(k) =
 * max(S(k − 1) + the rise of |g| at k, S(k − w) + |g(k)|). So the last value of g and the last w
 * values of S say all that matters later. For each last value, the search keeps a few of the best
 * such histories.
 */
final class LiftBeam {
  /** The lift of a dial, and those before it. */
  private record Trail(long lift, @Nullable Trail before) {}

  /** A trail with its last w values of S, by dial modulo w. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Path(Trail trail, long[] begun, long cost, long sum) {}

  private static final Comparator<Path> BEST_FIRST =
      Comparator.comparingLong(Path::cost).thenComparingLong(Path::sum);

  private final Problem problem;
  private final long modulus;
  private final int width;

  /** A lift is the residue plus N times a level; these are the levels that are tried. */
  private final int lowest;

  private final int levels;

  LiftBeam(Problem problem) {
    this.problem = problem;
    this.modulus = problem.lock().modulus();
    this.width = problem.rules().maxWidth();
    // Left alone, a lift drifts like a random walk, and moves are cut after w dials.
    int reach = 2 + (int) Math.sqrt(width) / 3;
    Direction direction = problem.rules().direction();
    this.lowest = direction.allows(-1) ? -reach : 0;
    this.levels = (direction.allows(1) ? reach : 1) - lowest;
  }

  /** The paths that one search holds over all dials, for each one kept at a level. */
  long paths() {
    return (long) problem.shape().size() * levels;
  }

  /** The lift of each dial from {@code first} on, round the ring; empty if stopped. */
  Optional<long[]> search(int first, int kept, BooleanSupplier stop) {
    int dials = problem.shape().size();
    List<Path> paths = List.of(new Path(new Trail(0, null), new long[width], 0, 0));
    for (int place = 0; place < dials; place++) {
      if (stop.getAsBoolean()) {
        return Optional.empty();
      }
      long residue = problem.difference((first + place) % dials);
      List<Path> next = new ArrayList<>();
      for (int level = lowest; level < lowest + levels; level++) {
        long lift = residue + level * modulus;
        if (lift == 0 || problem.rules().direction().allows(lift)) {
          next.addAll(extend(paths, lift, place % width, kept));
        }
      }
      paths = next;
    }
    long[] lifts = new long[dials];
    Trail trail = paths.stream().min(BEST_FIRST).orElseThrow().trail();
    for (int place = dials - 1; place >= 0 && trail != null; place--, trail = trail.before()) {
      lifts[place] = trail.lift();
    }
    return Optional.of(lifts);
  }

  /** The best paths that go on to this lift. No jump needs to go a whole way round. */
  private List<Path> extend(List<Path> paths, long lift, int slot, int kept) {
    List<Path> candidates = new ArrayList<>();
    for (Path path : paths) {
      long before = path.trail().lift();
      if (Math.abs(lift - before) < modulus) {
        long carried = Math.max(0, Long.signum(lift) * before);
        long rise = Math.max(0, Math.abs(lift) - carried);
        long cost = Math.max(path.cost() + rise, path.begun()[slot] + Math.abs(lift));
        long[] begun = path.begun().clone();
        long sum = path.sum() + cost - begun[slot];
        begun[slot] = cost;
        candidates.add(new Path(new Trail(lift, path.trail()), begun, cost, sum));
      }
    }
    candidates.sort(BEST_FIRST);
    List<Path> best = new ArrayList<>();
    for (Path candidate : candidates) {
      if (best.size() < kept && best.stream().noneMatch(path -> isNoWorse(path, candidate))) {
        best.add(candidate);
      }
    }
    return best;
  }

  private boolean isNoWorse(Path path, Path other) {
    for (int slot = 0; slot < width; slot++) {
      if (path.begun()[slot] > other.begun()[slot]) {
        return false;
      }
    }
    return true;
  }
}
