package dev.lockstep.formats.internal.picture;

import dev.lockstep.core.Combination;
import dev.lockstep.core.Rotation;
import dev.lockstep.core.Shape;
import dev.lockstep.formats.internal.picture.Scene.Run;
import dev.lockstep.formats.internal.svg.Ink;
import dev.lockstep.formats.internal.svg.Svg;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A grid: the start, then one panel for each move. With three axes or more, a panel holds one layer
 * for each position on the axes before the last two.
 */
final class GridPanels {
  private static final int MOST_MOVES = 150;
  private static final int MOST_CELLS = 20_000;
  private static final int LONGEST_SIDE = 60;
  private static final double ROW = 22;
  private static final double CAPTION = 18;
  private static final double LAYER_GAP = 7;
  private static final double PANEL_GAP = 22;

  /** The lock after a move, or before any. */
  private record Panel(String caption, List<String> faces, @Nullable Rotation move) {}

  private final Scene scene;
  private final List<Panel> panels = new ArrayList<>();
  private final int rows;
  private final int columns;
  private final int layers;
  private final int layersAcross;
  private final double cell;

  static Optional<Figure> of(Scene scene) {
    Shape shape = scene.shape();
    int moves = scene.moves().size();
    boolean fits =
        moves <= MOST_MOVES
            && Math.max(2, moves + 1L) * shape.size() <= MOST_CELLS
            && IntStream.of(shape.lengths()).allMatch(length -> length <= LONGEST_SIDE);
    return fits ? Optional.of(new GridPanels(scene).draw()) : Optional.empty();
  }

  private GridPanels(Scene scene) {
    this.scene = scene;
    Shape shape = scene.shape();
    rows = shape.length(shape.axes() - 2);
    columns = shape.length(shape.axes() - 1);
    layers = shape.size() / (rows * columns);
    layersAcross = shape.axes() == 2 ? 1 : shape.length(shape.axes() - 3);

    long[] shown = values(scene.problem().start());
    addPanel("start", shown, null);
    for (Rotation move : scene.moves()) {
      for (int dial : scene.dials(move)) {
        shown[dial] = scene.problem().lock().reduce(shown[dial] + move.turns());
      }
      addPanel(panels.size() + ".", shown, move);
    }
    if (scene.moves().isEmpty()) {
      addPanel("target", values(scene.problem().target()), null);
    }
    cell =
        panels.stream()
            .flatMap(panel -> panel.faces().stream())
            .mapToDouble(face -> Ink.width(face, 12) + 8)
            .reduce(ROW, Math::max);
  }

  private static long[] values(Combination combination) {
    return IntStream.of(combination.toArray()).asLongStream().toArray();
  }

  private void addPanel(String caption, long[] shown, @Nullable Rotation move) {
    List<String> faces =
        IntStream.range(0, shown.length).mapToObj(dial -> scene.symbol(shown[dial])).toList();
    panels.add(new Panel(caption, faces, move));
  }

  private Figure draw() {
    int last = scene.shape().size() - 1;
    double width =
        scene.moves().stream()
            .mapToDouble(move -> Ink.width(panels.size() + ".  " + Ink.signed(move.turns()), 12))
            .reduce(Math.max(36, x(last) + cell), Math::max);
    double pitch = width + PANEL_GAP;
    double drop = y(last) + ROW + PANEL_GAP - 6;
    // Near the proportions of a slide, with the lines filled evenly.
    double wanted = Math.max(760 / pitch, Math.sqrt(1.6 * panels.size() * drop / pitch));
    int down = (int) Math.ceil(panels.size() / Math.max(1, Math.floor(wanted)));
    int across = (panels.size() + down - 1) / down;
    Svg svg = new Svg();
    for (int i = 0; i < panels.size(); i++) {
      int line = i / across;
      svg.add(panel(panels.get(i))).set("class", "panel").at(i % across * pitch, line * drop);
    }
    List<String> notes = new ArrayList<>();
    if (!scene.moves().isEmpty()) {
      notes.add("Each panel shows the lock after one move; the last is the target.");
    }
    if (layers > 1) {
      notes.add("A panel holds " + layers + " layers, in reading order.");
    }
    double height = down * drop - PANEL_GAP + 6;
    return new Figure(svg, across * pitch - PANEL_GAP, height, List.of(), notes);
  }

  private Svg panel(Panel panel) {
    Svg svg = new Svg();
    svg.text(0, 12, panel.caption()).size(12).fill(Ink.MUTED);
    for (int first = 0; first < scene.shape().size(); first += rows * columns) {
      svg.rect(x(first), y(first), columns * cell, rows * ROW)
          .set("rx", 3)
          .fill(Ink.FACE)
          .stroke(Ink.RULE);
    }
    Rotation move = panel.move();
    if (move != null) {
      svg.text(Ink.width(panel.caption(), 12) + 5, 12, Ink.signed(move.turns()))
          .size(12)
          .bold()
          .fill(Ink.edge(move.turns()));
      svg.add(shading(move)).set("class", move.turns() > 0 ? "up" : "down");
    }
    Svg faces = new Svg();
    for (int dial = 0; dial < scene.shape().size(); dial++) {
      faces.text(x(dial) + cell / 2, y(dial) + 15.3, panel.faces().get(dial));
    }
    svg.add(faces).set("class", "faces").anchor("middle").size(12);
    return svg;
  }

  /** Shades a move, as one rectangle wherever the same run goes on down the rows. */
  private Svg shading(Rotation move) {
    Svg svg = new Svg();
    List<Run> runs = new ArrayList<>(scene.runs(move));
    while (!runs.isEmpty()) {
      Run run = runs.remove(0);
      int tall = 1;
      while ((run.first() / columns + tall) % rows != 0
          && runs.remove(new Run(run.first() + tall * columns, run.last() + tall * columns))) {
        tall++;
      }
      Ink.block(svg, x(run.first()), y(run.first()), run.length() * cell, tall * ROW, move.turns());
    }
    return svg;
  }

  private double x(int dial) {
    int layer = dial / (rows * columns) % layersAcross;
    return layer * (columns * cell + LAYER_GAP) + dial % columns * cell;
  }

  private double y(int dial) {
    int layer = dial / (rows * columns) / layersAcross;
    int row = dial / columns % rows;
    return CAPTION + layer * (rows * ROW + LAYER_GAP) + row * ROW;
  }
}
