package dev.lockstep.formats.internal.picture;

import dev.lockstep.core.Rotation;
import dev.lockstep.formats.internal.picture.Scene.Run;
import dev.lockstep.formats.internal.svg.Ink;
import dev.lockstep.formats.internal.svg.Svg;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** A ring: the dials on a circle, clockwise from the top, and an arc outside them for each move. */
final class RingArcs {
  private static final int MOST_DIALS = 60;
  private static final int MOST_MOVES = 120;
  private static final int SAMPLES = 24;
  private static final double LANE = 24;
  private static final double BAND = 19;

  private final Scene scene;
  private final int dials;
  private final double face;
  private final double radius;
  private final Svg svg = new Svg();
  private final DoubleSummaryStatistics across = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics down = new DoubleSummaryStatistics();

  static Optional<Figure> of(Scene scene) {
    return scene.shape().size() <= MOST_DIALS && scene.moves().size() <= MOST_MOVES
        ? Optional.of(new RingArcs(scene).draw())
        : Optional.empty();
  }

  private RingArcs(Scene scene) {
    this.scene = scene;
    dials = scene.shape().size();
    face = Math.max(20, scene.widestSymbol(13) / 2 + 9);
    radius = Math.max(3.5 * face + 16, dials * (2 * face + 8) / (2 * Math.PI));
  }

  private Figure draw() {
    Svg spokes = svg.add("g").stroke(Ink.RULE);
    svg.circle(0, 0, radius).fill("none").stroke(Ink.RULE).set("stroke-width", 4);
    for (int dial = 0; dial < dials; dial++) {
      dial(dial);
    }
    List<Rotation> widestFirst = new ArrayList<>(scene.moves());
    widestFirst.sort(Comparator.comparingInt(move -> -scene.dials(move).length));
    BlockStack lanes = new BlockStack();
    double[] reach = new double[dials];
    Arrays.fill(reach, radius + face + 1);
    double firstLane = radius + face + 10;
    for (Rotation move : widestFirst) {
      List<Run> arcs = arcs(move);
      // A move in several pieces gets a lane to itself, so that its pieces read as one.
      Run claimed = arcs.size() == 1 ? arcs.get(0) : new Run(0, dials - 1);
      BitSet under = new BitSet();
      for (int dial = claimed.first(); dial <= claimed.last(); dial++) {
        under.set(dial % dials);
      }
      double inner = firstLane + LANE * lanes.place(under, 1);
      move(arcs, move.turns(), inner);
      under.stream().forEach(dial -> reach[dial] = Math.max(reach[dial], inner + BAND + 1));
    }
    for (int dial = 0; dial < dials; dial++) {
      spoke(spokes, dial, reach[dial]);
    }
    Svg ring = new Svg();
    ring.add(svg).anchor("middle").at(-across.getMin(), -down.getMin());
    List<String> notes = new ArrayList<>(List.of("Each dial shows its start above its target."));
    if (!widestFirst.isEmpty()) {
      notes.add("Each arc is one move of the dials it spans, marked with its turns.");
    }
    return new Figure(
        ring, across.getMax() - across.getMin(), down.getMax() - down.getMin(), List.of(), notes);
  }

  /** The runs of a move, with one that passes the last dial numbered onwards from it. */
  private List<Run> arcs(Rotation move) {
    List<Run> runs = new ArrayList<>(scene.runs(move));
    int end = runs.size() - 1;
    if (end > 0 && runs.get(0).first() == 0 && runs.get(end).last() == dials - 1) {
      runs.set(end, new Run(runs.get(end).first(), dials + runs.get(0).last()));
      runs.remove(0);
    }
    return runs;
  }

  /** Leads the eye from a dial to its outermost arc, and makes room for all on the way. */
  private void spoke(Svg spokes, int dial, double reach) {
    spokes.line(x(dial, radius), y(dial, radius), x(dial, reach - 2), y(dial, reach - 2));
    for (int step = -SAMPLES; step <= SAMPLES; step++) {
      across.accept(x(dial + 0.5 * step / SAMPLES, reach));
      down.accept(y(dial + 0.5 * step / SAMPLES, reach));
    }
  }

  private void dial(int dial) {
    double x = x(dial, radius);
    double y = y(dial, radius);
    svg.circle(x, y, face).fill(Ink.FACE).stroke(Ink.MUTED);
    svg.line(x - face + 6, y, x + face - 6, y).stroke(Ink.RULE);
    svg.text(x, y - 4, scene.start(dial));
    svg.text(x, y + 13.5, scene.target(dial)).bold();
    double inside = radius - face - 13;
    String number = Integer.toString(dial + 1);
    svg.text(x(dial, inside), y(dial, inside) + 4, number).size(11).fill(Ink.MUTED);
  }

  private void move(List<Run> arcs, long turns, double inner) {
    Svg move = new Svg();
    double middle = inner + BAND / 2;
    if (arcs.size() > 1) {
      move.circle(0, 0, middle).fill("none").stroke(Ink.edge(turns));
    }
    for (Run arc : arcs) {
      move.add("path").set("d", band(arc, inner)).fill(Ink.fill(turns)).stroke(Ink.edge(turns));
      label(move, Ink.signed(turns), (arc.first() + arc.last()) / 2.0, middle);
    }
    svg.add(move).set("class", turns > 0 ? "up" : "down");
  }

  /** Writes on an arc: upright if the text fits across it, else along it. */
  private void label(Svg move, String text, double dial, double distance) {
    double degrees = 360 * dial / dials % 360;
    double tilt = degrees > 90 && degrees < 270 ? degrees - 180 : degrees;
    Svg label = move.add("g").at(x(dial, distance), y(dial, distance)).text(0, 4.3, text);
    label.size(12).bold();
    if (Ink.width(text, 12) > BAND) {
      label.set("transform", "rotate(" + Svg.number(tilt) + ")");
    }
  }

  /** The outline of an arc. Each edge is two halves, since SVG cannot draw a full turn as one. */
  private String band(Run arc, double inner) {
    double reach = arc.length() == dials ? 0.5 : 0.5 - 3 * dials / (2 * Math.PI * inner);
    double from = arc.first() - reach;
    double to = arc.last() + reach;
    double half = (from + to) / 2;
    double outer = inner + BAND;
    return ("M" + point(from, outer) + curve(half, outer, 1) + curve(to, outer, 1))
        + (arc.length() == dials ? "M" : "L")
        + (point(to, inner) + curve(half, inner, 0) + curve(from, inner, 0) + "Z");
  }

  private String curve(double to, double distance, int clockwise) {
    String r = Svg.number(distance);
    return "A" + r + " " + r + " 0 0 " + clockwise + " " + point(to, distance);
  }

  private String point(double dial, double distance) {
    return Svg.number(x(dial, distance)) + " " + Svg.number(y(dial, distance));
  }

  private double x(double dial, double distance) {
    return distance * Math.sin(2 * Math.PI * dial / dials);
  }

  private double y(double dial, double distance) {
    return -distance * Math.cos(2 * Math.PI * dial / dials);
  }
}
