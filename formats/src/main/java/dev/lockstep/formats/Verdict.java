package dev.lockstep.formats;

import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Problem;
import dev.lockstep.core.internal.explain.Terms;
import dev.lockstep.formats.internal.json.JsonAnswers;
import dev.lockstep.formats.internal.table.Style;
import dev.lockstep.formats.internal.verify.ClaimedAnswer;
import java.io.Reader;
import java.util.OptionalLong;

/**
 * What an answer in JSON is worth, found without a solver: its moves are replayed, and its
 * certificate is checked if it has one. Immutable.
 *
 * <pre>{@code
 * boolean proved = Verdict.on(Files.newBufferedReader(file)).isOptimal();
 * }</pre>
 */
public final class Verdict {
  private final ClaimedAnswer.Findings findings;

  private Verdict(ClaimedAnswer.Findings findings) {
    this.findings = findings;
  }

  /**
   * Judges an answer that holds its request, as {@code lockstep solve --certificate} prints it.
   * Closes the reader.
   *
   * @throws InvalidInputException if the text is no such answer
   */
  public static Verdict on(Reader answer) {
    return new Verdict(ClaimedAnswer.check(null, answer));
  }

  /**
   * Judges an answer, or a bare list of moves, for this problem. Closes the reader.
   *
   * @throws InvalidInputException if the text is neither
   */
  public static Verdict on(Problem problem, Reader answer) {
    return new Verdict(ClaimedAnswer.check(problem, answer));
  }

  /**
   * Whether the moves are legal and open the lock, the figures agree with them, and any certificate
   * is true. Any plans that it lists must open the lock too, at that cost, and differ.
   */
  public boolean isValid() {
    return findings.fault() == null;
  }

  /** Whether it is valid, and its certificate proves that no plan is cheaper. */
  public boolean isOptimal() {
    return findings.certified().equals(OptionalLong.of(findings.cost()));
  }

  /** Whether it is valid, and its invariant proves that no plan exists. */
  public boolean isInfeasible() {
    return findings.infeasible();
  }

  /** The bound that the certificate of a valid answer proves, if it has one. */
  public OptionalLong certifiedBound() {
    return findings.certified();
  }

  /** Whether the answer says which lock it is for, so that {@link #on(Reader)} can judge it. */
  public boolean holdsRequest() {
    return findings.holdsRequest();
  }

  /** What {@code lockstep verify --json} prints, without the line end. */
  public String toJson() {
    return JsonAnswers.object(
        json -> {
          json.writeBooleanField("valid", isValid());
          if (!isValid()) {
            json.writeStringField("message", findings.fault());
            return;
          }
          if (isInfeasible()) {
            json.writeBooleanField("infeasible", true);
            return;
          }
          json.writeNumberField("cost", findings.cost());
          if (findings.listed() > 0) {
            json.writeNumberField("plan_count", findings.listed());
          }
          if (certifiedBound().isPresent()) {
            json.writeNumberField("certified_bound", certifiedBound().getAsLong());
            json.writeBooleanField("optimal", isOptimal());
          }
        });
  }

  /** What {@code lockstep verify} prints, without the last line end. */
  public String toText(Display display) {
    if (!isValid()) {
      return Style.RED.on(display, "wrong") + ": " + findings.fault();
    }
    if (isInfeasible()) {
      return Style.GREEN.on(display, "no plan exists, checked")
          + ": no move changes the invariant, and start and target differ in it";
    }
    String replay =
        "%s: the lock opens after %s, at cost %s%s"
            .formatted(
                Style.GREEN.on(display, "valid"),
                Terms.count(findings.moves(), "move"),
                findings.cost(),
                findings.listed() == 0
                    ? ""
                    : "; "
                        + Terms.count(findings.listed(), "listed plan")
                        + " checked, but not whether there are more");
    if (certifiedBound().isEmpty()) {
      // Whoever asked for a certificate should hear that there is none.
      return findings.holdsRequest()
          ? replay
              + System.lineSeparator()
              + Style.YELLOW.on(display, "no certificate")
              + ": the answer's lower bound of "
              + findings.claimed()
              + " is taken on trust"
          : replay;
    }
    long bound = certifiedBound().getAsLong();
    String unchecked =
        findings.claimed() > bound
            ? "; the answer's lower bound of " + findings.claimed() + " is not checked"
            : "";
    return replay
        + System.lineSeparator()
        + (isOptimal()
            ? Style.GREEN.on(display, "optimal, checked")
            : Style.YELLOW.on(display, "bound checked"))
        + ": the certificate proves that no plan costs less than "
        + bound
        + unchecked;
  }

  @Override
  public String toString() {
    return toText(Display.PLAIN);
  }
}
