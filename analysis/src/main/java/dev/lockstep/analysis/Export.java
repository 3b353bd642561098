package dev.lockstep.analysis;

import dev.lockstep.analysis.internal.export.LockProgram;
import dev.lockstep.analysis.internal.export.LpText;
import dev.lockstep.analysis.internal.export.MpsText;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Limits;
import dev.lockstep.core.Problem;
import java.io.IOException;
import java.util.concurrent.CancellationException;

/**
 * The integer program of a problem, as text for another solver. Its optimum is the least cost, and
 * it has no solution exactly when no plan exists.
 *
 * <p>The variables are named after their moves, and a comment at the top says how to read a
 * solution. The text is ASCII, and nothing is written if the problem is refused.
 */
public final class Export {
  private Export() {}

  /**
   * Writes the program in the CPLEX LP format.
   *
   * @throws InvalidInputException past {@link Limits#MODEL_SETS} or {@link Limits#MODEL_TERMS}
   * @throws CancellationException if the thread is interrupted; its flag stays set
   */
  public static void lp(Problem problem, Appendable out) throws IOException {
    LpText.write(LockProgram.of(problem), out);
  }

  /** Like {@link #lp}, in the free MPS format. */
  public static void mps(Problem problem, Appendable out) throws IOException {
    MpsText.write(LockProgram.of(problem), out);
  }
}
