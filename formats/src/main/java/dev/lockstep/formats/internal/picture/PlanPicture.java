package dev.lockstep.formats.internal.picture;

import com.google.common.base.Ascii;
import dev.lockstep.core.Direction;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Plan;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.moves.Turns;
import dev.lockstep.formats.internal.svg.Ink;
import dev.lockstep.formats.internal.svg.Svg;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Draws a plan for a paper or a slide. */
public final class PlanPicture {
  private static final int MARGIN = 24;
  private static final int HEADING = 78;

  /** What the faces of a lock are called. */
  @FunctionalInterface
  public interface FaceNames {
    /** The face that a dial shows at a value; any text is safe. Empty where there is no dial. */
    String name(int dial, int value);
  }

  private PlanPicture() {}

  /**
   * The picture of a solution, as an SVG document: blocks on a row, arcs round a ring, and one
   * panel a move on a grid or where moves have gears or names. A larger convex plan is drawn as
   * thumbnails, or on a large lock as contour lines; any other is summarised. Without a plan, the
   * picture shows the lock and says why.
   *
   * @param solution a solution of this problem
   */
  public static String svg(Problem problem, Solution solution, FaceNames faces) {
    Scene scene = new Scene(problem, solution.hasPlan() ? solution.plan() : Plan.of(), faces);
    Figure figure =
        inFull(scene)
            .or(() -> ShapePanels.of(scene))
            .or(() -> ContourMap.of(scene))
            .orElseGet(() -> Summary.of(scene));
    String title = title(solution, problem.rules(), scene.plan());
    String subtitle = subtitle(problem);

    Svg svg = new Svg();
    Ink.define(svg);
    svg.text(MARGIN, 36, title).size(19).bold();
    svg.text(MARGIN, 56, subtitle).fill(Ink.MUTED);
    svg.add(figure.svg()).at(MARGIN, HEADING);
    double width = Math.max(Ink.width(title, 21), Ink.width(subtitle, 13));
    double y = HEADING + figure.height();
    if (!figure.keyed()) {
      y += 6;
    } else if (scene.plan().size() > 0) {
      y += 32;
      width = Math.max(width, key(svg, y, figure.lines()));
    }
    y += 4;
    for (String note : figure.notes()) {
      y += 18;
      svg.text(MARGIN, y, note).size(12).fill(Ink.MUTED);
      width = Math.max(width, Ink.width(note, 12));
    }
    width = Math.max(width, figure.width());
    return svg.document(width + 2 * MARGIN, y + 20, title + ": " + subtitle);
  }

  private static Optional<Figure> inFull(Scene scene) {
    if (scene.shape().axes() > 1 || scene.hasKnobs()) {
      return GridPanels.of(scene);
    }
    return scene.problem().family().isPeriodic() ? RingArcs.of(scene) : RowBlocks.of(scene);
  }

  private static String title(Solution solution, Rules rules, Plan plan) {
    long turns = Turns.rotations(rules, plan);
    String spent = Ink.counted(turns, "rotation");
    if (solution.hasPlan() && solution.cost() != turns) {
      spent = "Cost " + Ink.plain(solution.cost()) + " in " + spent;
    }
    return switch (solution.status()) {
      case OPTIMAL -> spent + (plan.size() == 0 ? ": the lock is already open" : " (optimal)");
      case FEASIBLE ->
          spent + " (not proved optimal; lower bound " + Ink.plain(solution.lowerBound()) + ")";
      case INFEASIBLE -> "No plan exists (proved)";
      case UNKNOWN -> "No plan was found, and none is ruled out";
    };
  }

  private static String subtitle(Problem problem) {
    List<String> facts = new ArrayList<>();
    facts.add(
        problem.shape().axes() == 1
            ? Ink.counted(problem.shape().size(), "dial")
            : problem.shape().toString().replace('x', '×') + " dials");
    Lock lock = problem.lock();
    facts.add(
        !lock.wraps()
            ? "no wrap-around"
            : lock.hasMixedSizes() ? "different sizes" : Ink.counted(lock.modulus(), "symbol"));
    facts.add(problem.family().name() + " moves");
    if (problem.rules().direction() != Direction.BOTH) {
      facts.add(Ascii.toLowerCase(problem.rules().direction().name()) + " only");
    }
    if (problem.rules().narrows(problem.shape())) {
      facts.add("at most " + problem.rules().maxWidth() + " wide");
    }
    long steps = problem.rules().maxSteps();
    if (steps > 1) {
      facts.add(
          (steps == Rules.ANY_STEPS ? "any number of" : "up to " + Ink.plain(steps))
              + " steps a rotation");
    }
    return String.join(" · ", facts);
  }

  /** Draws the key on one line and returns its width. */
  private static double key(Svg svg, double y, List<Figure.Line> lines) {
    double x = MARGIN;
    for (int turns : new int[] {1, -1}) {
      String label = turns > 0 ? "up (+)" : "down (−)";
      Ink.block(svg, x, y - 11, 26, 13, turns);
      svg.text(x + 32, y, label).size(12);
      x += 50 + Ink.width(label, 12);
    }
    for (Figure.Line line : lines) {
      line.draw(svg, "M" + Svg.number(x) + " " + Svg.number(y - 4) + "h26");
      svg.text(x + 32, y, line.label).size(12);
      x += 50 + Ink.width(line.label, 12);
    }
    return x - MARGIN;
  }
}
