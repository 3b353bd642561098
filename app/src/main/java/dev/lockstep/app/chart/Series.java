package dev.lockstep.app.chart;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.lockstep.formats.internal.svg.Ink;
import dev.lockstep.formats.internal.svg.Svg;
import java.util.List;

/**
 * How one series of a chart looks. Besides a colour it has a mark and a hatching of its own, so it
 * can be told from the others in grey.
 *
 * @param number its place among the series, from 0
 */
record Series(int number) {
  private static final List<String> COLOURS =
      List.of(
          Ink.BLUE, "#c96f00", "#1b8a6b", Ink.MAGENTA, Ink.DARK, "#2f94cc", "#8c6d31", "#6a3fb5");

  /** Outlines of about radius 1. Further series are marked by their number. */
  private static final List<String> MARKS =
      List.of(
          "M-1 0A1 1 0 0 0 1 0A1 1 0 0 0-1 0z",
          "M0-1.35L1.25.85H-1.25z",
          "M-.9-.9H.9V.9H-.9z",
          "M0-1.35L1.1 0 0 1.35-1.1 0z",
          "M0 1.35L1.25-.85H-1.25z",
          "M-.4-1.3H.4V-.4H1.3V.4H.4V1.3H-.4V.4H-1.3V-.4H-.4z",
          "M-1.1-1.2H1.1L.25 0 1.1 1.2H-1.1L-.25 0z",
          "M1.35 0L-.85 1.25V-1.25z");

  /** Strokes on a tile of 5 by 5, for the bars after the first, which are solid. */
  private static final List<String> HATCHINGS =
      List.of(
          "M-1 1l2-2M0 5l5-5M4 6l2-2",
          "M0 0",
          "M0 2.5h5",
          "M0 0l5 5M0 5l5-5",
          "M2 2.5h1.2",
          "M-1 4l2 2M0 0l5 5M4-1l2 2",
          "M0 2.5h5M2.5 0v5");

  String colour() {
    return COLOURS.get(number % COLOURS.size());
  }

  /** Draws the mark: solid for what is proved, and hollow for what is not. */
  void mark(Svg svg, double x, double y, double radius, boolean solid) {
    Svg mark = svg.add("g").at(x, y).set("class", solid ? "proved" : "unproved");
    boolean numbered = number >= MARKS.size();
    double size = numbered ? 7 : radius;
    mark.add("path")
        .set("d", MARKS.get(numbered ? 0 : number))
        .set("transform", "scale(" + Svg.number(size) + ")")
        .set("stroke-width", 1.3 / size)
        .fill(solid ? colour() : Ink.PAPER)
        .stroke(colour());
    if (numbered) {
      String digits = Integer.toString(number + 1);
      mark.text(0, 3.2, digits).size(9).anchor("middle").fill(solid ? Ink.PAPER : colour());
    }
  }

  /** Draws a line in the colour of the series. */
  @CanIgnoreReturnValue
  Svg line(Svg svg, List<Frame.Spot> spots) {
    return Frame.curve(svg, spots).stroke(colour()).set("stroke-width", 1.3);
  }

  /** Defines the fill of the series' bars, and returns it. */
  String hatching(Svg svg) {
    if (number == 0) {
      return colour();
    }
    Svg tile = svg.add("defs").add("pattern").set("id", "series" + number);
    tile.set("width", 5).set("height", 5).set("patternUnits", "userSpaceOnUse");
    tile.add("path").set("d", "M0 0h5v5H0z").fill(Ink.PAPER);
    tile.add("path").set("d", HATCHINGS.get((number - 1) % HATCHINGS.size())).stroke(colour());
    return "url(#series" + number + ")";
  }
}
