package dev.lockstep.analysis.internal.compare;

import static java.util.stream.Collectors.joining;

import dev.lockstep.core.DialSet;
import dev.lockstep.core.Problem;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Shape;
import dev.lockstep.core.internal.moves.LegalSets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Holds a plug-in's {@code sets} against its {@code cost}, for every subset of the dials. The
 * general solvers all read that list, so if it lacks a set they agree on a false optimum.
 */
public final class SetAudit {
  private static final int MOST_DIALS = 16;
  private static final Pattern BUILT_IN =
      Pattern.compile("dev\\.lockstep\\.(core|line|grid|periodic)\\..*");

  private final Problem problem;
  private final Shape shape;

  /** Sets of dials, each as the number with a bit for each of its dials. */
  private final BitSet listed = new BitSet();

  private final BitSet refused = new BitSet();
  private final BitSet unlisted = new BitSet();

  private SetAudit(Problem problem) {
    this.problem = problem;
    this.shape = problem.shape();
  }

  /**
   * Each kind of difference in one line. There is none for a built-in family, for one whose knobs
   * take the place of both methods, or past 16 dials.
   */
  public static List<String> differences(Problem problem) {
    RotationFamily family = problem.family();
    return problem.shape().size() > MOST_DIALS
            || BUILT_IN.matcher(family.getClass().getName()).matches()
            || family.knobs(problem.shape()).isPresent()
        ? List.of()
        : new SetAudit(problem).run();
  }

  private List<String> run() {
    RotationFamily family = problem.family();
    for (DialSet set : family.sets(shape, problem.rules().maxWidth()).toList()) {
      if (!set.fits(shape)) {
        return List.of(
            "family %s lists a set outside a lock of shape %s: %s"
                .formatted(family.name(), shape, set));
      }
      (family.cost(shape, set).orElse(0) >= 1 ? listed : refused).set(bits(set));
    }
    int dials = shape.size();
    for (int bits = 1; bits < 1 << dials; bits++) {
      check(bits, DialSet.of(dials(bits).toArray()));
    }
    // A family may know a set only as a box, or give it another width as one.
    for (int corners = 0; corners < dials * dials; corners++) {
      DialSet box = DialSet.box(corners / dials, corners % dials);
      check(bits(box), box);
    }
    List<String> lines = new ArrayList<>();
    describe(unlisted, "has a cost for %s, which its sets leave out%s", lines);
    describe(refused, "lists %s, for which it has no cost%s", lines);
    return lines;
  }

  private void check(int bits, DialSet set) {
    if (!listed.get(bits) && LegalSets.cost(problem, set).orElse(0) >= 1) {
      unlisted.set(bits);
    }
  }

  /** Names the smallest of the sets. */
  private void describe(BitSet sets, String fault, List<String> lines) {
    if (sets.isEmpty()) {
      return;
    }
    int smallest = sets.stream().boxed().min(Comparator.comparing(Integer::bitCount)).orElseThrow();
    String name = dials(smallest).mapToObj(shape::label).collect(joining(", ", "the set {", "}"));
    String more = sets.cardinality() > 1 ? "; likewise " + (sets.cardinality() - 1) + " more" : "";
    lines.add(
        "on shape %s, family %s %s"
            .formatted(shape, problem.family().name(), fault.formatted(name, more)));
  }

  private int bits(DialSet set) {
    return set.listed(shape).dials().stream().map(dial -> 1 << dial).sum();
  }

  private IntStream dials(int bits) {
    return IntStream.range(0, shape.size()).filter(dial -> (bits >> dial & 1) == 1);
  }
}
