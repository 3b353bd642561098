package dev.lockstep.formats.internal.picture;

import dev.lockstep.core.Lock;
import dev.lockstep.core.Rotation;
import dev.lockstep.formats.internal.picture.Figure.Line;
import dev.lockstep.formats.internal.picture.Scene.Run;
import dev.lockstep.formats.internal.svg.Ink;
import dev.lockstep.formats.internal.svg.Svg;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The paper's picture of a row: the difference, its lift, and one block for each rotation. */
final class RowBlocks {
  private static final int MOST_DIALS = 100;
  private static final int MOST_MOVES = 300;
  private static final int MOST_LEVELS = 60;
  private static final int STRIP = 28;

  /** A move, and how far from the axis its blocks begin. */
  private record Placed(List<Run> runs, long turns, long base) {}

  private final Scene scene;
  private final int dials;
  private final long[] difference;
  private final long[] lift;
  private final List<Placed> placed = new ArrayList<>();
  private final Svg svg = new Svg();
  private final long top;
  private final long bottom;
  private final double unit;
  private final double left;
  private final double cell;

  static Optional<Figure> of(Scene scene) {
    return scene.shape().size() <= MOST_DIALS && scene.moves().size() <= MOST_MOVES
        ? Optional.of(new RowBlocks(scene).draw())
        : Optional.empty();
  }

  private RowBlocks(Scene scene) {
    this.scene = scene;
    dials = scene.shape().size();
    difference = IntStream.range(0, dials).mapToLong(scene.problem()::difference).toArray();
    lift = new long[dials];
    BlockStack up = new BlockStack();
    BlockStack down = new BlockStack();
    List<Rotation> widestFirst = new ArrayList<>(scene.moves());
    widestFirst.sort(Comparator.comparingInt(move -> -span(move).cardinality()));
    for (Rotation move : widestFirst) {
      long base = (move.turns() > 0 ? up : down).place(span(move), Math.abs(move.turns()));
      placed.add(new Placed(scene.runs(move), move.turns(), base));
      for (int dial : scene.dials(move)) {
        lift[dial] += move.turns();
      }
    }
    top = Math.max(up.height(), Arrays.stream(difference).max().orElseThrow());
    bottom = Math.min(-down.height(), Arrays.stream(difference).min().orElseThrow());
    unit = Math.min(24, 480.0 / Math.max(1, top - bottom));
    double widestLevel = Math.max(Ink.width(Ink.plain(top), 11), Ink.width(Ink.plain(bottom), 11));
    left = Math.max(44, widestLevel + 10);
    cell = Math.max(scene.widestSymbol(13) + 10, Math.max(20, Math.min(84, 690 / dials)));
  }

  private BitSet span(Rotation move) {
    int[] turned = scene.dials(move);
    BitSet span = new BitSet();
    span.set(turned[0], turned[turned.length - 1] + 1);
    return span;
  }

  private Figure draw() {
    figures(10, "dial", dial -> Integer.toString(dial + 1));
    faces(18, "start", scene::start);
    faces(18 + STRIP, "target", scene::target);
    if (placed.isEmpty()) {
      return new Figure(svg, x(dials), 18 + 2 * STRIP, List.of(), List.of());
    }
    levels();
    placed.forEach(this::blocks);
    Line.DIFFERENCE.draw(svg, outline(difference));
    Line.LIFT.draw(svg, outline(lift));

    List<String> notes = new ArrayList<>();
    notes.add(
        oneBlockEach()
            ? "Each block is one rotation of the dials it spans."
            : "Each block is one move of the dials it spans, as tall as its turns.");
    if (placed.stream().anyMatch(move -> move.runs().size() > 1)) {
      notes.add("Blocks joined by a line turn together.");
    }
    if (!pilesAreTheLift()) {
      notes.add("Moves overlap here, so the lift at a dial is its blocks up less its blocks down.");
    }
    double height = y(bottom);
    Lock lock = scene.problem().lock();
    if (lock.wraps()) {
      height += 24;
      figures(height, "k", dial -> Ink.plain((lift[dial] - difference[dial]) / lock.modulus(dial)));
      notes.add(
          "The lift is how far each dial turns in all: the difference plus "
              + (lock.hasMixedSizes() ? "the dial's size" : Ink.plain(lock.modulus()))
              + " × k.");
    }
    return new Figure(svg, x(dials), height, List.of(Line.values()), notes);
  }

