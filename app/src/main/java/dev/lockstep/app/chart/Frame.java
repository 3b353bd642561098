package dev.lockstep.app.chart;

import dev.lockstep.formats.internal.svg.Ink;
import dev.lockstep.formats.internal.svg.Svg;
import java.util.List;
import java.util.stream.Collectors;

/** What every chart has: a caption, two labelled axes, and a legend below them. */
final class Frame {
  /** The radius of a mark. */
  static final double MARK = 4;

  /** The line of a series in the legend. */
  static final List<Spot> SAMPLE = List.of(new Spot(-13, 0), new Spot(13, 0));

  private static final double MARGIN = 24;
  private static final double LINE = 18;
  private static final double LEGEND_LINE = 22;
  private static final double PLOT_WIDTH = 620;
  private static final double PLOT_HEIGHT = 300;

  /** A place in the picture. */
  record Spot(double x, double y) {}

  private final Svg svg = new Svg();
  private final List<String> caption;
  private final Axis across;
  private final Axis up;
  private final double left;
  private final double top;
  private double width;

  /** Where the next entry of the legend goes. */
  private Spot legendEnd;

  /** The first line of the caption is the title. */
  Frame(List<String> caption, Axis across, Axis up) {
    this.caption = caption;
    this.across = across;
    this.up = up;
    int longestTick = up.ticks().stream().mapToInt(tick -> tick.text().length()).max().orElse(1);
    this.left = MARGIN + 34 + 7.5 * longestTick;
    this.top = MARGIN + LINE * caption.size() + 24;
    this.width = left + PLOT_WIDTH + 2 * MARGIN;
    this.legendEnd = new Spot(left, bottom() + 72);
    drawCaption();
    drawAxes();
  }

  /** Adds a line through some spots, which needs a stroke to be seen. */
  static Svg curve(Svg svg, List<Spot> spots) {
    String points =
        spots.stream()
            .map(spot -> Svg.number(spot.x()) + "," + Svg.number(spot.y()))
            .collect(Collectors.joining(" "));
    return svg.add("polyline").set("points", points).fill("none");
  }

  Svg svg() {
    return svg;
  }

  double top() {
    return top;
  }

  double bottom() {
    return top + PLOT_HEIGHT;
  }

  double x(double value) {
    return left + PLOT_WIDTH * across.share(value);
  }

  double y(double value) {
    return top + PLOT_HEIGHT * (1 - up.share(value));
  }

  /** Adds an entry to the legend, and returns a group for its sample: 26 wide, centred on 0, 0. */
  Svg legend(String name) {
    double length = 32 + Ink.width(name, 13);
    if (legendEnd.x() + length > left + PLOT_WIDTH + MARGIN) {
      newLegendLine();
    }
    Spot at = legendEnd;
    svg.text(at.x() + 32, at.y() + 4.5, name);
    legendEnd = new Spot(at.x() + length + 14, at.y());
    width = Math.max(width, legendEnd.x());
    return svg.add("g").at(at.x() + 13, at.y());
  }

  /** Names a series in the legend, by its line and its mark. */
  void legend(String name, Series series) {
    Svg sample = legend(name);
    series.line(sample, SAMPLE);
    series.mark(sample, 0, 0, MARK, true);
  }

  /** Says what a hollow mark means. */
  void legendOfHollow(String meaning) {
    legend(meaning).circle(6, 0, MARK).fill(Ink.PAPER).stroke(Ink.MUTED);
  }

  void newLegendLine() {
    if (legendEnd.x() > left) {
      legendEnd = new Spot(left, legendEnd.y() + LEGEND_LINE);
    }
  }

  String document() {
    return svg.document(width, legendEnd.y() + MARGIN, caption.get(0));
  }

  private void drawCaption() {
    svg.text(MARGIN, MARGIN + 10, caption.get(0)).size(16).bold();
    width = Math.max(width, 2 * MARGIN + Ink.width(caption.get(0), 17));
    for (int line = 1; line < caption.size(); line++) {
      svg.text(MARGIN, MARGIN + 14 + LINE * line, caption.get(line)).fill(Ink.MUTED);
      width = Math.max(width, 2 * MARGIN + Ink.width(caption.get(line), 13));
    }
  }

  private void drawAxes() {
    double bottom = bottom();
    for (Axis.Tick tick : up.ticks()) {
      double y = y(tick.value());
      svg.line(left, y, left + PLOT_WIDTH, y).stroke(Ink.GRID);
      svg.text(left - 8, y + 4.5, tick.text()).anchor("end").fill(Ink.MUTED);
    }
    for (Axis.Tick tick : across.ticks()) {
      double x = x(tick.value());
      svg.line(x, bottom, x, bottom + 5).stroke(Ink.MUTED);
      svg.text(x, bottom + 20, tick.text()).anchor("middle").fill(Ink.MUTED);
    }
    svg.line(left, bottom, left + PLOT_WIDTH, bottom).stroke(Ink.MUTED);
    svg.text(left + PLOT_WIDTH / 2, bottom + 44, across.label()).anchor("middle");
    Svg side = svg.add("g").at(MARGIN + 10, top + PLOT_HEIGHT / 2);
    side.text(0, 0, up.label()).anchor("middle").set("transform", "rotate(-90)");
  }
}
