import dev.lockstep.analysis.*;
import dev.lockstep.core.*;
import dev.lockstep.formats.*;
import dev.lockstep.grid.*;
import dev.lockstep.line.*;
import dev.lockstep.periodic.*;
import java.io.*;
import java.util.*;

/**
 * A user's program that uses what 1.2.0 added, and prints nothing if all is well. Its imports on
 * demand also fail if a new public class takes a name that it uses.
 */
public final class Caller {
  private static final Budget AMPLE = Budget.seconds(120);

  public static void main(String[] args) throws IOException {
    stamps();
    hulls();
    invariants();
    steering();
    namedSolvers();
    analysis();
  }

  private static Problem pressing(Stamps stamps, Combination lit) {
    Shape shape = lit.shape();
    RotationFamily presses = CustomSets.ofKnobs(stamps.knobs(shape));
    return Problem.of(Lock.of(shape, 2), presses, lit, Combination.zeros(shape));
  }

  private static void stamps() {
    Stamps cross = Stamps.of(Combinations.read("010/111/010"));
    Solution lightsOut = pressing(cross, Combinations.read("111/111/111")).solve(AMPLE);
    check(
        "Lights Out",
        "OPTIMAL 5 false",
        lightsOut.status(),
        lightsOut.cost(),
        lightsOut.note().isPresent());

    Stamps three = Stamps.of(Combination.of(1, 1, 1));
    Combination ends = Combination.of(1, 1, 0, 0, 1);
    check(
        "round the edge",
        "1",
        pressing(three.withEdges(Stamps.Edges.WRAP), ends).solve(AMPLE).cost());
    check("whole presses", "3", three.withEdges(Stamps.Edges.INSIDE).knobs(ends.shape()).size());
    check(
        "a place without a dial",
        "1",
        pressing(three.withoutDials(2), Combination.of(0, 0, 0, 1, 1)).solve(AMPLE).cost());

    Symbols holed = Requests.fromJson("{\"start\": \"1_1\", \"stamps\": [\"111\"]}").symbols();
    check("its symbols", "true false", holed.hasDial(0), holed.hasDial(1));
  }

  private static void hulls() {
    Problem wedge =
        Requests.fromJson("{\"start\": \"9999/0990/0900\", \"family\": \"convex\"}").problem();
    Shape shape = wedge.shape();
    Budget budget = AMPLE.withHulls().withMostListed(100);
    check("the budget", "true 100", budget.wantsHulls(), budget.mostListed());
    check("outlines", "true false", ConvexSets.all().hasOutlines(), Rectangles.all().hasOutlines());

    Solution solution = wedge.solve(budget);
    Plan plan = solution.plan();
    Outline outline = plan.outline(0, shape);
    check(
        "a move",
        "[0, 3, 9] 7 7 1",
        outline.corners(),
        outline.size(),
        outline.listed().dials().length(),
        plan.turns(0));
    check(
        "its own outline",
        "1",
        wedge.replay(Plan.builder().addOutline(Outline.of(shape, 0, 3, 9), 1).build()));
    check("a copy", "1", wedge.replay(Plan.builder().copy(plan, 0).build()));
    check(
        "as JSON",
        "true",
        Answer.of(wedge, solution).withHulls().toJson().contains("\"hull\":[[1,1],[1,4],[3,2]]"));
  }

  private static void invariants() throws IOException {
    Stamps pair = Stamps.of(Combination.of(1, 1)).withEdges(Stamps.Edges.INSIDE);
    Problem odd = pressing(pair, Combination.of(1, 0, 0));
    Solution none = odd.solve(AMPLE.withCertificate());
    check("no plan", "INFEASIBLE", none.status());
    odd.check(none.invariant().get());

    Invariant parity = Invariant.of(2, 1, 1, 1);
    check("parity", "2 [1, 1, 1]", parity.modulus(), parity.weights());
    odd.check(parity);
    refused(InvalidCertificateException.class, () -> odd.check(Invariant.of(2, 1, 0, 0)));
    Request asked =
        Requests.fromJson(
            "{\"start\": \"100\", \"modulus\": 2, \"stamps\": [\"11\"], \"edges\": \"inside\"}");
    Answer answer = Answer.to(asked.withBudget(AMPLE.withCertificate()));
    Verdict verdict = Verdict.on(odd, new StringReader(answer.toJson()));
    check("a verdict", "true", verdict.isInfeasible());

    RotationFamily singles = Families.named("singles");
    Problem stuck =
        Problem.of(Lock.row(2, 10), singles, Combination.of(0, 0), Combination.of(3, 4));
    Solution offered = stuck.solve(Solvers.named("each", singles), AMPLE.withCertificate());
    check(
        "a plug-in's invariant",
        "INFEASIBLE [0, 1]",
        offered.status(),
        offered.invariant().get().weights());
  }

