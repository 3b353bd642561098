package dev.lockstep.app.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A standard stream on Windows, whose console would read UTF-8 in its own code page. A console gets
 * characters, and a file or a pipe gets the bytes. Asking which it is takes native code, so that
 * waits for the first letter outside ASCII.
 */
final class WindowsConsole extends OutputStream {
  private static final int STD_OUTPUT_HANDLE = -11;
  private static final int STD_ERROR_HANDLE = -12;

  /** Takes characters, whatever the code page. */
  interface Characters {
    void write(String text) throws IOException;
  }

  private final OutputStream bytes;
  private final Supplier<Optional<Characters>> finder;
  private Optional<Characters> console = Optional.empty();
  private boolean asked;

  WindowsConsole(OutputStream bytes, Supplier<Optional<Characters>> finder) {
    this.bytes = bytes;
    this.finder = finder;
  }

  static OutputStream out() {
    return new WindowsConsole(
        new FileOutputStream(FileDescriptor.out), () -> find(STD_OUTPUT_HANDLE));
  }

  static OutputStream err() {
    return new WindowsConsole(
        new FileOutputStream(FileDescriptor.err), () -> find(STD_ERROR_HANDLE));
  }

  @Override
  public void write(int value) throws IOException {
    bytes.write(value);
  }

  /** The data must be whole characters, as a {@link java.io.OutputStreamWriter} writes them. */
  @Override
  public void write(byte[] data, int from, int length) throws IOException {
    for (int at = from; !asked && at < from + length; at++) {
      if (data[at] < 0) {
        asked = true;
        console = finder.get();
      }
    }
    if (console.isPresent()) {
      console.get().write(new String(data, from, length, UTF_8));
    } else {
      bytes.write(data, from, length);
    }
  }

  private static Optional<Characters> find(int stream) {
    try {
      Pointer handle = kernel("GetStdHandle").invokePointer(new Object[] {stream});
      return kernel("GetConsoleMode").invokeInt(new Object[] {handle, new int[1]}) == 0
          ? Optional.empty()
          : Optional.of(text -> writeTo(handle, text));
    } catch (LinkageError withoutNativeCode) {
      return Optional.empty();
    }
  }

  private static void writeTo(Pointer handle, String text) throws IOException {
    int[] written = new int[1];
    for (String rest = text; !rest.isEmpty(); rest = rest.substring(written[0])) {
      Object[] arguments = {handle, new WString(rest), rest.length(), written, null};
      if (kernel("WriteConsoleW").invokeInt(arguments) == 0 || written[0] == 0) {
        throw new IOException("the console takes no text");
      }
    }
  }

  private static Function kernel(String name) {
    return Function.getFunction("kernel32", name, Function.ALT_CONVENTION);
  }
}
