package dev.lockstep.periodic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.DialSet;
import dev.lockstep.core.Families;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamilyWordsTest {
  @Test
  void everyFamilyHasADescriptionOfItsOwn() {
    assertThat(Families.all())
        .extracting(RotationFamily::description)
        .doesNotHaveDuplicates()
        .noneMatch(words -> words.contains("family"));
  }

  @ParameterizedTest
  @CsvSource({
    "interval, 1, 0, 2, not next to each other",
    "arc, 1, 0, 2, not next to each other on the ring",
    "rectangle, 2, 0, 5, do not fill a rectangle",
    "torus, 2, 0, 2, even round the edges",
    "anchored, 2, 1, 2, do not include the first dial",
    "anchored, 2, 0, 5, do not fill a rectangle",
    "convex, 2, 0, 10, on or inside the outline"
  })
  void anObjectionNamesWhatIsWrong(String name, int axes, int one, int other, String words) {
    RotationFamily family = Families.named(name);
    Shape shape = axes == 1 ? Shape.of(4) : Shape.of(4, 4);
    DialSet set = DialSet.of(one, other);
    assertThat(family.cost(shape, set)).isEmpty();
    assertThat(family.objection(shape, set)).contains(words);
  }
}
