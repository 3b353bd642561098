package dev.lockstep.formats.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class LineReaderTest {
  @Property(seed = "8")
  void linesAreThoseOfTheJdk(@ForAll @Size(max = 30) List<@IntRange(max = 2) Integer> picks)
      throws IOException {
    String text =
        picks.stream().map(pick -> "x\r\n".substring(pick, pick + 1)).collect(Collectors.joining());
    LineReader lines = new LineReader(oneAtATime(text), 3);
    List<String> found = new ArrayList<>();
    while (lines.advance()) {
      found.add(
          lines.isTooLong()
              ? "too long"
              : new String(lines.buffer(), lines.start(), lines.length()));
    }
    assertThat(found)
        .isEqualTo(text.lines().map(line -> line.length() > 3 ? "too long" : line).toList());
  }

  private static Reader oneAtATime(String text) {
    return new FilterReader(new StringReader(text)) {
      @Override
      public int read(char[] into, int offset, int length) throws IOException {
        return in.read(into, offset, 1);
      }
    };
  }
}
