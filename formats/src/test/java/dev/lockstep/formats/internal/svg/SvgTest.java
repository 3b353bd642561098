package dev.lockstep.formats.internal.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class SvgTest {
  private static Drawing holding(String text) {
    Svg svg = new Svg();
    svg.text(1, 2, text).set("class", text);
    return Drawing.parse(svg.document(10, 10, text));
  }

  @Test
  void markupStaysText() {
    String text = "</text><script>\"a\" & 'b'</script>]]> 🔒";
    Drawing drawing = holding(text);
    assertThat(drawing.texts("//text | //title")).containsExactly(text, text);
    assertThat(drawing.all("//text").get(0).get("class")).isEqualTo(text);
  }

  @Test
  void whatXmlForbidsGetsAStandIn() {
    String text = "a\0\n" + (char) 0x9B + (char) 0xD800 + (char) 0xFFFF;
    assertThat(holding(text).texts()).containsExactly("a␀␊" + Character.toString(0xFFFD).repeat(3));
  }

  @Property(seed = "1", tries = 200)
  void anyTextLeavesTheDocumentWhole(
      @ForAll @Size(min = 1, max = 12) List<@IntRange(max = 0xFFFF) Integer> units) {
    StringBuilder text = new StringBuilder();
    units.forEach(unit -> text.append((char) unit.intValue()));
    assertThat(holding(text.toString()).texts()).singleElement().asString().hasSameSizeAs(text);
  }

  @Test
  void numbersAreShortAndPlain() {
    assertThat(List.of(100.0, 1.5, -0.001, 2.0 / 3, 1e8).stream().map(Svg::number))
        .containsExactly("100", "1.5", "0", "0.67", "100000000");
    assertThatIllegalArgumentException().isThrownBy(() -> Svg.number(Double.NaN));
  }
}
