package dev.lockstep.app.web;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Optional;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Gives memory back to the system when the server comes to rest. Java keeps its heap until it
 * collects, and glibc keeps what OR-Tools has freed until it is asked for it.
 */
final class IdleMemory {
  /** Long enough for a native call that was left behind to end. */
  static final Duration PAUSE = Duration.ofSeconds(3);

  /**
   * The serial collector, which Java picks on one CPU, gives up none of its spare heap at the first
   * collection, then a tenth, then four tenths, and the rest at the fourth.
   */
  private static final int COLLECTIONS = 4;

  private long seen;
  private long tidied;

  /**
   * Whether it is time, to be asked after each {@link #PAUSE}: once after any work, when a whole
   * pause has passed without any.
   *
   * @param ended how many jobs have ended so far
   */
  boolean isDue(int running, long ended) {
    boolean due = running == 0 && ended == seen && ended != tidied;
    seen = ended;
    if (due) {
      tidied = ended;
    }
    return due;
  }

  /** Returns what Java reports of the native heap; nothing if this Java or system cannot trim. */
  static Optional<String> giveBack() {
    for (int collection = 0; collection < COLLECTIONS; collection++) {
      System.gc();
    }
    try {
      ObjectName commands = new ObjectName("com.sun.management:type=DiagnosticCommand");
      return Optional.of(
          String.valueOf(
              ManagementFactory.getPlatformMBeanServer()
                  .invoke(commands, "systemTrimNativeHeap", new Object[0], new String[0])));
    } catch (JMException e) {
      return Optional.empty();
    }
  }
}
