package dev.lockstep.formats.internal.request;

import static dev.lockstep.core.internal.input.Input.refusal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.DialSet;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Families;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import dev.lockstep.core.Solvers;
import dev.lockstep.formats.Request;
import dev.lockstep.formats.internal.files.Sources;
import dev.lockstep.formats.internal.json.Json;
import dev.lockstep.formats.internal.json.SavedAnswer;
import dev.lockstep.formats.internal.json.UserSets;
import dev.lockstep.formats.internal.notation.CombinationArgument;
import dev.lockstep.formats.internal.notation.CombinationInput;
import dev.lockstep.formats.internal.notation.FacesText;
import dev.lockstep.formats.internal.notation.Gaps;
import dev.lockstep.formats.internal.notation.Notation;
import dev.lockstep.formats.internal.text.Characters;
import dev.lockstep.formats.internal.text.Quoting;
import dev.lockstep.formats.internal.text.ValueParser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a user asks for, collected from flags, {@link JsonRequests JSON} or CSV in any order. Every
 * method throws {@link InvalidInputException} at what it cannot accept.
 *
 * <pre>{@code
 * Request request = new RequestDraft().set(Key.START, "9167").set(Key.FAMILY, "arc").build();
 * }</pre>
 */
public final class RequestDraft {
  /** A saved answer, which is read when its lock is known, and what a message calls it. */
  private record Resumed(String place, Function<Problem, SavedAnswer> answer) {}

  private @Nullable String id;
  private @Nullable CombinationInput start;
  private @Nullable CombinationInput target;
  private @Nullable Shape shape;
  private @Nullable RotationFamily family;
  private DialOptions dialOptions = new DialOptions();
  private OwnMoves own = OwnMoves.NONE;
  private Rules rules = Rules.none();
  private String solver = "auto";
  private Budget budget = Budget.standard();
  private boolean certificate;
  private boolean log;
  private boolean hulls;
  private @Nullable Resumed resumed;

  /** A request with every default and no combination. */
  public RequestDraft() {}

  /** A request that has this one's options as its defaults. */
  public RequestDraft copy() {
    RequestDraft copy = new RequestDraft();
    copy.shape = shape;
    copy.family = family;
    copy.dialOptions = dialOptions.copy();
    copy.own = own;
    copy.rules = rules;
    copy.solver = solver;
    copy.budget = budget;
    copy.certificate = certificate;
    copy.log = log;
    copy.hulls = hulls;
    return copy;
  }

  /** Sets one part from its text; null changes nothing. No text names a file here. */
  @CanIgnoreReturnValue
  public RequestDraft set(Key key, @Nullable String text) {
    if (text == null) {
      return this;
    }
    switch (key) {
      case ID -> id = Json.string(text);
      case START, TARGET -> setDials(key, new CombinationInput.Text(Characters.plain(text)));
      case SHAPE -> shape = ValueParser.shape(text);
      case FAMILY -> family = FamilyNames.find(text);
      case MODULUS -> dialOptions.setModulus(text);
      case NO_WRAP -> dialOptions.setWraps(!ValueParser.yesOrNo("no_wrap", text));
      case SYMBOLS -> dialOptions.setSymbols(FacesText.symbols(text, dialOptions::doubt));
      case FACES -> dialOptions.setSymbols(FacesText.faces(text, false, dialOptions::doubt));
      case MAX_STEPS -> rules = rules.withMaxSteps(maxSteps(text));
      case DIRECTION -> rules = rules.withDirection(direction(text));
      case MAX_WIDTH -> rules = rules.withMaxWidth(positive("max width", text));
      case SETS -> own = own.withSets(UserSets.parse(text, "sets"));
      case STAMPS -> setStamps(List.of(text));
      case EDGES -> own = own.withEdges(text);
      case SOLVER -> solver = Quoting.printable(text.strip());
      case TIME_LIMIT -> budget = budget.withTimeLimit(ValueParser.duration(text));
      case THREADS -> budget = budget.withThreads(positive("threads", text));
      case CERTIFICATE -> certificate = ValueParser.yesOrNo("certificate", text);
      case LOG -> log = ValueParser.yesOrNo("log", text);
      case HULLS -> hulls = ValueParser.yesOrNo("hulls", text);
      case GAP -> budget = budget.withGap(ValueParser.percent("gap", text));
      case PLANS -> budget = budget.withPlans(positive("plans", text));
      case RESUME ->
          resume("resume", problem -> SavedAnswer.read(new StringReader(text), problem, null));
      case SEED ->
          budget =
              budget.withSeed(ValueParser.integer("seed", text, Long.MIN_VALUE, Long.MAX_VALUE));
    }
    return this;
  }

