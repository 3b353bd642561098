package dev.lockstep.core.internal.boxsolvers;

import com.google.common.math.IntMath;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.lockstep.core.Attempt;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Feature;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.boxes.Differences;
import dev.lockstep.core.internal.boxes.SubProblems;
import dev.lockstep.core.internal.explain.Simplest;
import dev.lockstep.core.internal.explain.Terms;
import dev.lockstep.core.internal.steps.Agenda;
import dev.lockstep.core.internal.steps.Slice;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.core.internal.steps.Stepwise;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rank of the differences as a bound for boxes, under every rule: a move adds a matrix of rank
 * 1, however far it turns. With more than two axes, each axis in turn gives the rows.
 *
 * <p>A rank is at most the shorter side. So nothing is computed once the bound is past that, as it
 * is at once on a random lock.
 */
public final class RankBound implements Stepwise {
  private static final String NAME = "rank";

  /** Without wrap-around any prime will do, and a large one hardly ever hides a row. */
  private static final int LARGE_PRIME = Integer.MAX_VALUE;

  private static final long WORK_A_DIAL = 30;

  /** Enough for a matrix that stays sparse, as a staircase does. */
  private static final long OPENING_WORK_A_DIAL = 150;

  /** Up to so many dials the family's bound comes after the opening, and a rank waits for it. */
  private static final int FEW_DIALS = 2500;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.MAX_STEPS, Feature.MIXED_SIZES);
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return SubProblems.longAxes(problem.shape()).length >= 2 && problem.family().hasBoxes()
        ? Optional.empty()
        : Optional.of("it is for boxes on two axes or more");
  }

  @Override
  public void open(Problem problem, Agenda agenda) {
    Shape shape = problem.shape();
    Attempt attempt = agenda.attempt();
    int[] axes = IntStream.range(0, shape.axes()).filter(axis -> shape.length(axis) > 1).toArray();
    for (int axis : Arrays.copyOf(axes, axes.length == 2 ? 1 : axes.length)) {
      if (mostRank(shape, axis) > attempt.best().lowerBound()) {
        Ranks ranks = new Ranks(problem, axis);
        if (shape.size() > FEW_DIALS) {
          ranks.advance(OPENING_WORK_A_DIAL * shape.size(), attempt);
        }
        agenda.add(ranks);
      }
    }
  }

  private static int mostRank(Shape shape, int axis) {
    return Math.min(shape.length(axis), shape.size() / shape.length(axis));
  }

  /** A prime, and the greatest power of it that divides the size of every dial. */
  private record Modulus(int prime, int power) {}

  private static List<Modulus> moduli(Lock lock) {
    List<Modulus> moduli = new ArrayList<>();
    if (!lock.wraps()) {
      moduli.add(new Modulus(LARGE_PRIME, LARGE_PRIME));
      return moduli;
    }
    int dials = lock.hasMixedSizes() ? lock.shape().size() : 1;
    int rest = IntStream.range(0, dials).map(lock::modulus).reduce(0, IntMath::gcd);
    for (int factor = 2; rest > 1; factor++) {
      int prime = factor * factor > rest ? rest : factor;
      int power = 1;
      for (; rest % prime == 0; rest /= prime) {
        power *= prime;
      }
      if (power > 1) {
        moduli.add(new Modulus(prime, power));
      }
    }
    return moduli;
  }

  /** The ranks along one axis, modulo one power after the other. */
  private static final class Ranks implements Step {
    private final Problem problem;
    private final int axis;
    private final List<Modulus> left;
    private @Nullable ModularRank matrix;

    Ranks(Problem problem, int axis) {
      this.problem = problem;
      this.axis = axis;
      this.left = moduli(problem.lock());
    }

    @Override
    public String name() {
      return NAME;
    }

    @Override
    public Kind kind() {
      return Kind.RELAXATION;
    }

    @Override
    public boolean canPause() {
      return true;
    }

    @Override
    public long asks(Solution best) {
      if (left.isEmpty() || best.lowerBound() >= mostRank(problem.shape(), axis)) {
        return NEVER;
      }
      return matrix == null ? WORK_A_DIAL * problem.shape().size() : 0;
    }

    @Override
    public void run(Slice slice) {
      slice.spend(advance(slice.work(), slice.attempt()));
    }

    /** Does about so much work, and returns how much it was. */
    @CanIgnoreReturnValue
    long advance(long work, Attempt attempt) {
      long spent = 0;
      while (spent < work && asks(attempt.best()) != NEVER && !attempt.isOver()) {
        Modulus modulus = left.get(0);
        if (matrix == null) {
          matrix = new ModularRank(rows(modulus.power()), modulus.prime(), modulus.power());
          spent += WORK_A_DIAL * problem.shape().size();
        }
        long known = attempt.best().lowerBound();
        while (matrix.mayExceed(known) && spent < work && !attempt.isOver()) {
          spent += matrix.eliminate();
        }
        int rank = matrix.atLeast();
        attempt.proveBound(rank, Simplest.or(problem, rank, () -> explain(modulus, rank)));
        if (!matrix.mayExceed(known)) {
          left.remove(0);
          matrix = null;
        }
      }
      return spent;
    }

    /** The corners have the rank of the dials, and where a rank can help they are mostly 0. */
    private int[][] rows(int modulus) {
      Shape shape = problem.shape();
      long[] corners = Differences.mixed(shape, problem::difference);
      int length = shape.length(axis);
      int stride = shape.stride(axis);
      int others = shape.size() / length;
      boolean turned = length > others;
      int[][] rows = new int[Math.min(length, others)][Math.max(length, others)];
      for (int dial = 0; dial < corners.length; dial++) {
        if (corners[dial] != 0) {
          int along = shape.coordinate(dial, axis);
          int across = dial / (stride * length) * stride + dial % stride;
          rows[turned ? across : along][turned ? along : across] =
              Math.floorMod(corners[dial], modulus);
        }
      }
      return rows;
    }

    private Explanation explain(Modulus modulus, int rank) {
      Shape shape = problem.shape();
      return Explanation.of(
              ("Write target minus start as a matrix%s. A move adds the same row of numbers to some"
                      + " of its rows, however far it turns. So after k moves, every row is a sum of"
                      + " multiples of k rows: the matrix has rank at most k.")
                  .formatted(
                      shape.axes() == 2
                          ? ""
                          : ", with a row for each layer of dials along axis " + (axis + 1)))
          .then(
              "%s Gaussian elimination shows that the rank is then at least %s. %s"
                  .formatted(
                      problem.lock().wraps()
                          ? "Count modulo %s, so that a whole turn of a dial changes nothing."
                              .formatted(modulus.power())
                          : "Count modulo the prime %s, which cannot raise the rank."
                              .formatted(modulus.power()),
                      rank,
                      Terms.share(rank, 1)));
    }
  }
}
