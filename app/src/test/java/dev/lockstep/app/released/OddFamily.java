package dev.lockstep.app.released;

import dev.lockstep.core.Attempt;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Explanation;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solver;
import dev.lockstep.line.Intervals;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A plug-in whose solvers bring about the endings that good solvers avoid. Its sets are the
 * intervals of two dials or more, so that turning each dial alone is no plan to fall back on.
 */
public final class OddFamily implements RotationFamily {
  /** For the service loader. */
  public OddFamily() {}

  /** A class path with this family on it, whose service file is kept in the folder. */
  static String classPath(Path folder) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(RotationFamily.class.getName()), OddFamily.class.getName());
    return Launch.CLASS_PATH + File.pathSeparator + folder;
  }

  @Override
  public String name() {
    return "odd";
  }

  @Override
  public Stream<DialSet> sets(Shape shape, int maxWidth) {
    return Intervals.all().sets(shape, maxWidth).filter(set -> set.width(shape) > 1);
  }

  @Override
  public OptionalLong cost(Shape shape, DialSet set) {
    return set.width(shape) > 1 ? Intervals.all().cost(shape, set) : OptionalLong.empty();
  }

  @Override
  public List<Solver> solvers() {
    return List.of(
        new Odd("idle", 4, OddFamily::idle),
        new Odd("liar", 2, attempt -> attempt.proveBound(9, () -> Explanation.of("Untrue."))),
        new Odd("broken", 3, OddFamily::fail));
  }

  private static void idle(Attempt attempt) {
    while (!attempt.isOver()) {
      LockSupport.parkNanos(5_000_000);
    }
  }

  private static void fail(Attempt attempt) {
    throw new IllegalStateException("broken after " + attempt.best().elapsed());
  }

  /** Each takes locks of one size, so that a comparison runs it without the others. */
  private record Odd(String name, int dials, Consumer<Attempt> work) implements Solver {
    @Override
    public Optional<String> objection(Problem problem) {
      return problem.shape().size() == dials ? Optional.empty() : Optional.of("another size");
    }

    @Override
    public void solve(Problem problem, Attempt attempt) {
      work.accept(attempt);
    }
  }
}
