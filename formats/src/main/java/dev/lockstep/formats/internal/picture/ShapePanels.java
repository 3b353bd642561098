package dev.lockstep.formats.internal.picture;

import dev.lockstep.core.Rotation;
import dev.lockstep.core.Shape;
import dev.lockstep.formats.internal.picture.Scene.Run;
import dev.lockstep.formats.internal.svg.Ink;
import dev.lockstep.formats.internal.svg.Svg;
import java.util.List;
import java.util.Optional;

/**
 * A convex plan as small multiples: for each move, a thumbnail of the lock with the move's dials
 * filled in. It leaves out the faces, and so has room for far more moves than {@link GridPanels}.
 */
final class ShapePanels {
  private static final int MOST_DIALS = 1024;
  private static final int MOST_MOVES = 10_000;
  private static final double SIDE = 72;
  private static final double LONG_SIDE = 360;
  private static final double THINNEST = 8;
  private static final double CAPTION = 15;
  private static final double GAP = 10;
  private static final double TYPE = 10;

  private final Scene scene;
  private final int columns;
  private final double width;
  private final double height;
  private final double cellWidth;
  private final double cellHeight;

  static Optional<Figure> of(Scene scene) {
    int moves = scene.plan().size();
    boolean suits =
        scene.problem().family().hasOutlines()
            && scene.shape().axes() <= 2
            && scene.shape().size() <= MOST_DIALS
            && moves > 0
            && moves <= MOST_MOVES;
    return suits ? Optional.of(new ShapePanels(scene).draw()) : Optional.empty();
  }

  private ShapePanels(Scene scene) {
    this.scene = scene;
    Shape shape = scene.shape();
    columns = shape.length(shape.axes() - 1);
    int rows = shape.size() / columns;
    // A long lock has dials of a pixel at least, as far as a panel may grow for that.
    int longest = Math.max(rows, columns);
    double cell = Math.min(Math.max(1, SIDE / Math.sqrt(shape.size())), LONG_SIDE / longest);
    width = Math.max(THINNEST, cell * columns);
    height = Math.max(THINNEST, cell * rows);
    cellWidth = width / columns;
    cellHeight = height / rows;
  }

  private Figure draw() {
    List<Rotation> moves = scene.moves();
    double widest = width;
    for (Rotation move : moves) {
      widest = Math.max(widest, Ink.width(moves.size() + ".  " + Ink.signed(move.turns()), TYPE));
    }
    double pitch = widest + GAP;
    double drop = CAPTION + height + GAP;
    // As wide as a page, and wider once it would be more than twice as tall.
    double wanted = Math.max(760 / pitch, Math.sqrt(moves.size() * drop / pitch / 2));
    int across = (int) Math.max(1, Math.min(moves.size(), wanted));
    Svg svg = new Svg();
    for (int index = 0; index < moves.size(); index++) {
      int line = index / across;
      Svg panel = svg.add("g").set("class", "panel").at(index % across * pitch, line * drop);
      fill(panel, index + 1, moves.get(index));
    }
    int lines = (moves.size() + across - 1) / across;
    String note = "Each panel is the whole lock. One move turns the filled dials, + up and − down.";
    return new Figure(
        svg, across * pitch - GAP, lines * drop - GAP, List.of(), List.of(note), false);
  }

  private void fill(Svg panel, int number, Rotation move) {
    String caption = number + ".";
    String colour = Ink.edge(move.turns());
    panel.text(0, TYPE + 1, caption).size(TYPE).fill(Ink.MUTED);
    panel
        .text(Ink.width(caption, TYPE) + 4, TYPE + 1, Ink.signed(move.turns()))
        .size(TYPE)
        .bold()
        .fill(colour);
    panel.rect(0, CAPTION, width, height).fill(Ink.FACE).stroke(Ink.RULE);
    StringBuilder path = new StringBuilder();
    for (Run run : scene.runs(move)) {
      int row = run.first() / columns;
      String length = Svg.number(run.length() * cellWidth);
      path.append(
          "M%s %sh%sv%sh-%sz"
              .formatted(
                  Svg.number(run.first() % columns * cellWidth),
                  Svg.number(CAPTION + row * cellHeight),
                  length,
                  Svg.number(cellHeight),
                  length));
    }
    panel.add("path").set("d", path.toString()).fill(colour);
  }
}
