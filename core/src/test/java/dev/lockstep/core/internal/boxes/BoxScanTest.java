package dev.lockstep.core.internal.boxes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.DialSet;
import dev.lockstep.core.PriceTable.View;
import dev.lockstep.core.Prices;
import dev.lockstep.core.Rules;
import dev.lockstep.core.Shape;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** How a search for the richest box stops. */
class BoxScanTest {
  @ParameterizedTest
  @EnumSource(Boxes.class)
  void aLongScanStopsWithoutAnAnswer(Boxes boxes) {
    assertThatThrownBy(() -> scanToldToStop(boxes, Shape.of(250, 250)))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> scanToldToStop(boxes, Shape.of(30, 30, 30)))
        .isInstanceOf(CancellationException.class);
  }

  @ParameterizedTest
  @EnumSource(Boxes.class)
  void aShortScanRunsToItsEnd(Boxes boxes) {
    assertThat(scanToldToStop(boxes, Shape.of(20, 20))).contains(DialSet.box(0, 399));
  }

  /** Every dial has the price 1, so the whole lock is the richest box. */
  private static Stream<DialSet> scanToldToStop(Boxes boxes, Shape shape) {
    long[] ones = new long[shape.size()];
    Arrays.fill(ones, 1);
    Prices prices = Prices.of(1, TableView.along(shape, View.DIALS).priced(ones, ones));
    return boxes.richest(shape, Rules.none(), prices, () -> true);
  }
}
