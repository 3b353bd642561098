package dev.lockstep.app.make;

import static dev.lockstep.core.internal.input.Input.refusal;
import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.primitives.Booleans;
import dev.lockstep.analysis.Generator;
import dev.lockstep.analysis.Population;
import dev.lockstep.app.options.LockOptions;
import dev.lockstep.app.options.Subcommand;
import dev.lockstep.app.options.ValuesOption;
import dev.lockstep.app.terminal.Exit;
import dev.lockstep.app.terminal.Terminal;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Shape;
import dev.lockstep.formats.Request;
import dev.lockstep.formats.internal.json.JsonAnswers;
import dev.lockstep.formats.internal.request.Key;
import dev.lockstep.formats.internal.request.LockSettings;
import dev.lockstep.formats.internal.request.RequestDraft;
import dev.lockstep.formats.internal.request.RequestWriter;
import dev.lockstep.formats.internal.text.ValueParser;
import java.util.Iterator;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lockstep generate}: locks to solve, one a line. */
@Command(
    name = "generate",
    description = {
      "Make random, scrambled or hardest locks, or all, one a line.",
      "Each is a start for solve with the same options and target."
          + " Each has a plan, except that a random one with --no-wrap may not."
    },
    footer = {
      "  lockstep generate --shape 4                       a random combination",
      "  lockstep generate --shape 5x5 --scramble 6        6 rotations will open it",
      "  lockstep generate --shape 6 --hardest             none costs more",
      "  lockstep generate --target 0425 --hardest         farthest from your code",
      "  lockstep generate --shape 4x4 --hardest --time-limit 5   climbs for 5 s",
      "  lockstep generate --shape 3 --all --json | lockstep batch -",
      "  lockstep generate --shape 3x3 --count 100 --json | lockstep batch -"
    })
public final class GenerateCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "SHAPE", description = "The same as --shape.")
  @Nullable String bareShape;

  @Option(names = "--shape", paramLabel = "SHAPE", description = "The dials: 4, 3x3, 2x2x2.")
  @Nullable String shape;

  @Option(names = "--count", paramLabel = "K", description = "How many locks. Default: 1.")
  @Nullable String count;

  @Option(
      names = "--scramble",
      paramLabel = "K",
      description = "Make K random legal rotations backwards from the target.")
  @Nullable String scramble;

  @Option(
      names = "--hardest",
      description =
          "Draw among the combinations that cost most. Where those are not known, climb from lock to harder lock until the time limit.")
  boolean hardest;

  @Option(
      names = "--all",
      description = "List every combination that has a plan, in order, up to 10^8 of them.")
  boolean all;

  @Option(
      names = "--target",
      paramLabel = "TARGET",
      description =
          "Make the locks for this target, which also gives the shape. Default: every dial at its first symbol.")
  @Nullable String target;

  @Mixin LockOptions lock = new LockOptions();
  @Mixin ValuesOption values = new ValuesOption();

  @Option(
      names = "--seed",
      paramLabel = "SEED",
      description = "Fixes the locks. Default: every run differs.")
  @Nullable String seed;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "To find each hardest lock: seconds, or 500ms, 2m. Default: 30.")
  @Nullable String timeLimit;

  @Option(names = "--json", description = "Print whole requests for batch, numbered from 1.")
  boolean json;

  @Override
  public int run(Terminal terminal) {
    require(
        Booleans.countTrue(scramble != null, hardest, all) <= 1,
        "choose one of --scramble, --hardest and --all");
    require(count == null || !all, "choose one of --count and --all");
    require(
        values.values == null || (scramble == null && !hardest),
        "--values is for random locks and --all, not for --scramble or --hardest");
    require(bareShape == null || shape == null, "the shape is given twice");
    long wanted = count == null ? 1 : ValueParser.integer("--count", count, 0, Long.MAX_VALUE);
    // The requests repeat the sets, and standard input can be read only once.
    String sets = lock.sets == null ? null : terminal.sources().read(lock.sets);
    lock.sets = null;
    RequestDraft draft =
        lock.draft(terminal)
            .set(Key.SETS, sets)
            .set(Key.TIME_LIMIT, timeLimit)
            .set(Key.SEED, seed != null ? seed : Long.toString(new SplittableRandom().nextLong()));
    Goal goal = goal(terminal, draft);
    LockSettings settings = goal.settings();
    Stream<Combination> starts =
        all ? every(goal) : Stream.generate(draws(terminal, goal)).limit(wanted);
    RequestWriter requests = json ? new RequestWriter(settings, sets) : null;
    long made = 0;
    for (Iterator<Combination> each = starts.iterator(); each.hasNext(); ) {
      Combination start = each.next();
      if (Thread.currentThread().isInterrupted()) {
        break;
      }
      long id = ++made;
      terminal
          .out()
          .println(
              requests == null
                  ? settings.symbols().format(settings.lock(), start)
                  : JsonAnswers.object(
                      request -> {
                        request.writeNumberField("id", id);
                        requests.writeFields(request, start, goal.target());
                        draft.writeStamps(request);
                      }));
    }
    return Exit.ANSWERED;
  }

  /** A kind of lock, and the combination that opens it. */
  private record Goal(LockSettings settings, Combination target) {
    Generator generator() {
      Problem open =
          Problem.of(settings.lock(), settings.family(), settings.rules(), target, target);
      return Generator.of(open, settings.budget().seed());
    }

    Goal atZeros() {
      return new Goal(settings, Combination.zeros(target.shape()));
    }
  }

  private Goal goal(Terminal terminal, RequestDraft draft) {
    String given = shape != null ? shape : bareShape;
    if (target != null) {
      Request read =
          draft
              .set(Key.SHAPE, given)
              .setArgument(Key.START, target, terminal.sources())
              .buildFromTarget(terminal::note);
      return new Goal(LockSettings.of(read), read.problem().start());
    }
    Shape dials =
        given != null
            ? ValueParser.shape(given)
            : draft
                .impliedShape()
                .orElseThrow(
                    () -> refusal("the shape is missing, as in: lockstep generate --shape 4"));
    return new Goal(draft.settings(dials), Combination.zeros(dials));
  }

  private Stream<Combination> every(Goal goal) {
    // This refuses values that do not fit the lock.
    if (values.population(goal.settings()).lock().wraps()) {
      return goal.generator().all();
    }
    int[] ends = values.ends();
    return goal.generator().all(ends[0], ends[1], goal.settings().budget());
  }

  private Supplier<Combination> draws(Terminal terminal, Goal goal) {
    LockSettings settings = goal.settings();
    // The values are the dials' own, and not their distances from the target.
    Generator generator = (values.values == null ? goal : goal.atZeros()).generator();
    if (scramble != null) {
      int rotations = (int) ValueParser.integer("--scramble", scramble, 0, Integer.MAX_VALUE);
      return () -> generator.scrambled(rotations);
    }
    if (hardest) {
      return new HardestStarts(terminal, generator, settings.budget());
    }
    if (values.values == null && settings.lock().wraps()) {
      return generator::solvable;
    }
    // The usual 0 to 9 may lie on the wrong side of the target, or far from it.
    if (values.values == null && (target != null || settings.rules().direction() == Direction.UP)) {
      return generator::random;
    }
    Population population = values.population(settings);
    return () -> generator.random(population);
  }
}
