package dev.lockstep.app.compare;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.jspecify.annotations.Nullable;

/** A call of Lockstep, quoted for pasting into a shell. A null word or value is left out. */
final class ShellCommand {
  private final StringBuilder text = new StringBuilder("lockstep ");

  ShellCommand(String name) {
    text.append(name);
  }

  @CanIgnoreReturnValue
  ShellCommand word(@Nullable String word) {
    if (word != null) {
      boolean bare = word.matches("[\\w,./@+-]+");
      text.append(' ').append(bare ? word : "'" + word.replace("'", "'\\''") + "'");
    }
    return this;
  }

  @CanIgnoreReturnValue
  ShellCommand option(String name, @Nullable String value) {
    return value == null ? this : word(name).word(value);
  }

  @CanIgnoreReturnValue
  ShellCommand flag(String name, boolean given) {
    return given ? word(name) : this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
