package dev.lockstep.formats.internal.table;

import dev.lockstep.formats.Display;

/** The ways text may stand out on a terminal. */
public enum Style {
  BOLD("1"),
  DIM("2"),
  RED("31"),
  GREEN("32"),
  YELLOW("33"),
  BLUE("36");

  private final String code;

  Style(String code) {
    this.code = code;
  }

  /** The text in this style, if the display takes colour. */
  public String on(Display display, String text) {
    return display.colour() ? "\033[" + code + "m" + text + "\033[0m" : text;
  }
}
