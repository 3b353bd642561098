package dev.lockstep.formats;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.core.Budget;
import dev.lockstep.core.CheapestPlans;
import dev.lockstep.core.InvalidPlanException;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Solvers;
import dev.lockstep.formats.internal.json.JsonAnswers;
import dev.lockstep.formats.internal.json.MoveForm;
import dev.lockstep.formats.internal.json.Note;
import dev.lockstep.formats.internal.notation.SymbolTable;
import dev.lockstep.formats.internal.picture.PlanPicture;
import dev.lockstep.formats.internal.request.RequestWriter;
import dev.lockstep.formats.internal.table.ExplanationText;
import dev.lockstep.formats.internal.table.Headline;
import dev.lockstep.formats.internal.table.PlanTable;
import dev.lockstep.formats.internal.table.Style;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A solution with the request that it answers, to be written as a table, as JSON or as a picture.
 * Immutable.
 *
 * <pre>{@code
 * System.out.print(Answer.to(Requests.read("9167", "4826")).toTable());
 * }</pre>
 */
public final class Answer {
  private enum Choice {
    NO_MOVES,
    EXPLANATION,
    PICTURE
  }

  private final Request request;
  private final Solution solution;
  private final Set<Choice> choices;

  private Answer(Request request, Solution solution, Set<Choice> choices) {
    this.request = request;
    this.solution = solution;
    this.choices = choices;
  }

  /** Solves a request. */
  public static Answer to(Request request) {
    return new Answer(request, request.solve(), Set.of());
  }

  /**
   * The answer that a solution gives to its problem, with numbers as faces.
   *
   * @throws InvalidPlanException if its plan does not open this lock
   */
  public static Answer of(Problem problem, Solution solution) {
    if (solution.hasPlan()) {
      problem.replay(solution.plan());
    }
    Request request =
        new Request(problem, Solvers.auto(), Budget.standard(), SymbolTable.numbers(), null);
    return new Answer(request, solution, Set.of());
  }

  /** The status, the plan and the bound. */
  public Solution solution() {
    return solution;
  }

  /**
   * What there is to say beside the table, a sentence for each thing: why the solve ended unproved
   * with time left, say. The JSON holds it as {@code note}.
   */
  public Optional<String> note() {
    return Note.on(request, solution).text();
  }

  /** Leaves the moves out of the table and the JSON. Of the cheapest plans, the number stays. */
  public Answer withoutMoves() {
    return with(Choice.NO_MOVES);
  }

  /** Adds to the table and the JSON why no plan is cheaper. */
  public Answer withExplanation() {
    return with(Choice.EXPLANATION);
  }

  /** Adds the {@linkplain #toSvg picture} to the JSON, under the key {@code svg}. */
  public Answer withPicture() {
    return with(Choice.PICTURE);
  }

  /**
   * Writes each convex move by its corners, as {@code --hulls} does. Without this, the JSON does so
   * only for a plan that would list more than ten million dials, and ten for each of the lock's.
   */
  public Answer withHulls() {
    return new Answer(request.withBudget(request.budget().withHulls()), solution, choices);
  }

  private Answer with(Choice choice) {
    Set<Choice> more = EnumSet.of(choice);
    more.addAll(choices);
    return new Answer(request, solution, more);
  }

  /** What {@code lockstep solve} prints into a pipe: the cost, and a line for each move. */
  public String toTable() {
    StringWriter text = new StringWriter();
    printTable(new PrintWriter(text), Display.PLAIN);
    return text.toString();
  }

  /** Prints the table line by line, so that a long plan is never held as text. */
  public void printTable(PrintWriter out, Display display) {
    out.println(Headline.of(solution, request.problem().rules(), display));
    Headline.ofPlans(solution).ifPresent(out::println);
    if (solution.hasPlan() && !choices.contains(Choice.NO_MOVES)) {
      List<Plan> plans =
          solution.cheapestPlans().map(CheapestPlans::plans).orElse(List.of(solution.plan()));
      for (int number = 1; number <= plans.size(); number++) {
        if (plans.size() > 1) {
          out.println();
          out.print(Style.BOLD.on(display, "plan " + number));
        }
        new PlanTable(request, plans.get(number - 1), out, display).print();
      }
    }
    if (choices.contains(Choice.EXPLANATION)) {
      new ExplanationText(out, display).print(solution.explanation());
    }
  }

  /**
   * What {@code lockstep solve --json} prints, without the line end. With a certificate it holds
   * its request too, so that a {@link Verdict} needs nothing else. It holds the solution's log if
   * the budget kept one.
   */
  public String toJson() {
    return JsonAnswers.object(this::writeFields);
  }

  /**
   * Streams the JSON, and leaves the writer open.
   *
   * @throws java.io.UncheckedIOException if the writer fails
   */
  public void writeJson(Writer out) {
    JsonAnswers.write(out, this::writeFields);
  }

  private void writeFields(JsonGenerator json) throws IOException {
    MoveForm form =
        choices.contains(Choice.NO_MOVES) ? MoveForm.PLAIN : MoveForm.of(request, solution);
    if (choices.contains(Choice.NO_MOVES)) {
      JsonAnswers.writeSummary(json, request.id(), solution);
    } else {
      JsonAnswers.writeFields(json, request.id(), request.problem().shape(), solution, form);
    }
    JsonAnswers.writePlans(
        json, request.problem().shape(), solution, choices.contains(Choice.NO_MOVES) ? null : form);
    if (request.budget().wantsCertificate() || solution.certificate().isPresent()) {
      RequestWriter.write(json, request);
    }
    JsonAnswers.writeRemarks(json, request, solution, form.note(request, solution));
    if (choices.contains(Choice.EXPLANATION)) {
      JsonAnswers.writeExplanation(json, solution.explanation());
    }
    if (choices.contains(Choice.PICTURE)) {
      json.writeStringField("svg", toSvg());
    }
  }

  /** The picture of {@code lockstep solve --svg}, as an SVG document. */
  public String toSvg() {
    Symbols symbols = request.symbols();
    return PlanPicture.svg(
        request.problem(),
        solution,
        (dial, value) -> symbols.hasDial(dial) ? symbols.name(dial, value) : "");
  }

  /** The first line of the table, such as {@code 6 rotations (optimal)}. */
  @Override
  public String toString() {
    return Headline.of(solution, request.problem().rules(), Display.PLAIN);
  }
}