  /**
   * Sets one part from a command line, where {@code sets} and {@code resume} name a file, {@code
   * faces} and {@code modulus} may be {@code @FILE}, and a combination may be {@code @FILE},
   * {@code @-} or, unless the symbols so far include it, {@code -}; null changes nothing.
   */
  @CanIgnoreReturnValue
  public RequestDraft setArgument(Key key, @Nullable String argument, Sources sources) {
    if (argument != null && key == Key.SETS) {
      setSets(UserSets.parse(sources.read(argument), Sources.describe(argument)));
    } else if (argument != null && key == Key.RESUME) {
      Reader saved = sources.open(argument);
      resume(Sources.describe(argument), problem -> SavedAnswer.read(saved, problem, null));
    } else if (argument != null && key == Key.FACES && argument.startsWith("@")) {
      String text = sources.read(argument.substring(1));
      dialOptions.setSymbols(FacesText.faces(text, true, dialOptions::doubt));
    } else if (argument != null && key == Key.MODULUS && argument.startsWith("@")) {
      dialOptions.setSavedModulus(sources.read(argument.substring(1)));
    } else if (argument != null && (key == Key.START || key == Key.TARGET)) {
      boolean dash = argument.equals("-") && !dialOptions.hasFace("-");
      setDials(key, CombinationArgument.of(dash ? "@-" : argument, sources));
    } else {
      set(key, argument);
    }
    return this;
  }

  /** Replaces the stamps by these, as they are typed. */
  public void setStamps(List<String> texts) {
    own = own.withStamps(texts);
  }

  void setStamps(JsonParser list) throws IOException {
    own = own.withStamps(list);
  }

  /** Writes the stamps and their edges into an open object, if there are any. */
  public void writeStamps(JsonGenerator json) throws IOException {
    own.writeStamps(json);
  }

  /** Lets the solve start from a saved answer; {@code place} is what a message calls that. */
  public void resume(String place, Function<Problem, SavedAnswer> answer) {
    resumed = new Resumed(place, answer);
  }

  /**
   * Drops the gap, the list of plans and the saved answer, for work other than one solve of this
   * lock.
   */
  public void dropSteering() {
    resumed = null;
    budget = budget.withGap(0).withPlans(0);
  }

