package dev.lockstep.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Families;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FamilyHelpTest {
  @ParameterizedTest
  @ValueSource(strings = {"--help", "solve --help", "stats --help", "variation --help"})
  void theHelpDescribesEveryFamily(String arguments) {
    String help = Run.of(arguments.split(" ", -1)).out().replaceAll("\\s+", " ");
    assertThat(Families.all())
        .allSatisfy(
            family -> assertThat(help).contains(family.name() + " " + family.description()));
  }
}
