package dev.lockstep.app.compare;

import dev.lockstep.analysis.CrossCheck;
import dev.lockstep.app.terminal.Terminal;
import dev.lockstep.core.Combination;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Problem;
import dev.lockstep.core.Solution;
import dev.lockstep.core.Status;
import dev.lockstep.formats.Symbols;
import dev.lockstep.formats.internal.batch.CsvRows;
import dev.lockstep.formats.internal.json.JsonAnswers;
import java.math.BigDecimal;
import java.util.stream.Collectors;

/** The result of {@code compare} as a table: a row for each lock and each solver that ran. */
final class CompareCsv {
  private final Terminal terminal;
  private final CsvRows rows;

  CompareCsv(Terminal terminal) {
    this.terminal = terminal;
    this.rows =
        new CsvRows(
            terminal.out(),
            "start",
            "target",
            "solver",
            "status",
            "cost",
            "lower_bound",
            "seconds",
            "shape");
  }

  void add(CrossCheck check, Symbols symbols) {
    Problem problem = check.problem();
    String start = cell(symbols, problem.lock(), problem.start());
    String target = cell(symbols, problem.lock(), problem.target());
    for (CrossCheck.Run run : check.runs()) {
      Solution solution = run.solution();
      rows.add(
          start,
          target,
          run.solver(),
          JsonAnswers.name(solution.status()),
          solution.hasPlan() ? solution.cost() : null,
          solution.status() == Status.INFEASIBLE ? null : solution.lowerBound(),
          BigDecimal.valueOf(solution.elapsed().toNanos() / 1000, 6),
          problem.shape().toString());
    }
    terminal.out().flush();
  }

  /** A table has no place for a verdict, so a disagreement goes to standard error. */
  void noteDisagreement(CrossCheck check, String rerun) {
    if (!check.agree()) {
      check.disagreements().forEach(line -> terminal.note("DISAGREEMENT: " + line));
      terminal.note("to see it again, run: " + rerun);
    }
  }

  /**
   * A combination as {@code solve} reads it, but such that no reader takes it for a number and
   * drops its zeros: a row has spaces, and plain integers, with their minus, stand in brackets.
   */
  private static String cell(Symbols symbols, Lock lock, Combination dials) {
    String text = symbols.format(lock, dials);
    if (text.startsWith("[")) {
      return text;
    }
    boolean row = lock.shape().axes() == 1;
    if (!lock.wraps()) {
      return row ? "[" + text + "]" : "[[" + text.replace("/", "],[") + "]]";
    }
    if (row && text.codePointCount(0, text.length()) == lock.shape().size()) {
      return text.codePoints().mapToObj(Character::toString).collect(Collectors.joining(" "));
    }
    return row && symbols.areNumbers() ? text.replace(',', ' ') : text;
  }
}
