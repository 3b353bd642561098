package example;

import dev.lockstep.line.ClassicLock;

/** The library's one-line use. */
public final class OpenLock {
  public static void main(String[] args) {
    System.out.println(ClassicLock.solve("9167", "4826").cost());
  }
}