  private boolean pilesAreTheLift() {
    for (Placed move : placed) {
      long reach = move.base() + Math.abs(move.turns());
      for (Run run : move.runs()) {
        for (int dial = run.first(); dial <= run.last(); dial++) {
          if (reach > lift[dial] * Long.signum(move.turns())) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private boolean oneBlockEach() {
    return top - bottom <= MOST_LEVELS;
  }

  private double x(double dial) {
    return left + dial * cell;
  }

  private double y(long level) {
    return 36 + 2 * STRIP + (top - level) * unit;
  }

  private void label(double y, String text) {
    svg.text(left - 8, y, text).anchor("end").size(11).fill(Ink.MUTED);
  }

  private void figures(double y, String label, IntFunction<String> ofDial) {
    label(y, label);
    Svg line = new Svg();
    for (int dial = 0; dial < dials; dial++) {
      line.text(x(dial + 0.5), y, ofDial.apply(dial));
    }
    svg.add(line).anchor("middle").size(11).fill(Ink.MUTED);
  }

  private void faces(double y, String label, IntFunction<String> ofDial) {
    label(y + 16, label);
    for (int dial = 0; dial < dials; dial++) {
      svg.rect(x(dial) + 2, y, cell - 4, STRIP - 4).set("rx", 5).fill(Ink.FACE).stroke(Ink.RULE);
      svg.text(x(dial + 0.5), y + 16.5, ofDial.apply(dial)).anchor("middle");
    }
  }

  /** Rules at 1, 2 or 5 times a power of ten, far enough apart to be labelled. */
  private void levels() {
    long step = 1;
    for (int i = 0; step * unit < (oneBlockEach() ? 16 : 40); i++) {
      step = i % 3 == 1 ? step / 2 * 5 : step * 2;
    }
    for (long level = bottom / step * step; level <= top; level += step) {
      String colour = level == 0 ? Ink.MUTED : Ink.FAINT;
      svg.line(x(0), y(level), x(dials), y(level)).stroke(colour);
      label(y(level) + 4, Ink.plain(level));
    }
  }

  private void blocks(Placed move) {
    long count = Math.abs(move.turns());
    long tallest = oneBlockEach() ? Math.min(count, scene.problem().rules().maxSteps()) : count;
    for (long level = move.base(); level < move.base() + count; level += tallest) {
      long thickness = Math.min(tallest, move.base() + count - level);
      double height = thickness * unit;
      double gap = Math.min(2, height / 5);
      double y = move.turns() > 0 ? y(level + thickness) : y(-level);
      Svg block = new Svg();
      Run before = null;
      for (Run run : move.runs()) {
        if (before != null) {
          block
              .line(x(before.last() + 1) - 2, y + height / 2, x(run.first()) + 2, y + height / 2)
              .stroke(Ink.edge(move.turns()));
        }
        double width = run.length() * cell - 5;
        Ink.block(block, x(run.first()) + 2.5, y + gap, width, height - 2 * gap, move.turns());
        before = run;
      }
      svg.add(block).set("class", move.turns() > 0 ? "up" : "down");
    }
  }

  private String outline(long[] values) {
    StringBuilder path = new StringBuilder("M" + Svg.number(x(0)) + " " + Svg.number(y(0)));
    for (int dial = 0; dial < dials; dial++) {
      path.append('V').append(Svg.number(y(values[dial])));
      path.append('H').append(Svg.number(x(dial + 1)));
    }
    return path.append('V').append(Svg.number(y(0))).toString();
  }
}
