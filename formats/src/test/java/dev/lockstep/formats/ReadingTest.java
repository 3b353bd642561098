package dev.lockstep.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.Combination;
import dev.lockstep.core.InvalidInputException;
import dev.lockstep.core.Lock;
import dev.lockstep.core.Shape;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReadingTest {
  @Test
  void digitsAndLettersNeedNoLock() {
    assertThat(Combinations.read("123/456"))
        .isEqualTo(Combination.grid(new int[] {1, 2, 3}, new int[] {4, 5, 6}));
    assertThat(Combinations.read("Bad")).isEqualTo(Combination.of(1, 0, 3));
    assertThatThrownBy(() -> Combinations.read("12,3"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("dial 1 of the combination is 12");
    assertThatThrownBy(() -> Combinations.read("@pom.xml")).hasMessageContaining("'@'");
  }

  @Test
  void theLockSaysHowToReadAndWrite() {
    assertThat(Combinations.read("42", Lock.row(4, 10))).isEqualTo(Combination.of(0, 0, 4, 2));
    assertThat(Combinations.read("42", Lock.row(1, 50))).isEqualTo(Combination.of(42));
    Lock integers = Lock.withoutWrap(Shape.of(2));
    assertThat(Combinations.read("-3,4", integers)).isEqualTo(Combination.of(-3, 4));
    assertThat(Combinations.write(Combination.of(-3, 4), integers)).isEqualTo("-3,4");
    assertThatThrownBy(() -> Combinations.write(Combination.of(1, 10), Lock.row(2, 10)))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void aRequestReadsAsItWasTyped() {
    List<String> warnings = new ArrayList<>();
    Request request =
        Requests.fromJson(
            "{\"start\": \"lock\", \"target\": \"open\", \"family\": \"ring\"}", warnings::add);

    assertThat(request)
        .hasToString("lock to open: 4 dials with 26 symbols, family arc, solver auto");
    assertThat(request.symbols()).hasToString("a to z");
    assertThat(warnings).singleElement().asString().contains("A to Z");
  }
}
