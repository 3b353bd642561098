package dev.lockstep.app.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.formats.Display;
import dev.lockstep.formats.internal.files.OutputException;
import dev.lockstep.formats.internal.files.Sources;
import dev.lockstep.formats.internal.table.Style;
import dev.lockstep.formats.internal.text.Quoting;
import java.io.BufferedWriter;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Path;

/** Where a command reads and writes, and what it may do there. All text is UTF-8. */
public final class Terminal {
  /**
   * What the streams are connected to.
   *
   * @param out whether a person is watching standard output
   * @param err whether a person is watching standard error
   * @param colour whether they accept colour
   * @param width the columns that text should fit
   */
  public record Screen(boolean out, boolean err, boolean colour, int width) {
    public static final Screen NONE = new Screen(false, false, false, 80);

    /** The launcher says which streams are terminals; Java alone cannot tell them apart. */
    static Screen detect() {
      String streams = System.getProperty("lockstep.terminal");
      if (streams == null) {
        streams = hasConsole() ? "out,err" : "";
      }
      if (streams.isEmpty()) {
        return NONE;
      }
      boolean dumb = "dumb".equals(System.getenv("TERM"));
      String noColour = System.getenv("NO_COLOR");
      // The plain console of Windows prints escape codes as they are. Other terminals say who they
      // are.
      boolean escapes =
          !WINDOWS || System.getenv("WT_SESSION") != null || System.getenv("TERM_PROGRAM") != null;
      return new Screen(
          streams.contains("out"),
          streams.contains("err") && !dumb,
          escapes && !dumb && (noColour == null || noColour.isEmpty()),
          Math.max(20, Integer.getInteger("lockstep.columns", 80)));
    }

    /** Java 22 to 24 have a console even when the streams are files. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
      Object console = System.console();
      try {
        return console != null
            && (boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
      } catch (ReflectiveOperationException e) {
        return true;
      }
    }
  }

  public static final String OUT = "standard output";

  private static final boolean WINDOWS = File.separatorChar == '\\';

  private final Sources sources;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Screen screen;
  private volatile boolean owesAnswer;

  public Terminal(Sources sources, OutputStream out, OutputStream err, Screen screen) {
    this.sources = sources;
    OutputStream bytes = new Unforgiving(out);
    this.out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 15));
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    this.screen = screen;
  }

  /** The streams and the working folder of this process. */
  static Terminal system(InputStream input) {
    return new Terminal(
        new Sources(Path.of(""), input),
        WINDOWS ? WindowsConsole.out() : new FileOutputStream(FileDescriptor.out),
        WINDOWS ? WindowsConsole.err() : new FileOutputStream(FileDescriptor.err),
        Screen.detect());
  }

  /** Files and standard input. */
  public Sources sources() {
    return sources;
  }

  /**
   * For results. Buffered until the command ends or flushes; a failed write throws {@link
   * OutputException}.
   */
  public PrintWriter out() {
    return out;
  }

  /** For progress, notes and errors. */
  public PrintWriter err() {
    return err;
  }

  /** Prints one line on standard error, in the program's name. */
  public void note(String message) {
    err.println("lockstep: " + Quoting.printable(message));
  }

  /** Says that the input is read and a solve begins: Ctrl-C will now wait for its answer. */
  public void promiseAnswer() {
    owesAnswer = true;
  }

  boolean owesAnswer() {
    return owesAnswer;
  }

  public Screen screen() {
    return screen;
  }

  /** Text for standard output, styled if a person is watching and accepts colour. */
  public String styled(Style style, String text) {
    return style.on(display(), text);
  }

  /** Standard output as a table sees it. */
  public Display display() {
    return new Display(screen.width(), screen.out() && screen.colour(), screen.out());
  }

  /** Lets a failed write through a {@link PrintWriter}, which swallows checked exceptions. */
  private static final class Unforgiving extends OutputStream {
    private final OutputStream stream;

    Unforgiving(OutputStream stream) {
      this.stream = stream;
    }

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] data, int from, int length) {
      try {
        stream.write(data, from, length);
      } catch (IOException e) {
        throw new OutputException(OUT, e);
      }
    }
  }
}
