package dev.lockstep.core.internal.input;

import com.google.common.base.Strings;
import dev.lockstep.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Preconditions on what users give, which fail with an {@link InvalidInputException}. */
public final class Input {
  private Input() {}

  /** Refuses the input unless the condition holds. Each {@code %s} takes one value. */
  public static void require(boolean holds, String message, @Nullable Object... values) {
    if (!holds) {
      throw refusal(message, values);
    }
  }

  /** The refusal with this message. Each {@code %s} takes one value. */
  public static InvalidInputException refusal(String message, @Nullable Object... values) {
    return new InvalidInputException(Strings.lenientFormat(message, values));
  }
}
