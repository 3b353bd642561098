package dev.lockstep.app.options;

import static dev.lockstep.core.internal.input.Input.require;

import com.google.common.base.Splitter;
import dev.lockstep.analysis.Population;
import dev.lockstep.app.terminal.NumberText;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Rules;
import dev.lockstep.formats.internal.request.LockSettings;
import dev.lockstep.formats.internal.text.Quoting;
import dev.lockstep.formats.internal.text.ValueParser;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that says which plain integers to draw, and with it the combinations to study. */
public final class ValuesOption {
  @Option(
      names = "--values",
      paramLabel = "LOW..HIGH",
      description = "With --no-wrap: the values that dials take. Default: 0..9.")
  public @Nullable String values;

  public Population population(LockSettings settings) {
    if (settings.lock().wraps()) {
      require(values == null, "--values needs --no-wrap; dials that wrap round take --modulus");
      return Population.of(settings.lock(), settings.family(), settings.rules());
    }
    int[] ends = ends();
    return Population.withoutWrap(
        settings.lock().shape(), ends[0], ends[1], settings.family(), settings.rules());
  }

  /** Such as {@code 10 symbols, family interval, up only}. */
  public String describe(LockSettings settings) {
    Lock lock = settings.lock();
    Rules rules = settings.rules();
    String dials =
        lock.wraps()
            ? symbols(lock)
            : "values " + ends()[0] + " to " + ends()[1] + " and no wrap-around";
    String way = rules.direction() == Direction.UP ? ", up only" : ", down only";
    String steps =
        rules.maxSteps() == Rules.ANY_STEPS ? "any number of" : "up to " + rules.maxSteps();
    return dials
        + ", family "
        + Quoting.printable(settings.family().name())
        + (rules.direction() == Direction.BOTH ? "" : way)
        + (rules.maxWidth() == Integer.MAX_VALUE ? "" : ", width at most " + rules.maxWidth())
        + (rules.maxSteps() == 1 ? "" : ", " + steps + " steps a rotation");
  }

  /** Such as {@code 4 dials with 10 symbols, family interval}. */
  public String title(LockSettings settings) {
    Lock lock = settings.lock();
    return lock.shape()
        + (lock.shape().size() == 1 ? " dial" : " dials")
        + " with "
        + describe(settings);
  }

  private static String symbols(Lock lock) {
    if (!lock.hasMixedSizes()) {
      return NumberText.counted(lock.modulus(), "symbol");
    }
    return lock.shape().size() > 12
        ? "different numbers of symbols"
        : IntStream.range(0, lock.shape().size())
            .mapToObj(dial -> Integer.toString(lock.modulus(dial)))
            .collect(Collectors.joining(",", "", " symbols"));
  }

  /** The lowest value and the highest. */
  public int[] ends() {
    String text = Objects.requireNonNullElse(values, "0..9");
    List<String> ends = Splitter.on("..").splitToList(text);
    require(ends.size() == 2, "--values is %s, but must look like 0..9", Quoting.quote(text));
    long most = Limits.VALUE.max();
    return ends.stream()
        .mapToInt(end -> (int) ValueParser.integer("an end of --values", end, -most, most))
        .toArray();
  }
}
