package dev.lockstep.app.web;

import static dev.lockstep.core.internal.input.Input.refusal;

import dev.lockstep.analysis.Generator;
import dev.lockstep.core.Budget;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Problem;
import dev.lockstep.formats.internal.text.Quoting;

/**
 * A new start for a problem. The budget's seed fixes it.
 *
 * @param problem the problem with the new start and the old target
 * @param note a sentence on how the start came about
 */
record Draw(Problem problem, String note) {
  private static final int MOST_MOVES = 200;

  static Draw of(String kind, Problem problem, Budget budget) {
    Generator generator = Generator.of(problem, budget.seed());
    return switch (kind) {
      case "scramble" -> {
        int moves = Math.min(MOST_MOVES, problem.shape().size() + 2);
        String note = "Scrambled by " + moves + " random rotations.";
        yield from(generator.scrambled(moves), problem, note);
      }
      case "random" -> {
        String note =
            problem.lock().wraps()
                ? "Every combination was equally likely."
                : "Each dial is up to " + Generator.REACH + " turns from its target.";
        yield from(generator.random(), problem, note);
      }
      case "hardest" -> {
        Generator.HardStart hardest = generator.hardest(budget);
        String note =
            hardest.proved()
                ? "This costs %s, and no combination costs more."
                : "The hardest found in the time: it costs at least %s. Others may cost more.";
        yield from(hardest.start(), problem, note.formatted(hardest.cost()));
      }
      default ->
          throw refusal("draw is %s, but must be scramble, random or hardest", Quoting.quote(kind));
    };
  }

  private static Draw from(Combination start, Problem old, String note) {
    return new Draw(Problem.of(old.lock(), old.family(), old.rules(), start, old.target()), note);
  }
}
