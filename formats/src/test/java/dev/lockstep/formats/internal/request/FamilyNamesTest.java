package dev.lockstep.formats.internal.request;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.DialSet;
import dev.lockstep.core.RotationFamily;
import dev.lockstep.core.Shape;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FamilyNamesTest {
  private record Named(String name) implements RotationFamily {
    @Override
    public Stream<DialSet> sets(Shape shape, int maxWidth) {
      return Stream.empty();
    }

    @Override
    public OptionalLong cost(Shape shape, DialSet set) {
      return OptionalLong.empty();
    }
  }

  @Test
  void aPlugInsOwnNameWins() {
    List<RotationFamily> families = List.of(new Named("Row"), new Named("ring"), new Named("RING"));
    assertThat(FamilyNames.find("Ring", families).name()).isEqualTo("ring");
    assertThat(FamilyNames.find("RING", families).name()).isEqualTo("RING");
    assertThat(FamilyNames.find("row", families).name()).isEqualTo("Row");
  }
}
