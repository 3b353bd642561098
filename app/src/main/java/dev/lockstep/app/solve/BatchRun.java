package dev.lockstep.app.solve;

import dev.lockstep.app.terminal.Exit;
import dev.lockstep.app.terminal.Failures;
import dev.lockstep.app.terminal.StatusLine;
import dev.lockstep.app.terminal.Terminal;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.NativeLibraryException;
import dev.lockstep.core.Solution;
import dev.lockstep.core.internal.explain.Terms;
import dev.lockstep.core.internal.plugins.PlugIns;
import dev.lockstep.formats.Request;
import dev.lockstep.formats.internal.batch.Batch;
import dev.lockstep.formats.internal.batch.SavedAnswers;
import dev.lockstep.formats.internal.files.OutputException;
import dev.lockstep.formats.internal.json.MoveForm;
import dev.lockstep.formats.internal.request.RequestDraft;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a batch. Answers are buffered, and passed on at a line's end whenever the input
 * pauses and on a clock, so that a slow lock never holds back the answers before it.
 */
final class BatchRun {
  private static final long FLUSH_MILLIS = 100;
  private static final int MOST_WARNINGS = 10;

  /** The exit code of a batch is the last of these that any line had. */
  private static final List<Integer> SEVERITY =
      List.of(
          Exit.ANSWERED, Exit.NO, Exit.NO_PLAN_IN_TIME, Exit.BAD_INPUT, Exit.UNAVAILABLE, Exit.BUG);

  private final Terminal terminal;
  private final RequestDraft defaults;
  private final @Nullable SavedAnswers saved;
  private final Set<String> warned = new HashSet<>();
  private @Nullable Batch open;
  private @Nullable OutputException failedFlush;
  private long requests;
  private long refused;
  private String firstRefusal = "";
  private int code = Exit.ANSWERED;

  BatchRun(Terminal terminal, RequestDraft defaults, @Nullable SavedAnswers saved) {
    this.terminal = terminal;
    this.defaults = defaults;
    this.saved = saved;
  }

  @SuppressWarnings({"try", "FutureReturnValueIgnored"}) // Both only have to run meanwhile.
  int answerAll(Reader reader, String name, Batch.Output output) throws IOException {
    Batch batch = Batch.open(new Pausing(reader), name, output, terminal::note);
    open = batch;
    terminal.promiseAnswer();
    ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    clock.scheduleWithFixedDelay(this::flush, FLUSH_MILLIS, FLUSH_MILLIS, TimeUnit.MILLISECONDS);
    // Answers on the same screen are progress enough.
    try (StatusLine line =
        terminal.screen().out() ? null : new StatusLine(terminal, this::progress)) {
      while (!Thread.currentThread().isInterrupted() && batch.advance()) {
        answer(batch, output.moves());
      }
    } finally {
      clock.shutdown();
      flush();
    }
    if (refused > 0) {
      terminal.note(
          refused
              + " of "
              + Terms.count(requests, "request")
              + " failed; the first at "
              + firstRefusal);
    }
    return code;
  }

  private void answer(Batch batch, boolean withMoves) throws IOException {
    RequestDraft draft = defaults.copy();
    if (saved != null) {
      saved.passNextTo(draft);
    }
    Request request;
    Solution solution;
    try {
      batch.read(draft);
      request = draft.build(warning -> warn(batch, warning));
      solution = (withMoves ? MoveForm.forWriting(request) : request).solve();
    } catch (Exception | Error e) {
      refuse(batch, draft, e);
      return;
    }
    synchronized (this) {
      count(Exit.of(solution));
      batch.answer(request, solution);
    }
  }

  /** A warning tends to hold for every line, so it is given for the first. */
  private void warn(Batch batch, String warning) {
    if (warned.size() < MOST_WARNINGS && warned.add(warning)) {
      terminal.note("line " + batch.line() + ": " + warning);
    }
  }

  private synchronized void refuse(Batch batch, RequestDraft draft, Throwable failure)
      throws IOException {
    String cause = failure.getMessage();
    if (failure instanceof InvalidInputException) {
      count(Exit.BAD_INPUT);
    } else if (failure instanceof NativeLibraryException) {
      count(Exit.UNAVAILABLE);
    } else if (failure instanceof OutOfMemoryError) {
      count(Exit.BAD_INPUT);
      cause = Failures.heapAdvice();
    } else {
      Optional<String> plugIn = PlugIns.blame(failure);
      count(plugIn.isPresent() ? Exit.BUG : Failures.report(terminal, failure));
      cause = plugIn.orElseGet(() -> PlugIns.suspects() + ": " + failure);
    }
    String message = "line " + batch.line() + ": " + cause;
    if (refused++ == 0) {
      firstRefusal = message;
    }
    batch.refuse(draft, message);
  }

  private void count(int lineCode) {
    if (failedFlush != null) {
      throw failedFlush;
    }
    requests++;
    if (lineCode != code && SEVERITY.indexOf(lineCode) > SEVERITY.indexOf(code)) {
      code = lineCode;
    }
  }

  /** A failure on the clock's thread is kept for the command's. */
  private synchronized void flush() {
    try {
      if (open != null && failedFlush == null) {
        open.flush();
      }
    } catch (IOException e) {
      failedFlush = new OutputException(Terminal.OUT, e);
    } catch (OutputException e) {
      failedFlush = e;
    }
    if (failedFlush != null) {
      throw failedFlush;
    }
  }

  private synchronized String progress(Duration time) {
    return String.format(
        Locale.ROOT,
        "%,d answered, %,d failed, %s",
        requests - refused,
        refused,
        StatusLine.time(time));
  }

  /** Flushes before it waits for input, so that a program can ask and listen in turn. */
  private final class Pausing extends FilterReader {
    Pausing(Reader reader) {
      super(reader);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      if (!in.ready()) {
        flush();
      }
      return in.read(into, offset, length);
    }
  }
}
