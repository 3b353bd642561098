package dev.lockstep.grid.internal.convex;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.core.internal.steps.Pace;
import dev.lockstep.core.internal.steps.Restarts;
import dev.lockstep.core.internal.steps.Slice;
import dev.lockstep.core.internal.steps.Step;
import dev.lockstep.grid.internal.peeling.Effort;
import dev.lockstep.grid.internal.peeling.Patch;
import dev.lockstep.grid.internal.peeling.Peeler;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best peeled plan so far for each patch of a grid. That is one patch, unless a width limit or
 * a limit on the dials to list asks for smaller ones.
 */
final class PeeledTiles {
  private static final String NAME = "peeling";

  /** Smaller patches are peeled no better than {@link RowPairs} plans them. */
  private static final int FEWEST_DIALS = 64;

  /** Smaller patches are better left to the annealing. */
  private static final int FEWEST_DIALS_TO_IMPROVE = 500;

  /** The time to replay a plan, for each dial; and to finish a stopped patch without peeling. */
  private static final long REPLAY_NANOS_A_DIAL = 200;

  private static final long FINISH_NANOS_A_DIAL = 700;

  /** With less time for each dial, a large grid cannot be peeled whole. */
  private static final long AMPLE_NANOS_A_DIAL = 2500;

  /** Patches of this side stay in the cache, and each that is finished gains in full. */
  private static final int HURRIED_SIDE = 256;

  /** Work for each dial: the least that gains on the greedy pass, and the most that gains more. */
  private static final long LEAST_WORK = 3000;

  private static final long MOST_WORK = 60_000;

  /** The share of its time that a last peeling takes; the rest is for its middle. */
  private static final double PEELING_SHARE = 0.85;

  /** From so many dials on, a peeling that is then too long to list wastes seconds. */
  static final int LARGE = 125_000;

  /** With fewer dials to list for each dial, the patches are so small that annealing beats them. */
  private static final long FEW_LISTED = 80;

  /** A lock is simple if at most one dial in so many differs from the one before it. */
  private static final int SIMPLE = 100;

  private static final Plan NO_MOVES = Plan.of();

  /** Nested outlines, and the small sets that finish their work. */
  private record Peeled(Plan outlines, Plan rest, long cost) {
    static Peeled of(Plan outlines, Plan rest) {
      return new Peeled(outlines, rest, Turns.total(outlines) + Turns.total(rest));
    }
  }

  /** A patch's best peeling, and its best plan, which may have an annealed middle. */
  private record Best(Peeled peeling, Peeled plan) {
    Best or(Best other) {
      return new Best(
          other.peeling.cost() < peeling.cost() ? other.peeling : peeling,
          other.plan.cost() < plan.cost() ? other.plan : plan);
    }
  }

  private final Problem problem;
  private final List<Patch> patches;
  private final List<Peeler> peelers = new ArrayList<>();
  private final List<Best> bests = new ArrayList<>();

  /** Peels greedily, until the time that it would take to finish otherwise is all that is left. */
  private PeeledTiles(Problem problem, List<Patch> patches, Predicate<Duration> isOver) {
    this.problem = problem;
    this.patches = patches;
    long nanos = (REPLAY_NANOS_A_DIAL + FINISH_NANOS_A_DIAL) * problem.shape().size();
    for (int patch = 0; patch < patches.size(); patch++) {
      Duration reserve = Duration.ofNanos(nanos);
      nanos -= FINISH_NANOS_A_DIAL * patches.get(patch).size();
      peelers.add(new Peeler(problem, patches.get(patch)));
      Peeled greedy = peel(patch, null, () -> isOver.test(reserve));
      bests.add(new Best(greedy, greedy));
    }
  }

  /**
   * Offers the greedy peeling of the largest patches that the limits allow. Empty if the rules
   * allow none, or the patches would be too small.
   */
  static Optional<PeeledTiles> open(Problem problem, Attempt attempt) {
    Patch whole = Patch.whole(problem.shape());
    int longest = isHurried(problem, attempt) ? HURRIED_SIDE : Patch.LONGEST_SIDE;
    int side = Math.min(problem.rules().maxWidth(), longest);
    long mostListed = attempt.remaining().mostListed();
    Duration reserve = Duration.ofNanos((REPLAY_NANOS_A_DIAL + FINISH_NANOS_A_DIAL) * whole.size());
    double area = (double) Math.min(side, whole.rows()) * Math.min(side, whole.columns());
    while (Peeler.takes(problem) && area >= Math.min(FEWEST_DIALS, whole.size())) {
      List<Patch> patches = cut(whole, side, area);
      PeeledTiles tiles = new PeeledTiles(problem, patches, attempt::isOver);
      Plan plan = tiles.plan();
      attempt.offer(plan);
      long listed = mostListed == Long.MAX_VALUE ? 0 : plan.listedDials();
      if (listed <= mostListed) {
        return Optional.of(tiles);
      }
      if (attempt.isOver(reserve)) {
        break;
      }
      // A patch of n dials has some n^(2/3) moves, or with a large N up to n, each of n/2 dials.
      double power = plan.size() > whole.size() / 4 ? 1 : 1.5;
      area = Math.min(area, (double) whole.size() / patches.size());
      area *= StrictMath.pow(0.98 * mostListed / listed, power);
    }
    return Optional.empty();
  }

  /** Whether the time limit may end before the lock is peeled. */
  static boolean isHurried(Problem problem, Attempt attempt) {
    int dials = problem.shape().size();
    return dials >= LARGE && attempt.isOver(Duration.ofNanos(AMPLE_NANOS_A_DIAL * dials));
  }

