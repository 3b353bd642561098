package dev.lockstep.analysis.internal.corners;

import static com.google.common.base.Verify.verify;

import com.google.common.math.LongMath;
import dev.lockstep.analysis.internal.work.Workers;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;

/**
 * One run of a {@link CornerSearch}, a cost at a time. The threads change no result. The sizes of
 * the classes must add up to all combinations, which checks the canonical forms and their hashes.
 */
final class Levels {
  /** The neighbours that one task looks at. */
  private static final int TASK = 5000;

  /** The tasks for each thread between two reports. */
  private static final int BATCH = 16;

  private final CornerSpace space;
  private final int threads;
  private final int classesInTask;
  private final KeySet known = new KeySet();

  /** The classes of one cost, and their sizes. */
  private long[] keys = {0};

  private long[] sizes = {0};

  Levels(CornerSpace space, int threads) {
    this.space = space;
    this.threads = threads;
    classesInTask = Math.max(1, TASK / (space.boxes.length * space.turns.length));
    known.add(0);
  }

  /** Empty if stopped or interrupted. The progress is in combinations. */
  Optional<CornerCount> count(BooleanSupplier stop, LongConsumer progress) {
    LongStream.Builder counts = LongStream.builder();
    long counted = 0;
    int batch = BATCH * Math.min(threads, 1024) * classesInTask;
    while (true) {
      LongStream.Builder next = LongStream.builder();
      for (int from = 0; from < keys.length; from += batch) {
        int to = Math.min(keys.length, from + batch);
        long[][] found = visit(from, to);
        if (stop.getAsBoolean() || Thread.currentThread().isInterrupted()) {
          return Optional.empty();
        }
        Arrays.stream(found).flatMapToLong(Arrays::stream).filter(known::add).forEach(next);
        counted += Arrays.stream(sizes, from, to).sum();
        progress.accept(counted);
      }
      counts.add(Arrays.stream(sizes).sum());
      long[] dearer = next.build().toArray();
      if (dearer.length == 0) {
        long all = LongMath.pow(space.modulus, space.dials.size());
        verify(counted == all, "counted %s of %s combinations", counted, all);
        return Optional.of(new CornerCount(space, counts.build().toArray(), keys, sizes));
      }
      keys = dearer;
      sizes = new long[keys.length];
    }
  }

  /** Writes the sizes of some classes, and returns their neighbours that are not known. */
  private long[][] visit(int from, int to) {
    long[][] found = new long[(to - from + classesInTask - 1) / classesInTask][];
    Workers.run(
        found.length,
        threads,
        task -> {
          Neighbours neighbours = new Neighbours(space);
          LongStream.Builder near = LongStream.builder();
          int first = from + (int) task * classesInTask;
          for (int at = first; at < Math.min(to, first + classesInTask); at++) {
            sizes[at] = neighbours.visit(keys[at], near);
          }
          found[(int) task] = near.build().filter(key -> !known.contains(key)).toArray();
          return true;
        },
        (done, total) -> {});
    return found;
  }
}
