package dev.lockstep.app.options;

import dev.lockstep.app.terminal.Terminal;
import dev.lockstep.formats.internal.files.Sources;
import dev.lockstep.formats.internal.request.Key;
import dev.lockstep.formats.internal.request.RequestDraft;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what kind of lock it is and which moves are allowed. */
public final class LockOptions {
  @Option(
      names = "--family",
      paramLabel = "NAME",
      completionCandidates = Choices.OfFamily.class,
      description =
          "Which dials may turn together; see Families below."
              + " Default: interval on a row, rectangle on a grid.")
  public @Nullable String family;

  @Option(
      names = "--modulus",
      paramLabel = "N",
      description =
          "Faces on a dial, 1 to 10^9; or on each dial: 5,7,8,11 or @FILE. Default: 10, or 26 for"
              + " letters.")
  public @Nullable String modulus;

  @Option(names = "--no-wrap", description = "Dials are plain integers that never wrap round.")
  public boolean noWrap;

  @Option(
      names = "--symbols",
      paramLabel = "SYMBOLS",
      description = "The faces of every dial, in order: 123456 or red,green,blue.")
  public @Nullable String symbols;

  @Option(
      names = "--faces",
      paramLabel = "FACES",
      description = "Each dial's own faces in order: ABCD/EFGH, red,green/sun,moon,star, or @FILE.")
  public @Nullable String faces;

  @Option(
      names = "--direction",
      paramLabel = "WAY",
      completionCandidates = Choices.OfDirection.class,
      description = "A rule: which way dials turn: both, up or down. Default: both.")
  public @Nullable String direction;

  @Option(
      names = "--max-width",
      paramLabel = "W",
      description = "A rule: the most dials that a move spans along any axis.")
  public @Nullable String maxWidth;

  @Option(
      names = "--max-steps",
      paramLabel = "K",
      description =
          "A rule: a flick, which turns one set by up to K steps in one motion, counts as one rotation. With any, a flick may be of any length. Default: 1.")
  public @Nullable String maxSteps;

  @Option(
      names = "--sets",
      paramLabel = "FILE",
      description =
          "Your own sets, as JSON: [{\"dials\": [1, 3], \"cost\": 2}]. A set may also have steps"
              + " and a name.")
  public @Nullable String sets;

  @Option(
      names = "--stamp",
      paramLabel = "STEPS",
      description =
          "Your own sets, as a pattern to press at any dial: 010/111/010 is Lights Out. May be"
              + " given several times. A _ in START is then a place without a dial.")
  public List<String> stamps = new ArrayList<>();

  @Option(
      names = "--edges",
      paramLabel = "HOW",
      completionCandidates = Choices.OfEdges.class,
      description =
          "A stamp at the edge: clip drops what lies outside, wrap goes round, inside must fit"
              + " whole. Default: clip.")
  public @Nullable String edges;

  /** A new request with these options. The terminal is told of doubtful readings. */
  public RequestDraft draft(Terminal terminal) {
    Sources sources = terminal.sources();
    RequestDraft draft =
        new RequestDraft()
            .set(Key.FAMILY, family)
            .setArgument(Key.MODULUS, modulus, sources)
            .set(Key.NO_WRAP, noWrap ? "true" : null)
            .set(Key.SYMBOLS, symbols)
            .setArgument(Key.FACES, faces, sources)
            .set(Key.DIRECTION, direction)
            .set(Key.MAX_WIDTH, maxWidth)
            .set(Key.MAX_STEPS, maxSteps)
            .setArgument(Key.SETS, sets, sources)
            .set(Key.EDGES, edges);
    if (!stamps.isEmpty()) {
      draft.setStamps(stamps);
    }
    draft.warn(terminal::note);
    return draft;
  }

  /** Whether none of the flags was given. */
  public boolean areDefaults() {
    return !noWrap
        && stamps.isEmpty()
        && Stream.of(family, modulus, symbols, faces, direction, maxWidth, maxSteps, sets, edges)
            .allMatch(Objects::isNull);
  }
}