  /** False for a large lock whose plan may list only a few dials for each, unless it is simple. */
  static boolean mayFit(Problem problem, Attempt attempt) {
    int dials = problem.shape().size();
    return dials < LARGE
        || attempt.remaining().mostListed() >= FEW_LISTED * dials
        || IntStream.range(1, dials)
                .filter(dial -> problem.difference(dial) != problem.difference(dial - 1))
                .count()
            <= dials / SIMPLE;
  }

  /**
   * The greedy peeling of a patch, in pieces as wide as the rules allow, which must allow peeling.
   */
  static Plan greedy(Problem problem, Patch patch, BooleanSupplier stop) {
    int side = problem.rules().maxWidth();
    return new PeeledTiles(problem, patch.cut(side, side), reserve -> stop.getAsBoolean()).plan();
  }

  /** Patches of at most this side and area, as square as the grid lets them be. */
  private static List<Patch> cut(Patch whole, int side, double area) {
    double height = Math.max(Math.sqrt(area), area / Math.min(side, whole.columns()));
    List<Patch> strips = whole.cut((int) Math.max(1, Math.min(side, height)), whole.columns());
    int rows = strips.stream().mapToInt(Patch::rows).max().orElseThrow();
    return whole.cut(rows, (int) Math.max(1, Math.min(side, area / rows)));
  }

  /** The step that improves on the plan. */
  Step step() {
    boolean worthIt = patches.get(0).size() >= FEWEST_DIALS_TO_IMPROVE;
    return new Restarts(
        NAME,
        Step.Kind.SEARCH,
        best -> worthIt ? LEAST_WORK * problem.shape().size() : Step.NEVER,
        this::improve);
  }

  /** Each patch is tried once, and a lone patch twice if there is work to spare. */
  private void improve(Slice slice) {
    long workADial = slice.work() / problem.shape().size();
    int count = Math.max(patches.size(), workADial > MOST_WORK / 2 ? 2 : 1);
    List<Supplier<Best>> jobs = new ArrayList<>();
    for (int job = 0; job < count; job++) {
      int patch = job % patches.size();
      double share = Pace.shareAmong(count - job, slice);
      SplittableRandom random = slice.random().split();
      jobs.add(() -> improve(patch, workADial, slice, share, random));
    }
    List<Best> found = slice.all(jobs);
    for (int job = 0; job < count; job++) {
      bests.set(job % patches.size(), bests.get(job % patches.size()).or(found.get(job)));
    }
    if (bests.stream().mapToLong(best -> best.plan().cost()).sum()
        < slice.attempt().best().cost()) {
      slice.attempt().offer(plan());
    }
  }

  /** Peels a patch with bandSearch, and anneals the middle of its best peeling. */
  private Best improve(
      int patch, long workADial, Slice slice, double share, SplittableRandom random) {
    Best best = bests.get(patch);
    int size = patches.get(patch).size();
    long work = workADial * size;
    long middleWork = Math.min(work / 2, MiddleAnnealing.MOST_WORK);
    if (problem.lock().wraps()
        && problem.rules().direction() == Direction.BOTH
        && slice.portfolio().allows("band-search")
        && !slice.isLate()) {
      long peelingWork = Math.min(work - Math.min(middleWork, work / 8), MOST_WORK * size);
      double peelingShare = share * Math.min(PEELING_SHARE, (double) peelingWork / work);
      Pace pace = new Pace(slice, peelingWork, Effort.WORK_AN_ITERATION, peelingShare);
      Peeled peeled = peel(patch, new Effort(pace, random), slice::isLate);
      best = best.or(new Best(peeled, peeled));
      middleWork = Math.min(work - peelingWork, MiddleAnnealing.MOST_WORK);
      share = share < 1 ? share - peelingShare : 1;
    }
    if (slice.isLate() || !slice.portfolio().allows("middle")) {
      return best;
    }
    Peeled peeling = best.peeling();
    Pace pace = new Pace(slice, middleWork, ConvexAnnealing.WORK_AN_ITERATION, share);
    Plan annealed =
        MiddleAnnealing.anneal(problem, peeling.outlines(), pace, new RandomDraws(random));
    return best.or(new Best(peeling, Peeled.of(annealed, peeling.rest())));
  }

  private Peeled peel(int index, @Nullable Effort effort, BooleanSupplier stop) {
    Plan.Builder outlines = Plan.builder();
    long[] needs = peelers.get(index).peel(outlines, effort, stop);
    if (Arrays.stream(needs).allMatch(need -> need == 0)) {
      return Peeled.of(outlines.build(), NO_MOVES);
    }
    if (effort != null && stop.getAsBoolean()) {
      return bests.get(index).peeling();
    }
    Plan.Builder rest = Plan.builder();
    for (Tile tile : Tile.cover(problem, patches.get(index), cell -> needs[cell])) {
      tile.quickMoves().forEach(move -> rest.add(move.set(), move.turns()));
    }
    return Peeled.of(outlines.build(), rest.build());
  }

  private Plan plan() {
    if (bests.size() == 1 && bests.get(0).plan().rest().size() == 0) {
      return bests.get(0).plan().outlines();
    }
    Plan.Builder plan = Plan.builder();
    for (Best best : bests) {
      for (Plan part : List.of(best.plan().outlines(), best.plan().rest())) {
        for (int move = 0; move < part.size(); move++) {
          plan.copy(part, move);
        }
      }
    }
    return plan.build();
  }
}
