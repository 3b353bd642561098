package dev.lockstep.app.io;

import static dev.lockstep.core.internal.input.Input.refusal;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Families;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solvers;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a user asks for, collected from flags, {@link JsonRequests JSON} or CSV in any order. Every
 * method throws {@link InvalidInputException} at what it cannot accept.
 *
 * <pre>{@code
 * Job job = new Request().set(Key.START, "9167").set(Key.FAMILY, "arc").job();
 * }</pre>
 */
public final class Request {
  private static final int UNSET = -1;
  private static final int NO_WRAP = 0;

  private @Nullable String id;
  private @Nullable Written start;
  private @Nullable Written target;
  private @Nullable Shape shape;
  private @Nullable RotationFamily family;
  private int modulus = UNSET;
  private @Nullable Symbols symbols;
  private @Nullable UserSets sets;
  private Rules rules = Rules.none();
  private String solver = "auto";
  private Budget budget = Budget.standard();

  /** Whether this request itself, and not the one it was copied from, gave a modulus or none. */
  private boolean ownModulus;

  /** A request with every default and no combination. */
  public Request() {}

  /** A request that has this one's options as its defaults. */
  public Request copy() {
    Request copy = new Request();
    copy.shape = shape;
    copy.family = family;
    copy.modulus = modulus;
    copy.symbols = symbols;
    copy.sets = sets;
    copy.rules = rules;
    copy.solver = solver;
    copy.budget = budget;
    return copy;
  }

  /** Sets one part from its text; null changes nothing. No text names a file here. */
  @CanIgnoreReturnValue
  public Request set(Key key, @Nullable String text) {
    if (text == null) {
      return this;
    }
    switch (key) {
      case ID -> id = Json.string(text);
      case START, TARGET -> setDials(key, new Written.Text(Characters.plain(text)));
      case SHAPE -> shape = Typed.shape(text);
      case FAMILY -> family = FamilyNames.find(text);
      case MODULUS -> setModulus((int) Typed.integer("modulus", text, 1, Limits.VALUE.max()));
      case NO_WRAP -> setWraps(!Typed.yesOrNo("no_wrap", text));
      case SYMBOLS -> symbols = Symbols.parse(text);
      case DIRECTION -> rules = rules.withDirection(direction(text));
      case MAX_WIDTH -> rules = rules.withMaxWidth(positive("max width", text));
      case SETS -> sets = UserSets.parse(text, "sets");
      case SOLVER -> solver = Quoting.printable(text.strip());
      case TIME_LIMIT -> budget = budget.withTimeLimit(Typed.duration(text));
      case THREADS -> budget = budget.withThreads(positive("threads", text));
      case SEED ->
          budget = budget.withSeed(Typed.integer("seed", text, Long.MIN_VALUE, Long.MAX_VALUE));
    }
    return this;
  }

  /**
   * Sets one part from a command line, where {@code sets} is the name of a file and a combination
   * may be {@code @FILE}, {@code @-} or, unless the symbols so far include it, {@code -}; null
   * changes nothing.
   */
  @CanIgnoreReturnValue
  public Request setArgument(Key key, @Nullable String argument, Sources sources) {
    if (argument != null && key == Key.SETS) {
      sets = UserSets.parse(sources.read(argument), Sources.describe(argument));
    } else if (argument != null && (key == Key.START || key == Key.TARGET)) {
      boolean dash = argument.equals("-") && (symbols == null || symbols.value("-") < 0);
      setDials(key, Argument.of(dash ? "@-" : argument, sources));
    } else {
      set(key, argument);
    }
    return this;
  }

  /** The request's id as JSON text, if it has one. */
  public @Nullable String id() {
    return id;
  }

  /** The time limit, threads and seed. */
  public Budget budget() {
    return budget;
  }

  /** The lock to open, for a caller that has nowhere to show warnings. */
  public Job job() {
    return job(warning -> {});
  }

