package dev.lockstep.formats.internal.request;

import dev.lockstep.core.Families;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.formats.internal.text.Characters;
import dev.lockstep.formats.internal.text.Quoting;
import java.util.List;

/** Finds a family by its name, or by the everyday word for its kind of lock. */
final class FamilyNames {
  private FamilyNames() {}

  static RotationFamily find(String name) {
    return find(name, Families.all());
  }

  /** A family's own name wins: first as it is spelled, then in any case. */
  static RotationFamily find(String name, List<RotationFamily> families) {
    for (RotationFamily known : families) {
      if (known.name().equals(name)) {
        return known;
      }
    }
    String word = Characters.keyword(name);
    RotationFamily inAnyCase = null;
    for (RotationFamily known : families) {
      if (known.name().equals(word)) {
        return known;
      }
      inAnyCase = known.name().equalsIgnoreCase(word) ? known : inAnyCase;
    }
    if (inAnyCase != null) {
      return inAnyCase;
    }
    return Families.named(
        switch (word) {
          case "row" -> "interval";
          case "ring" -> "arc";
          case "grid" -> "rectangle";
          default -> Quoting.printable(word);
        });
  }
}