  private static void steering() {
    Request request = Requests.read("3141/5926/5358", "0000/0000/0000");
    Problem grid = request.problem();
    Budget rough = AMPLE.withGap(25).withLog();
    check("the budget", "25.0 true", rough.gap(), rough.wantsLog());

    Solution near = grid.solve(rough);
    check("within the gap", "true", 4 * (near.cost() - near.lowerBound()) <= near.cost());
    SolveLog log = near.log();
    SolveLog.Entry last = log.entries().get(log.entries().size() - 1);
    check(
        "the log's end",
        near.cost() + " " + near.lowerBound(),
        last.cost().getAsLong(),
        last.lowerBound());
    check("its times", "false false", last.elapsed().isNegative(), log.times().isEmpty());

    Solution proved = grid.solve(AMPLE.withCertificate());
    Solution resumed =
        grid.solve(AMPLE.withLog().resuming(proved.plan()).resuming(proved.certificate().get()));
    check(
        "resumed",
        "OPTIMAL 14 resume",
        resumed.status(),
        resumed.cost(),
        resumed.log().entries().get(0).method());

    Answer saved = Answer.of(grid, proved);
    Request again = Requests.resuming(request.withBudget(AMPLE), new StringReader(saved.toJson()));
    check("from JSON", "14 false", again.solve().cost(), saved.note().isPresent());
  }

  private static void namedSolvers() {
    proves(6, Intervals.all(), Rules.none(), "5769", "formula", "program", "search");
    proves(12, Intervals.all(), Rules.none().withMaxWidth(2), "31415", "window");
    proves(5, Arcs.all(), Rules.none(), "91679", "ring");
    proves(14, Rectangles.all(), Rules.none(), "3141/5926/5358", "corners");
    proves(9, Torus.all(), Rules.none(), "314/592/535", "anneal");
    proves(19, AnchoredBoxes.all(), Rules.none(), "314/159", "unique");
    proves(1, ConvexSets.all(), Rules.none(), "9999/0990/0900", "tiles");
  }

  private static void proves(
      long cost, RotationFamily family, Rules rules, String dials, String... solvers) {
    Combination start = Combinations.read(dials);
    Problem problem =
        Problem.of(
            Lock.of(start.shape(), 10), family, rules, start, Combination.zeros(start.shape()));
    for (String name : solvers) {
      Solution solution = problem.solve(Solvers.named(name, family), AMPLE);
      check(name + " on " + dials, "OPTIMAL " + cost, solution.status(), solution.cost());
    }
  }

  private static void analysis() {
    Stamps pair = Stamps.of(Combination.of(1, 1)).withEdges(Stamps.Edges.INSIDE);
    Combination solvable = Generator.of(pressing(pair, Combination.of(0, 0, 0)), 7).solvable();
    check("a solvable lock", "OPTIMAL", pressing(pair, solvable).solve(AMPLE).status());

    Population rows = Population.of(Lock.row(4, 10), Intervals.all(), Rules.none());
    Statistics exact = Difficulty.exact(rows, AMPLE, Progress.NONE);
    check("a climb from the top", "12", Difficulty.climb(exact, rows, AMPLE).worst().getAsLong());
  }

  private static void check(String what, String wanted, Object... values) {
    String found = String.join(" ", Arrays.stream(values).map(String::valueOf).toList());
    if (!found.equals(wanted)) {
      throw new AssertionError(what + ": wanted " + wanted + ", got " + found);
    }
  }

  private static void refused(Class<? extends RuntimeException> kind, Runnable call) {
    try {
      call.run();
    } catch (RuntimeException e) {
      if (kind.isInstance(e)) {
        return;
      }
      throw e;
    }
    throw new AssertionError("no " + kind.getSimpleName());
  }
}