  /**
   * The lock to open. Without a target, every dial is to show its first symbol.
   *
   * @param warnings takes a sentence for each reading that may not be the one that was meant
   */
  public Job job(Consumer<String> warnings) {
    if (start == null) {
      throw refusal("start is missing");
    }
    Notation notation = notation(start.isLetters());
    Combination from = start.read("start", notation, warnings);
    Combination to =
        target == null
            ? Combination.zeros(from.shape())
            : target.read("target", notation, warnings);
    if (!from.shape().equals(to.shape())) {
      throw unequal(from.shape(), to.shape(), notation);
    }
    RotationFamily moves = familyFor(from.shape());
    Problem problem = Problem.of(lock(from.shape(), notation), moves, rules, from, to);
    if (notation.assumed() && !notation.symbols().areNumbers()) {
      warnings.accept("took every dial to run from A to Z; for other faces pass --symbols");
    }
    return new Job(problem, Solvers.named(solver, moves), budget, notation.symbols());
  }

  /** The kind of lock that the options describe on a shape, for commands that draw their own. */
  public Setup setup(Shape dials) {
    Notation notation = notation(false);
    Lock lock = lock(dials, notation);
    RotationFamily moves = familyFor(dials);
    moves.check(lock, rules);
    return new Setup(lock, moves, rules, Solvers.named(solver, moves), budget, notation.symbols());
  }

  /** The family on a shape: the one named, else the user's sets, else intervals or rectangles. */
  public RotationFamily familyFor(Shape dials) {
    if (sets != null) {
      return sets.family(family != null ? family : Families.named("custom"), dials);
    }
    return family != null ? family : Families.named(dials.axes() == 1 ? "interval" : "rectangle");
  }

  void setId(String json) {
    id = json;
  }

  void setDials(Key key, Written dials) {
    if (key == Key.START) {
      start = dials;
    } else {
      target = dials;
    }
  }

  void setSymbols(Symbols faces) {
    symbols = faces;
  }

  void setSets(UserSets given) {
    sets = given;
  }

  void setWraps(boolean wraps) {
    if (!wraps) {
      setModulus(NO_WRAP);
    } else if (modulus == NO_WRAP && !ownModulus) {
      modulus = UNSET;
    }
  }

  void setModulus(int value) {
    if (ownModulus && value != modulus) {
      throw refusal("a lock has a modulus or no wrap-around, not both");
    }
    modulus = value;
    ownModulus = true;
  }

  private Notation notation(boolean letters) {
    if (symbols == null && !letters) {
      return new Notation(
          Symbols.numbers(), modulus == UNSET ? 10 : modulus, shape, modulus == UNSET);
    }
    if (modulus == NO_WRAP) {
      throw refusal("without wrap-around dials are plain integers, not letters or symbols");
    }
    Symbols faces = symbols != null ? symbols : Symbols.letters(modulus == UNSET ? 26 : modulus);
    int count = faces.names().size();
    if (modulus != UNSET && modulus != count) {
      throw refusal("modulus is %s, but there are %s symbols", modulus, count);
    }
    return new Notation(faces, count, shape, symbols == null && modulus == UNSET);
  }

  private static Lock lock(Shape dials, Notation notation) {
    return notation.modulus() == NO_WRAP
        ? Lock.withoutWrap(dials)
        : Lock.of(dials, notation.modulus());
  }

  private InvalidInputException unequal(Shape from, Shape to, Notation notation) {
    Written shorter = from.size() < to.size() ? start : target;
    boolean mayLackZeros =
        notation.symbols().areNumbers()
            && from.axes() == 1
            && to.axes() == 1
            && shorter != null
            && shorter.isRunOfDigits();
    String hint =
        ". If a spreadsheet dropped leading zeros, pass --shape "
            + Math.max(from.size(), to.size());
    return refusal(
        "target has %s dials but start has %s%s", to, from, mayLackZeros ? hint + "." : "");
  }

  private static int positive(String name, String text) {
    return (int) Typed.integer(name, text, 1, Integer.MAX_VALUE);
  }

  private static Direction direction(String text) {
    return switch (Characters.keyword(text)) {
      case "both" -> Direction.BOTH;
      case "up" -> Direction.UP;
      case "down" -> Direction.DOWN;
      default ->
          throw refusal("direction is %s, but must be both, up or down", Quoting.quote(text));
    };
  }
}
