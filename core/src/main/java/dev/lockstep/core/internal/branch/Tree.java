package dev.lockstep.core.internal.branch;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.steps.Slice;
import dev.lockstep.core.internal.steps.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The search of the tree, in <em>passes</em>, each for a plan that costs at most a target.
 *
 * <p>The step that proves uses iterative deepening: a pass that finds nothing raises the bound, and
 * the next has a higher target. Once it has solved the root, it adds a step that dives. That one
 * aims just below the best plan, and begins a new pass now and then.
 */
final class Tree implements Step {
  /** The workers of a proof. Their number is fixed, so that the threads do not change the plan. */
  private static final int WORKERS = 4;

  /** Idle workers are given subtrees after a round of at most this part of the work so far. */
  private static final int ROUNDS = 32;

  /** A pass takes about so many times the work of the one before. */
  private static final double GROWTH = 8;

  /** A proof that is expected within so much work gets most of the time. */
  private static final double WITHIN_REACH = 100_000.0 * MILLI;

  private final Matrix matrix;
  private final boolean dives;
  private final PseudoCosts pseudoCosts;
  private final List<Worker> workers = new ArrayList<>();

  /** The root, once its program is solved. */
  private @Nullable Subtree root;

  private long bound;
  private long ceiling;
  private long target;
  private long stride = 1;
  private long work;
  private long lastWork;
  private long nodesBefore;
  private long lastNodes = 1;
  private boolean ended;

  Tree(Matrix matrix) {
    this(matrix, null);
  }

  private Tree(Matrix matrix, @Nullable Subtree root) {
    this.matrix = matrix;
    this.root = root;
    this.dives = root != null;
    this.pseudoCosts = new PseudoCosts(matrix.entries);
  }

  @Override
  public String name() {
    return BranchSolver.NAME;
  }

  /** Out of reach, a tree keeps its share only while it gains, as a search does. */
  @Override
  public Kind kind() {
    if (root == null) {
      return BranchSolver.firstKind(matrix.problem);
    }
    // The least cost is taken to lie halfway up to the best plan.
    double passes = (ceiling - target) / (2.0 * stride);
    double needed = Math.max(2.0 * work, GROWTH * lastWork) * Math.pow(GROWTH, passes);
    return !dives && needed <= WITHIN_REACH ? Kind.DECISIVE : Kind.SIDE_SEARCH;
  }

  @Override
  public boolean canPause() {
    return true;
  }

  @Override
  public long asks(Solution best) {
    return ended ? NEVER : matrix.roundWork() * Math.max(1, workers.size());
  }

  @Override
  public void run(Slice slice) {
    if (workers.isEmpty()) {
      workers.add(new Worker(matrix, pseudoCosts));
    }
    for (long left = slice.work(); !ended && left > 0 && !slice.isLate(); ) {
      Solution best = slice.attempt().best();
      bound = Math.max(bound, best.lowerBound());
      // Without a plan the ceiling keeps ahead of the bound.
      ceiling = Math.min(matrix.mostCost(), best.hasPlan() ? best.cost() - 1 : 2 * bound + 100);
      target = Math.min(target, ceiling);
      ended = bound > ceiling;
      if (!ended) {
        if (busy().isEmpty() || bound > target || isDiveStale()) {
          beginPass();
        }
        long spent = round(slice, left);
        slice.spend(spent);
        left -= spent;
        work += spent;
        report(slice);
      }
    }
  }

  private boolean isDiveStale() {
    return dives && nodes() - nodesBefore > 2L * matrix.entries + nodesBefore / 8;
  }

  private void beginPass() {
    long nodes = nodes() - nodesBefore;
    // The stride adapts to the costs, so that each pass is several times the one before.
    stride =
        nodes < 2 * lastNodes && nodesBefore > 0
            ? Math.min(2 * stride, ceiling + 1)
            : nodes > GROWTH * lastNodes ? (stride + 1) / 2 : stride;
    nodesBefore += nodes;
    lastNodes = nodes;
    lastWork = work;
    work = 0;
    target = dives || root == null ? ceiling : Math.min(ceiling, bound + stride - 1);
    workers.forEach(worker -> worker.open.clear());
    Worker first = workers.get(0);
    first.open.push(root == null ? first.root(target) : root.with(matrix.root(target)));
  }

  /** Lets all workers search at once, and returns their work. */
  private long round(Slice slice, long left) {
    for (int at = 0; at < WORKERS && !dives && work > MILLI; at++) {
      Worker giver =
          workers.stream().max(Comparator.comparing(one -> one.open.size())).orElseThrow();
      if (giver.open.size() > 1 && at == workers.size()) {
        workers.add(new Worker(matrix, pseudoCosts));
      }
      if (giver.open.size() > 1 && workers.get(at).open.isEmpty()) {
        workers.get(at).open.push(giver.open.removeLast());
      }
    }
    List<Worker> busy = busy();
    long each = root == null ? 1 : 1 + Math.min(left, MILLI / 4 + work / ROUNDS) / busy.size();
    List<Supplier<Long>> tasks =
        busy.stream()
            .<Supplier<Long>>map(worker -> () -> worker.search(target, each, slice::isLate))
            .toList();
    List<Long> spent = tasks.size() == 1 ? List.of(tasks.get(0).get()) : slice.all(tasks);
    pseudoCosts.pool(workers.stream().map(worker -> worker.pseudoCosts).toList());
    return spent.stream().mapToLong(one -> one).sum();
  }

  private void report(Slice slice) {
    Attempt attempt = slice.attempt();
    long proved = Long.MAX_VALUE;
    for (Worker worker : workers) {
      if (worker.found != null) {
        attempt.offer(matrix.plan(worker.found));
        target = Math.min(target, matrix.cost(worker.found) - 1);
        // A plan that is too long to list is not taken, and would be found again.
        ended |= !attempt.best().hasPlan() || attempt.best().cost() > target + 1;
        worker.found = null;
      }
      for (Subtree subtree : worker.open) {
        proved = Math.min(proved, subtree.bound());
      }
      ended |= worker.isStuck;
    }
    if (!ended) {
      bound = Math.max(bound, Math.min(proved, target + 1));
      BranchSolver.prove(matrix, bound, nodes(), attempt);
    }
    Subtree child = workers.get(0).open.peek();
    if (root == null && nodes() > nodesBefore && child != null) {
      root = new Subtree(child.node(), 0, child.core(), child.basis(), null);
      slice.add(new Tree(matrix, root));
      workers.get(0).open.clear();
      target = bound;
    }
  }

  private List<Worker> busy() {
    return workers.stream().filter(worker -> !worker.open.isEmpty()).toList();
  }

  private long nodes() {
    return workers.stream().mapToLong(worker -> worker.nodes).sum();
  }
}
