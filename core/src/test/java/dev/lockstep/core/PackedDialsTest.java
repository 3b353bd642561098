package dev.lockstep.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PackedDialsTest {
  @Test
  void aPlanGivesBackTheSetsItWasGiven() {
    List<Rotation> moves =
        List.of(
            new Rotation(DialSet.of(0, 127, 255, 16_639, 20_000_000), 1),
            new Rotation(DialSet.box(3, -2), 2),
            new Rotation(DialSet.of(Integer.MIN_VALUE, -1, Integer.MAX_VALUE), -3),
            new Rotation(DialSet.box(1, 2), 4),
            new Rotation(DialSet.of(7), 5));
    assertThat(Plan.of(moves).moves()).isEqualTo(moves);
  }
}
