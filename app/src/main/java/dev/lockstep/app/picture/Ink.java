package dev.lockstep.app.picture;

import java.util.Locale;

/** The colours and lettering that all pictures share. Up is solid and down is hatched. */
final class Ink {
  static final String DARK = "#1b2430";
  static final String MUTED = "#5d6878";
  static final String RULE = "#d5dae1";
  static final String FACE = "#f4f6f8";

  private Ink() {}

  /** Adds the pattern that {@link #fill} refers to. */
  static void define(Svg svg) {
    Svg hatch = svg.add("defs").add("pattern").set("id", "down");
    hatch.set("width", 6).set("height", 6).set("patternUnits", "userSpaceOnUse");
    hatch.rect(0, 0, 6, 6).fill("#fff1e0");
    hatch.add("path").set("d", "M-1 1l2-2M0 6l6-6M5 7l2-2").stroke("#f0a860");
  }

  static String fill(long turns) {
    return turns > 0 ? "#a9cdf2" : "url(#down)";
  }

  static String edge(long turns) {
    return turns > 0 ? "#1f5fa8" : "#a84b00";
  }

  /** A rectangle in the manner of a direction. */
  static void block(Svg svg, double x, double y, double width, double height, long turns) {
    svg.rect(x, y, width, height).set("rx", 2).fill(fill(turns)).stroke(edge(turns));
  }

  /** A number with a true minus sign, and commas. */
  static String plain(long value) {
    return String.format(Locale.ROOT, "%,d", value).replace('-', '−');
  }

  static String signed(long value) {
    return (value > 0 ? "+" : "") + plain(value);
  }

  static String counted(long count, String noun) {
    return plain(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** A generous guess at the width of text, since the font is the reader's. */
  static double width(String text, double size) {
    return size * text.codePoints().mapToDouble(Ink::ems).sum();
  }

  private static double ems(int c) {
    if (c >= 0x1100 && c != '−') {
      return 1.1;
    }
    if (" ,.:;()iljtfr".indexOf(c) >= 0) {
      return 0.33;
    }
    return "mwMW@%".indexOf(c) >= 0 ? 0.92 : Character.isUpperCase(c) ? 0.74 : 0.58;
  }
}
