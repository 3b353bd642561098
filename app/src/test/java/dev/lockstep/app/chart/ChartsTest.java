package dev.lockstep.app.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lockstep.app.cli.Run;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class ChartsTest {
  @TempDir Path folder;

  private static Document parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
  }

  private Document chart(String command) throws Exception {
    assertThat(Run.in(folder, (command + " --svg chart.svg").split(" ")).code()).isZero();
    return parse(Files.readString(folder.resolve("chart.svg")));
  }

  private static List<String> find(Document svg, String path) throws Exception {
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, svg, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(at -> nodes.item(at).getTextContent())
        .toList();
  }

  /** The heights of the marks, in the order in which they are drawn. */
  private static List<Double> heights(Document svg) throws Exception {
    return find(svg, "//g[@class]/@transform").stream()
        .map(place -> Double.valueOf(place.replaceAll(".* |\\)", "")))
        .toList();
  }

  @Test
  void equalFactorsOfTimeAreEqualStepsAndUnprovedRunsAreHollow() throws Exception {
    List<TimePlot.Point> points =
        List.of(
            new TimePlot.Point("<a>", 5, 2e-5, true),
            new TimePlot.Point("<a>", 10, 2e-3, true),
            new TimePlot.Point("<a>", 20, 2e-1, false));
    Document svg = parse(TimePlot.draw(points, List.of("Times")));
    List<Double> at = heights(svg);

    assertThat(at.get(0) - at.get(1)).isPositive().isCloseTo(at.get(1) - at.get(2), within(0.05));
    assertThat(find(svg, "//g/@class")).startsWith("proved", "proved", "unproved");
    assertThat(find(svg, "//text")).contains("<a>", "10 µs", "1 ms", "1 s", "5", "10", "20");
  }

  @Test
  void anyNumberOfSeriesDifferInGrey() throws Exception {
    List<TimePlot.Point> points = new ArrayList<>();
    for (int solver = 0; solver < 11; solver++) {
      points.add(new TimePlot.Point("s" + solver, 4, 0, true));
    }
    Document svg = parse(TimePlot.draw(points, List.of("Times")));

    assertThat(find(svg, "//g[@class][not(text)]/path/@d").stream().distinct()).hasSize(8);
    assertThat(find(svg, "//g[@class]/text").stream().distinct()).containsExactly("9", "10", "11");
  }

  @Test
  void familiesDifferInTheirMarksAndHatchings() throws Exception {
    Document marks = chart("stats 1..5 --family interval,arc");
    Document bars = chart("stats 2x2 --modulus 3 --family rectangle,torus,convex");

    assertThat(find(marks, "//g[@class]/path/@d").stream().distinct()).hasSize(2);
    // A mean and a worst case for each shape and family, and the legend.
    assertThat(heights(marks)).hasSize(2 * 5 * 2 + 2);
    assertThat(find(bars, "//pattern/path[@stroke]/@d")).hasSize(2).doesNotHaveDuplicates();
    assertThat(find(bars, "//rect/@fill")).contains("url(#series1)", "url(#series2)");
  }

  @Test
  void anUnprovedMeanIsDrawnAsItsInterval() throws Exception {
    String hurried = " --family torus --samples 3 --time-limit 0";
    Document range = chart("stats 5x5..6x6" + hurried);
    Document histogram = chart("stats 6x6" + hurried);

    assertThat(find(range, "//line[@class='interval'][@y1 > @y2 + 20]")).hasSize(2);
    assertThat(find(histogram, "//line[@class='interval'][@x1 > 0][@x2 > @x1 + 20]")).hasSize(1);
    assertThat(find(chart("stats 2..3"), "//line[@class='interval']")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1..12|number of dials|cost in rotations",
        "10,100,1000 --samples 2|number of dials (logarithmic)|cost in rotations (logarithmic)",
        "5,10,20,40|number of dials (logarithmic)|cost in rotations (logarithmic)",
        "1,100 --modulus 1|number of dials (logarithmic)|cost in rotations",
        "4 --modulus 3 --max-width 1..4|width limit|cost in rotations",
        "3..4 --modulus 3 --max-width 1..3|number of dials|width 3"
      })
  void theAxesSuitTheRange(String options, String across, String other) throws Exception {
    assertThat(find(chart("stats " + options), "//text")).contains(across, other);
  }

  @ParameterizedTest
  @CsvSource({"12 --solver formula", "--shape 1 --modulus 2 --all --solver formula"})
  void oneSizeHasATimeToo(String options) throws Exception {
    assertThat(heights(chart("compare " + options))).hasSize(1 + 1);
  }
}
