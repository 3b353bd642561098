package dev.lockstep.core.internal.explain;

import dev.lockstep.core.Lock;
import dev.lockstep.core.PriceTable.View;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Defines the words that explanations share, for a reader who has not seen the paper. */
public final class Terms {
  private Terms() {}

  /** Says what the difference of a dial is. */
  public static String difference(Lock lock) {
    return "A dial's difference is how far it has to go: target minus start"
        + (lock.wraps() ? ", counted in steps up." : ".");
  }

  /** What an entry of a table with these axes is called. */
  static String noun(List<View> axes) {
    int differenced = differenced(axes).length;
    return differenced == 0 ? "dial" : differenced == 1 ? "jump" : "corner";
  }

  /** Says how the jumps or corners of a table follow from the differences, and why they matter. */
  static String entries(Lock lock, List<View> axes) {
    String ends =
        !axes.contains(View.CYCLIC)
            ? "Beyond the lock's edge all differences are 0."
            : axes.contains(View.JUMPS)
                ? "Along %s the last dial comes before the first; beyond the other edges all differences are 0."
                    .formatted(names(along(axes, View.CYCLIC)))
                : "The last dial comes before the first.";
    return "%s%s. %s Dials that turn alike leave the %ss between them unchanged."
        .formatted(
            definition(axes), lock.wraps() ? ", modulo " + lock.modulus() : "", ends, noun(axes));
  }

  private static String definition(List<View> axes) {
    int[] along = differenced(axes);
    if (axes.size() == 2 && along.length == 2) {
      return "A corner is where four dials meet. Its amount is the differences at its top left and"
          + " bottom right, minus the other two";
    }
    if (along.length > 1) {
      return "For the corners, subtract from each difference the one before it, once along each of "
          + names(along);
    }
    String neighbour =
        switch (axes.size()) {
          case 1 -> "before it";
          case 2 -> along[0] == 0 ? "above it" : "to its left";
          default -> "before it along " + names(along);
        };
    return "A jump is a dial's difference minus the one " + neighbour;
  }

  private static int[] differenced(List<View> axes) {
    return IntStream.range(0, axes.size()).filter(axis -> axes.get(axis) != View.DIALS).toArray();
  }

  private static int[] along(List<View> axes, View view) {
    return IntStream.range(0, axes.size()).filter(axis -> axes.get(axis) == view).toArray();
  }

  private static String names(int[] axes) {
    return IntStream.of(axes)
        .mapToObj(axis -> "axis " + (axis + 1))
        .collect(Collectors.joining(" and "));
  }
}