  /** Passes on the warnings about the options so far, which {@link #build} then leaves out. */
  public void warn(Consumer<String> warnings) {
    dialOptions.warn(warnings);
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
  public Request build() {
    return build(warning -> {});
  }

  /**
   * The lock to open. Without a target, every dial is to show its first symbol.
   *
   * @param warnings takes a sentence for each reading that may not be the one that was meant
   */
  public Request build(Consumer<String> warnings) {
    return build("start", warnings);
  }

  /** The same for a command that makes its own starts: what was set as the start is a target. */
  public Request buildFromTarget(Consumer<String> warnings) {
    return build("target", warnings);
  }

  private Request build(String role, Consumer<String> warnings) {
    if (start == null) {
      throw refusal("start is missing");
    }
    warn(warnings);
    Notation plain = dialOptions.notation(start, shape);
    Notation notation = own.areGiven() ? plain.withGaps() : plain;
    Combination from = start.read(role, notation, warnings);
    Combination to =
        target == null
            ? Combination.zeros(from.shape())
            : target.read("target", notation, warnings);
    if (!from.shape().equals(to.shape())) {
      throw unequal(from.shape(), to.shape(), notation);
    }
    Gaps gaps = notation.gaps() ? Gaps.in(from) : Gaps.NONE;
    if (notation.gaps()) {
      from = gaps.zeroed(from, role);
      to = target == null ? to : gaps.zeroed(to, "target");
    }
    RotationFamily moves = familyFor(from.shape(), gaps);
    Lock lock = dialOptions.lock(from.shape(), notation);
    DialRange.check(lock, from, role);
    DialRange.check(lock, to, "target");
    Problem problem = Problem.of(lock, moves, rules, from, to);
    if (own.mayBePositions(from.shape())) {
      warnings.accept(
          "the numbers in each set were read as dials in reading order; for the one dial in row 1"
              + " and column 2, write [[1, 2]]");
    }
    if (notation.assumed() && !notation.symbols().areNumbers()) {
      warnings.accept(
          "took every dial to run from A to Z; for other faces pass --symbols, or --faces if each"
              + " dial has its own");
    }
    return new Request(
        problem,
        Solvers.named(solver, moves),
        budgetFor(problem),
        notation.symbols().withGaps(gaps),
        id);
  }

  private Budget budgetFor(Problem problem) {
    Budget asked = certificate ? budget.withCertificate() : budget;
    asked = log ? asked.withLog() : asked;
    asked = hulls ? asked.withHulls() : asked;
    if (resumed == null) {
      return asked;
    }
    try {
      return resumed.answer().apply(problem).resumedIn(asked, problem);
    } catch (InvalidInputException e) {
      throw refusal("%s: %s", resumed.place(), e.getMessage());
    }
  }

  /** The start alone, which takes no family. */
  public Combination combination() {
    if (start == null) {
      throw refusal("the combination is missing");
    }
    Notation notation = dialOptions.notation(start, shape);
    Combination dials = start.read("the combination", notation, warning -> {});
    dialOptions.lock(dials.shape(), notation).check(dials, "the combination");
    return dials;
  }

  /** The kind of lock that the options describe on a shape, for commands that draw their own. */
  public LockSettings settings(Shape dials) {
    Notation notation = dialOptions.notation(null, shape);
    Lock lock = dialOptions.lock(dials, notation);
    RotationFamily moves = familyFor(dials);
    moves.check(lock, rules);
    return new LockSettings(
        lock, moves, rules, Solvers.named(solver, moves), budget, notation.symbols());
  }

  /** The shape in which a modulus or faces were given for each dial, if they were. */
  public Optional<Shape> impliedShape() {
    return dialOptions.shape();
  }

  /** Whether the family that was named is one that is made of the user's sets. */
  public boolean takesSets() {
    return family != null && takesSets(family);
  }

  /** Whether a family is one that is made of the user's sets. */
  public static boolean takesSets(RotationFamily family) {
    try {
      family.withSets(Map.of(DialSet.of(0), 1L));
      return true;
    } catch (InvalidInputException refused) {
      return false;
    }
  }

  /** A copy without the user's sets and stamps. */
  public RequestDraft withoutSets() {
    RequestDraft copy = copy();
    copy.own = OwnMoves.NONE;
    return copy;
  }

  /** The family on a shape: the one named, else the user's own, else intervals or rectangles. */
  public RotationFamily familyFor(Shape dials) {
    return familyFor(dials, Gaps.NONE);
  }

  private RotationFamily familyFor(Shape dials, Gaps gaps) {
    own.checkEdges();
    if (own.areGiven()) {
      return own.family(family != null ? family : Families.named("custom"), dials, gaps);
    }
    return family != null ? family : Families.named(dials.axes() == 1 ? "interval" : "rectangle");
  }

  void setId(String json) {
    id = json;
  }

  public void setDials(Key key, CombinationInput dials) {
    if (key == Key.START) {
      start = dials;
    } else {
      target = dials;
    }
  }

  DialOptions dialOptions() {
    return dialOptions;
  }

  void setSets(UserSets given) {
    own = own.withSets(given);
  }

  private InvalidInputException unequal(Shape from, Shape to, Notation notation) {
    CombinationInput shorter = from.size() < to.size() ? start : target;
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
    return (int) ValueParser.integer(name, text, 1, Integer.MAX_VALUE);
  }

  private static long maxSteps(String text) {
    if (Characters.keyword(text).equals("any")) {
      return Rules.ANY_STEPS;
    }
    try {
      return ValueParser.integer("max steps", text, 1, Long.MAX_VALUE);
    } catch (InvalidInputException e) {
      throw refusal(
          "max steps is %s, but must be a whole number from 1, or any", Quoting.quote(text));
    }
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
